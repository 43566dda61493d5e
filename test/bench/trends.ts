/**
 * Trends over a year of once-a-second beacon levels with 5,000 link gaps.
 * A twelfth of the year is written in format 1 and migrated, and its roll-ups are repeated back over the
 * rest, as if older readings had been pruned. With `--full`, all 31.6 million readings are written.
 */
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openForWriting } from '@main/history/database';
import { MIGRATIONS } from '@main/history/migrations';
import { trendGaps } from '@main/history/trends/trend-gaps';
import { trendOf } from '@main/history/trends/trend-points';
import { report } from './report';

const DAY_MS = 86_400_000;
const YEAR_MS = 366 * DAY_MS;
const END_MS = Date.UTC(2026, 0, 1);
const PARTS = process.argv.includes('--full') ? 1 : 12;
const PART_MS = YEAR_MS / PARTS;
const FADE = { timeMs: END_MS - 1_234_567_000, levelDbm: -85 };

function writeFormat1(file: string): void {
  const db = openForWriting(file, MIGRATIONS.slice(0, 1));
  db.exec(`
    INSERT INTO series VALUES (1, 'path', 'beacon.level', 0, 'Path');
    WITH RECURSIVE times (ms) AS (SELECT ${END_MS - PART_MS} UNION ALL SELECT ms + 1000 FROM times WHERE ms < ${END_MS - 1000})
    INSERT INTO readings SELECT 1, ms, iif(ms = ${FADE.timeMs}, ${FADE.levelDbm}, -60 + ms % 997 / 997.0) FROM times;
    WITH RECURSIVE gap (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM gap WHERE n < 5000)
    INSERT INTO gaps SELECT n, 'analyzer', '', '', 0, ${END_MS} - n * 6300000, ${END_MS} - n * 6300000 + 900 FROM gap;
  `);
  db.close();
}

function measureTrends(file: string): void {
  writeFormat1(file);
  const megabytes = statSync(file).size / 1e6;
  const startedMs = performance.now();
  const db = openForWriting(file);
  const seconds = ((performance.now() - startedMs) / 1000).toFixed(1);
  console.log(
    `  backup and migration of ${PART_MS / 1000} readings (${megabytes.toFixed(0)} MB): ${seconds} s`,
  );
  for (let part = 1; part < PARTS; part++) {
    db.exec(`INSERT INTO roll_ups
      SELECT width_ms, series_id, start_ms - ${part * PART_MS}, first_ms - ${part * PART_MS}, count, min, max, sum
      FROM roll_ups WHERE start_ms >= ${END_MS - PART_MS}`);
  }

  let slowestMs = 0;
  let lostDepthDb = 0;
  // Steps of 10 % come close to the widest span that each tier has to serve.
  for (let spanMs = YEAR_MS; spanMs >= 60_000; spanMs = Math.round(spanMs / 1.1)) {
    const toMs = Math.min(END_MS, FADE.timeMs + Math.round(spanMs / 3));
    const period = { fromMs: toMs - spanMs, toMs };
    const askedMs = performance.now();
    const trend = {
      ...trendOf(db, 1, 'beacon.level', period),
      gaps: trendGaps(db, 'analyzer', period, END_MS),
    };
    JSON.stringify(trend);
    slowestMs = Math.max(slowestMs, performance.now() - askedMs);
    lostDepthDb = Math.max(lostDepthDb, Math.min(...trend.points.map(({ min }) => min)) - FADE.levelDbm);
  }
  db.close();
  report('slowest trend from a minute to a year, ms', slowestMs, { atMost: 100 });
  report('depth lost from a one-second fade, dB', lostDepthDb, { atMost: 0 });
}

const folder = mkdtempSync(join(tmpdir(), 'clearsky-bench-'));
try {
  console.log('Trends');
  measureTrends(join(folder, 'year.sqlite'));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
