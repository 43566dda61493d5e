import type { Quantity } from '@shared/history/quantities';
import { historyFile } from '@main/history/data-folder';
import { openForWriting } from '@main/history/database';
import { ReadingLog } from '@main/history/reading-log';
import { beginSession, extendSession } from '@main/history/tables/sessions';

export const START_MS = Date.UTC(2026, 0, 15, 12);

export type ModelSeries = [
  subjectId: string,
  name: string,
  quantity: Quantity,
  valueAt: (step: number) => number | null,
];

/** A station's history of one session, written as the station writes it. The caller closes the database. */
export function modelHistory(folder: string, series: ModelSeries[], steps: number, stepMs = 1000) {
  const db = openForWriting(historyFile(folder, 'own'));
  const log = new ReadingLog(db);
  const id = beginSession(db, START_MS, false);
  db.transaction(() => {
    for (let step = 0; step < steps; step++) {
      const readings = series
        .map(([id, name, quantity, valueAt]) => ({ subject: { id, name }, quantity, value: valueAt(step) }))
        .filter(({ value }) => value !== null);
      log.write(START_MS + step * stepMs, readings, false);
      if (stepMs > 1000 || step % 60 === 59 || step === steps - 1) log.beforeCommit();
    }
    extendSession(db, { id, siteName: 'Roof', nowMs: START_MS + steps * stepMs - 1, simulated: false });
  })();
  return db;
}
