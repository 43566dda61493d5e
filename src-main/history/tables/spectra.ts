import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { BeaconResult } from '@shared/api/state';
import { traceLayoutSchema } from '@shared/spectrum/saved-trace';
import type { Trace } from '@shared/spectrum/trace';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { packLevels, unpackLevels } from './level-codec';
import { prepared } from '../prepared';

/** A job's averaged RF trace at one moment. */
export interface LoggedSpectrum {
  timeMs: number;
  trace: Trace;
  simulated: boolean;
  /** What cannot be worked out again from the trace alone. */
  beacon: BeaconResult | null;
}

const MAX_POINTS = 2e6;
const MAX_RESULT_BYTES = 100e3;

const layoutSchema = traceLayoutSchema.extend({
  points: z.int().min(0).max(MAX_POINTS),
  simulated: z.boolean(),
});

/** About what its packed levels, layout and result take in a backlog. */
export function waitingBytesOf(trace: Trace): number {
  return 1.5 * trace.levels.length + 1000;
}

/** Packs it now, so that a backlog of writes holds the few packed bytes and not the trace. */
export function spectrumWrite(
  jobId: string,
  { timeMs, trace, simulated, beacon }: LoggedSpectrum,
): (db: Database) => void {
  const { startHz, stepHz, unit, settings, overloaded } = trace;
  const layout = JSON.stringify({
    startHz,
    stepHz,
    points: trace.levels.length,
    unit,
    settings,
    overloaded,
    simulated,
  });
  const levels = packLevels(trace.levels);
  const result = beacon && deflateRawSync(JSON.stringify(beacon));
  return (db) => {
    prepared(db, 'INSERT OR IGNORE INTO spectrum_layouts (json) VALUES (@layout)').run({ layout });
    prepared(
      db,
      `INSERT OR IGNORE INTO spectra (job_id, time_ms, layout_id, levels, deflated_result)
       SELECT @jobId, @timeMs, id, @levels, @result FROM spectrum_layouts WHERE json = @layout`,
    ).run({ jobId, timeMs, levels, result, layout });
  };
}

/** The last one at or before that time. */
export function spectrumAt(db: Database, jobId: string, timeMs: number): LoggedSpectrum | null {
  const row = db
    .prepare<[string, number], { timeMs: number; json: string; levels: Buffer; result: Buffer | null }>(
      `SELECT time_ms AS timeMs, json, levels, deflated_result AS result
       FROM spectra JOIN spectrum_layouts ON spectrum_layouts.id = layout_id
       WHERE job_id = ? AND time_ms <= ? ORDER BY time_ms DESC LIMIT 1`,
    )
    .get(jobId, timeMs);
  if (!row) return null;
  const { points, simulated, ...layout } = layoutSchema.parse(JSON.parse(row.json));
  const result = row.result && inflateRawSync(row.result, { maxOutputLength: MAX_RESULT_BYTES }).toString();
  return {
    timeMs: row.timeMs,
    simulated,
    trace: { ...layout, levels: unpackLevels(row.levels, points), timeMs: row.timeMs },
    beacon: result === null ? null : (JSON.parse(result) as BeaconResult),
  };
}

/** When the nearest spectrum before or after that time was logged: of one job, or of any. */
export function neighbourMs(
  db: Database,
  jobId: string | null,
  timeMs: number,
  side: 'before' | 'after',
): number | null {
  const nearest =
    side === 'before'
      ? 'max(time_ms) FROM spectra WHERE time_ms < @timeMs'
      : 'min(time_ms) FROM spectra WHERE time_ms > @timeMs';
  return db
    .prepare<object, number | null>(`SELECT ${nearest}${jobId === null ? '' : ' AND job_id = @jobId'}`)
    .pluck()
    .get({ timeMs, jobId })!;
}
