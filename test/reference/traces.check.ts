// Reads files saved by real instruments and compares them with the figures listed beside them. Exits 1 on a miss.
import { readTraceFile } from '@main/files/traces/read';
import { messageOf } from '@shared/errors';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '../shared/data/traces';
const listed = readFileSync(join(folder, '../SOURCES.md'), 'utf8').split('\n');

function missesOf(name: string): string[] {
  const row = listed.find((line) => line.startsWith(`| \`${name}\``)) ?? '';
  const bytes = readFileSync(join(folder, name));
  if (row.includes('not a spectrum')) {
    try {
      readTraceFile(bytes);
      return ['not refused'];
    } catch (error) {
      return messageOf(error).includes('network-analyzer') ? [] : [messageOf(error)];
    }
  }
  const { sweeps, mainSweep } = readTraceFile(bytes);
  const { figures, trace } = sweeps[mainSweep]!;
  const numbers = (pattern: RegExp): number[] => pattern.exec(row)?.slice(1).map(Number) ?? [];
  const [rows = NaN, hops] = numbers(/(\d+) rows, (\d+) distinct hops/);
  const [startHz, stopHz] = numbers(/([\d.]+) to ([\d.]+) Hz;/);
  const [, peakLevel, unit, peakHz] = /maximum (-?[\d.]+) (\S*) at ([\d.]+) Hz/.exec(row) ?? [];
  const [first, last] = numbers(/first (-?[\d.]+), last (-?[\d.]+)/);
  // 0 dBm is 106.99 dBµV at 50 Ω.
  const shiftDb = unit === 'dBµV' ? 106.99 : 0;
  const checks: [string, number, number | undefined, number][] = [
    ['start', figures.startHz, startHz, 0.01],
    // A log's range runs to the upper edge of its last bin.
    ['stop', figures.stopHz + (hops ? trace.stepHz : 0), stopHz, 0.01],
    ['peak', figures.peakLevel, Number(peakLevel), 0.0051],
    ['peak frequency', figures.peakHz, Number(peakHz), 1],
  ];
  if (hops) checks.push(['sweeps', sweeps.length, rows / hops, 0]);
  else {
    checks.push(
      ['points', figures.points, numbers(/\| (\d+) points/)[0], 0],
      ['first', trace.levels[0]! + shiftDb, first, 0.006],
      ['last', trace.levels.at(-1)! + shiftDb, last, 0.006],
    );
  }
  return checks
    .filter(([, found, expected = NaN, tolerance]) => !(Math.abs(found - expected) <= tolerance))
    .map(([what, found, expected]) => `${what} ${found}, listed ${expected}`)
    .concat((figures.unit ?? '') === unit ? [] : [`unit ${figures.unit}, listed ${unit}`]);
}

const names = readdirSync(folder);
if (names.length === 0) throw new Error(`${folder} holds no traces.`);
for (const name of names) {
  const misses = missesOf(name);
  console.log(name.padEnd(40), misses.length === 0 ? 'as listed' : `MISS: ${misses.join('; ')}`);
  if (misses.length > 0) process.exitCode = 1;
}
