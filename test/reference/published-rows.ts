import { parse } from 'csv-parse/sync';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** The rows of a reference table, without its row of units. */
export function numberRows(name: string): Record<string, number>[] {
  return parse<Record<string, number>>(readFileSync(`../shared/data/${name}`), {
    columns: true,
    cast: true,
    bom: true,
  }).filter((row) => typeof Object.values(row)[0] === 'number');
}

export function calc(name: string, flags: Record<string, number | string>): Record<string, number> {
  const args = Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, String(value)]);
  return JSON.parse(
    execFileSync(process.execPath, ['bin/clearsky.js', 'calc', name, ...args, '--json'], {
      encoding: 'utf8',
    }),
  );
}

/** No rows, or an answer that is no number, is a miss too. */
export function reportWorst(what: string, errors: number[], limit: number, unit: string): void {
  const worst = Math.max(...errors.map(Math.abs));
  const passes = errors.length > 0 && worst <= limit;
  console.log(
    `${passes ? 'ok  ' : 'MISS'} ${what}: ${errors.length} rows, worst ${worst.toPrecision(2)} ${unit} (limit ${limit})`,
  );
  if (!passes) process.exitCode = 1;
}
