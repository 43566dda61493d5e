import { PRUNABLE_KINDS, type PrunableKind, type Retention } from '@shared/history/retention';
import { MINUTE_MS, HOUR_MS, DAY_MS } from '@shared/time/durations';
import type { Database } from 'better-sqlite3';
import { floorTo } from '../tables/roll-ups';
import type { Period } from '../tables/series';
import { timeAtAge } from './age';
import { fileUse, giveBackSpace } from './give-back';
import { recordPruned } from './pruned';
import type { Steps } from './slices';
import { alarmPeriods, unspared } from './spared';
import {
  oldestMs,
  READINGS,
  removeRows,
  REPEATED_READINGS,
  rollUpsOf,
  SPECTRA,
  type TimedRows,
} from './timed-rows';

const SEARCH_COST = 500;

/** A kind goes in whole rows of the next coarser one, which can then stand in for it, and a batch at a time. */
const KINDS: Record<PrunableKind, { tables: TimedRows[]; gridMs: number; batchMs: number }> = {
  spectra: { tables: [SPECTRA], gridMs: 1, batchMs: HOUR_MS },
  readings: { tables: [READINGS, REPEATED_READINGS], gridMs: MINUTE_MS, batchMs: HOUR_MS },
  minutes: { tables: [rollUpsOf(MINUTE_MS)], gridMs: 15 * MINUTE_MS, batchMs: DAY_MS },
};

/** What gives way to the size limit, in order, and the age that it must have reached. */
const SIZE_STAGES: [PrunableKind, number][] = [
  ['spectra', DAY_MS],
  ['readings', DAY_MS],
  ['spectra', HOUR_MS],
  ['readings', HOUR_MS],
  ['minutes', DAY_MS],
];

export interface PassOrders {
  retention: Retention;
  nowMs: number;
  /** Spared in every kind. */
  kept: Period[];
}

function* prune(db: Database, kind: PrunableKind, periods: Period[], isNeeded: () => boolean): Steps {
  const { tables, batchMs } = KINDS[kind];
  for (const period of periods) {
    while (isNeeded()) {
      const firstMs = Math.min(...tables.map((rows) => oldestMs(db, rows, period) ?? Infinity));
      yield SEARCH_COST;
      if (firstMs === Infinity) break;
      const toMs = Math.min(period.toMs, floorTo(firstMs, batchMs) + batchMs - 1);
      const batch = { fromMs: period.fromMs, toMs };
      recordPruned(db, kind, batch);
      for (const rows of tables) yield* removeRows(db, rows, batch);
    }
  }
}

/** Applies the ages and then the size limit. `settle` is told whether the history is still over that. */
export function* prunePass(
  db: Database,
  { retention, nowMs, kept }: PassOrders,
  settle: (overLimit: boolean) => void,
): Steps {
  const keptSpectra = kept.concat(yield* alarmPeriods(db));
  const olderThan = (kind: PrunableKind, ageMs: number): Period[] =>
    unspared(kind === 'spectra' ? keptSpectra : kept, timeAtAge(db, nowMs, ageMs), KINDS[kind].gridMs);

  for (const kind of PRUNABLE_KINDS) {
    const days = retention.days[kind];
    if (days !== null) yield* prune(db, kind, olderThan(kind, days * DAY_MS), () => true);
  }
  const isOver = (): boolean => fileUse(db).usedBytes > (retention.limitGb ?? Infinity) * 1e9;
  for (const [kind, ageMs] of SIZE_STAGES)
    if (isOver()) yield* prune(db, kind, olderThan(kind, ageMs), isOver);
  settle(isOver());
  yield* giveBackSpace(db);
}
