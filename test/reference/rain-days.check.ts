// Checks the fades found on measured Ku-band days against the figures listed with them. Exits 1 on a miss.
// Usage, from the project's root: tsx test/reference/rain-days.check.ts [DATA_FOLDER]
import { analyzeLevelLog } from '@main/files/level-log/read';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const TOLERANCE_DB = 0.5;
const folder = process.argv[2] ?? '../shared/data';
const days = [
  ...readFileSync(join(folder, 'SOURCES.md'), 'utf8').matchAll(
    /^\| `(ku_.*?)`.*\| (rain|dry) day \|.*below it ([\d.]+) dB.*\(60 cm\), ([\d.]+) dB/gm,
  ),
];

let misses = days.length === 0 ? 1 : 0;
for (const [, file, weather, ...listed] of days) {
  const text = readFileSync(join(folder, 'rain-fade', file!), 'utf8');
  for (const [dish, column] of ['level_60cm_dbm', 'level_85cm_dbm'].entries()) {
    const { maxAttenuationDb, events } = analyzeLevelLog(text, { column }).report;
    const errorDb = maxAttenuationDb - Number(listed[dish]);
    const passes =
      weather === 'dry' ? events.length === 0 : events.length > 0 && Math.abs(errorDb) <= TOLERANCE_DB;
    if (!passes) misses++;
    console.log(
      `${file} ${column} ${weather}: ${maxAttenuationDb.toFixed(2)} dB, listed ${listed[dish]}, ` +
        `error ${errorDb.toFixed(2)}, ${events.length} events${passes ? '' : '  MISS'}`,
    );
  }
}
process.exitCode = misses > 0 ? 1 : 0;
