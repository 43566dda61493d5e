// Checks `clearsky analyze` against real satellite scans and their published carriers. Exits 1 on a miss.
// Usage, from the project's root: tsx test/reference/real-scans.ts [FOLDER]
import type { CarrierShape } from '@shared/carriers/types';
import { parse } from 'csv-parse/sync';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Label {
  freq_mhz: string;
  symbol_rate_ksps: string;
  label: string;
}

interface Report {
  points: number;
  startHz: number;
  stopHz: number;
  carriers: CarrierShape[];
}

const MAX_RATE_ERROR = 0.1;
/** The scans are digitised from plots, which blunts anything narrower than a few points. */
const MIN_RESOLVABLE_POINTS = 5;

/** Where a scan's list is known to be incomplete, so that a carrier found there is not counted as false. */
const UNLABELLED_MHZ: Record<string, [number, number][]> = {
  '5.0W_H_10700-12750MHz.csv': [
    [11_080, 11_300],
    [12_280, 12_420],
  ],
};

const megahertz = (hz: number): string => (hz / 1e6).toFixed(2).padStart(10);

/** Prints one row for each label and each unlabelled carrier, and returns the number of misses. */
function checkScan(folder: string, name: string): number {
  const path = join(folder, name);
  const labels = parse<Label>(readFileSync(path.replace(/\.csv$/, '.carriers.csv')), { columns: true });
  const report = JSON.parse(
    execFileSync('node', ['bin/clearsky.js', 'analyze', path, '--json'], { encoding: 'utf8' }),
  ) as Report;
  const stepHz = (report.stopHz - report.startHz) / (report.points - 1);
  const unmatched = new Set(report.carriers);
  let misses = 0;
  const printRow = (text: string, miss: string | null): void => {
    console.log(miss === null ? text : `${text}  MISS: ${miss}`);
    if (miss !== null) misses++;
  };

  console.log(`\n${name}\n    listed     found    Msym/s published  error  label`);
  for (const { freq_mhz, symbol_rate_ksps, label } of labels) {
    const listedHz = Number(freq_mhz) * 1e6;
    const publishedHz = Number(symbol_rate_ksps) * 1e3;
    const isLocked = label.startsWith('locked');
    const found = [...unmatched].find(
      ({ centerHz, symbolRateHz }) =>
        Math.abs(centerHz - listedHz) < Math.max(0.15 * symbolRateHz, 1.5 * stepHz),
    );
    if (found === undefined) {
      printRow(`${megahertz(listedHz)}${''.padEnd(39)}${label}`, isLocked ? 'not found' : null);
      continue;
    }
    unmatched.delete(found);
    const error = found.symbolRateHz / publishedHz - 1;
    const rateText =
      publishedHz > 0 ? megahertz(publishedHz) + `${(100 * error).toFixed(1)}%`.padStart(7) : '';
    const isRateWrong = publishedHz > MIN_RESOLVABLE_POINTS * stepHz && Math.abs(error) > MAX_RATE_ERROR;
    printRow(
      `${[listedHz, found.centerHz, found.symbolRateHz].map(megahertz).join('')}${rateText.padEnd(19)}${label}`,
      isRateWrong ? 'symbol rate' : null,
    );
  }
  for (const { centerHz, symbolRateHz } of unmatched) {
    const isUnlabelled = UNLABELLED_MHZ[name]?.some(
      ([low, high]) => centerHz > low * 1e6 && centerHz < high * 1e6,
    );
    printRow(
      `${''.padEnd(10)}${megahertz(centerHz)}${megahertz(symbolRateHz)}${''.padEnd(19)}not listed`,
      isUnlabelled ? null : 'ripple or pedestal',
    );
  }
  return misses;
}

const folder = process.argv[2] ?? '../shared/data/spectra';
const scans = readdirSync(folder).filter((name) => name.endsWith('MHz.csv'));
if (scans.length === 0) throw new Error(`${folder} holds no scans.`);
const misses = scans.reduce((sum, name) => sum + checkScan(folder, name), 0);
console.log(misses === 0 ? '\nall targets met' : `\n${misses} missed`);
process.exitCode = misses === 0 ? 0 : 1;
