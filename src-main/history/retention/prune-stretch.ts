import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf, UserError } from '@shared/errors';
import { isQuantity } from '@shared/history/quantities';
import { MINUTE_MS } from '@shared/time/durations';
import type { Database } from 'better-sqlite3';
import type { History } from '../history';
import { floorTo, isAveragedAsPower, TIER_WIDTHS_MS } from '../tables/roll-ups';
import type { Period } from '../tables/series';
import { giveBackSpace } from './give-back';
import { prunedIn, recordPruned } from './pruned';
import { takeSlice, type Steps } from './slices';
import { OPEN_MINUTES, READINGS, removeRows, REPEATED_READINGS, rollUpsOf, SPECTRA } from './timed-rows';

const REBUILD_COST = 100;

/** Sums a roll-up again from the next finer data. Where retention has taken that, the roll-up stays as it is. */
function* rebuild(db: Database, tier: number, startMs: number): Steps {
  const widthMs = TIER_WIDTHS_MS[tier]!;
  const bucket = { fromMs: startMs, toMs: startMs + widthMs - 1 };
  const finerKind = ['readings', 'minutes'][tier];
  if (prunedIn(db, bucket).some(({ kind }) => kind === finerKind)) return;

  const ofBucket = 'series_id = @id AND start_ms BETWEEN @fromMs AND @toMs';
  const sums =
    widthMs === MINUTE_MS
      ? `min(time_ms), count(*), min(value), max(value), sum(iif(@asPower, pow(10, value / 10), value))
         FROM readings WHERE series_id = @id AND time_ms BETWEEN @fromMs AND @toMs`
      : `min(first_ms), sum(count), min(min), max(max), sum(sum)
         FROM roll_ups WHERE width_ms = ${TIER_WIDTHS_MS[tier - 1]} AND ${ofBucket}`;
  const statements = [
    ...(widthMs === MINUTE_MS ? [`DELETE FROM open_minutes WHERE ${ofBucket}`] : []),
    `DELETE FROM roll_ups WHERE width_ms = ${widthMs} AND ${ofBucket}`,
    `INSERT INTO roll_ups SELECT ${widthMs}, @id, @fromMs, ${sums} HAVING count(*) > 0`,
  ].map((sql) => db.prepare<object>(sql));
  const series = db.prepare<[], { id: number; quantity: string }>('SELECT id, quantity FROM series').all();
  for (const { id, quantity } of series) {
    const asPower = Number(isQuantity(quantity) && isAveragedAsPower(quantity));
    for (const statement of statements) statement.run({ id, asPower, ...bucket });
    yield REBUILD_COST;
  }
}

function* removeStretch(db: Database, period: Period): Steps {
  recordPruned(db, 'deleted', period);
  db.prepare('DELETE FROM fade_events WHERE start_ms >= @fromMs AND end_ms <= @toMs').run(period);
  for (const rows of [SPECTRA, READINGS, REPEATED_READINGS]) yield* removeRows(db, rows, period);
  for (const [tier, widthMs] of TIER_WIDTHS_MS.entries()) {
    const whollyInside = { fromMs: period.fromMs, toMs: period.toMs + 1 - widthMs };
    if (widthMs === MINUTE_MS) yield* removeRows(db, OPEN_MINUTES, whollyInside);
    yield* removeRows(db, rollUpsOf(widthMs), whollyInside);
    for (const startMs of new Set([floorTo(period.fromMs, widthMs), floorTo(period.toMs, widthMs)]))
      yield* rebuild(db, tier, startMs);
  }
  yield* giveBackSpace(db);
}

/**
 * Removes the readings, roll-ups, spectra and fade events of a period, both ends included, while sweeps go on.
 * It spares nothing of these, so the caller leaves out what other sessions need. Safe to repeat after a failure.
 */
export async function pruneStretch(history: History, { fromMs, toMs }: Period): Promise<void> {
  history.flush();
  const steps = removeStretch(history.db, { fromMs: Math.ceil(fromMs), toMs: Math.floor(toMs) });
  try {
    while (!takeSlice(history.db, steps)) await nextTurn();
  } catch (error) {
    throw new UserError(`Not all of that time could be deleted: ${messageOf(error)}.`);
  }
}
