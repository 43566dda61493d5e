import { MINUTE_MS } from '@shared/time/durations';
import type { Database } from 'better-sqlite3';
import { floorTo } from '../tables/roll-ups';
import type { Period } from '../tables/series';
import { SLICE_COST, type Steps } from './slices';

const AROUND_ALARM_MS = 5 * MINUTE_MS;
/** An alarm that stands for weeks must not switch retention off: its middle is not spared. */
const LONGEST_ALARM_MS = 60 * MINUTE_MS;
const ALARMS_A_SLICE = 500;

export function namedPeriods(db: Database): Period[] {
  return db
    .prepare<[], Period>(
      `SELECT start_ms AS fromMs, end_ms AS toMs FROM sessions WHERE name <> '' ORDER BY id`,
    )
    .all();
}

/** From shortly before each fault began until shortly after its alarm returned. */
export function* alarmPeriods(db: Database): Steps<Period[]> {
  const page = db.prepare<
    [number],
    { id: number; sinceMs: number; raisedMs: number; returnedMs: number | null }
  >(
    `SELECT id, coalesce(json ->> 'sinceMs', raised_ms) AS sinceMs, raised_ms AS raisedMs, returned_ms AS returnedMs
     FROM alarms WHERE id > ? ORDER BY id LIMIT ${ALARMS_A_SLICE}`,
  );
  const periods: Period[] = [];
  const spare = (fromMs: number, toMs: number): void =>
    void periods.push({ fromMs: fromMs - AROUND_ALARM_MS, toMs: toMs + AROUND_ALARM_MS });
  for (let alarms = page.all(0); alarms.length > 0; alarms = page.all(alarms.at(-1)!.id)) {
    for (const { sinceMs, raisedMs, returnedMs } of alarms) {
      spare(sinceMs, Math.max(raisedMs, Math.min(returnedMs ?? Infinity, raisedMs + LONGEST_ALARM_MS)));
      if (returnedMs !== null) spare(returnedMs, returnedMs);
    }
    yield SLICE_COST;
  }
  return periods;
}

/** The time before `untilMs` that is not spared, oldest first, in whole multiples of `gridMs`. */
export function unspared(spared: Period[], untilMs: number, gridMs: number): Period[] {
  const free: Period[] = [];
  let fromMs = 0;
  for (const period of [
    ...spared.toSorted((a, b) => a.fromMs - b.fromMs),
    { fromMs: untilMs, toMs: untilMs },
  ]) {
    const endMs = floorTo(Math.min(period.fromMs, untilMs), gridMs);
    if (endMs > fromMs) free.push({ fromMs, toMs: endMs - 1 });
    fromMs = Math.max(fromMs, floorTo(period.toMs, gridMs) + gridMs);
  }
  return free;
}
