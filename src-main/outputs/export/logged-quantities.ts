import type { ExportSubject } from '@shared/api/export-commands';
import { isQuantity, QUANTITIES, subjectOn, type Quantity } from '@shared/history/quantities';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { versionsIn } from '../../history/tables/document-versions';
import { TIER_WIDTHS_MS } from '../../history/tables/roll-ups';
import type { Period, Series } from '../../history/tables/series';
import { hasTable } from '../../history/has-table';

/** One quantity of one subject. Its simulated and its measured readings are separate series. */
export interface LoggedQuantity {
  key: string;
  subjectId: string;
  subjectName: string;
  quantity: Quantity;
  series: { id: number; simulated: boolean }[];
}

export const SERIES_COLUMNS = 'id, subject_id AS subjectId, subject_name AS subjectName, quantity, simulated';

const named = z.object({ id: z.string(), name: z.string() });
const parts = z.array(named).default([]);
const setupNames = z.object({ paths: z.array(named.extend({ uplinks: parts })) });
const planNames = z.record(z.string(), z.object({ transponders: parts, carriers: parts, channels: parts }));

/** By subject: the last name that it bore within the period. The series know only today's. */
export function namesIn(db: Database, period: Period): Map<string, string> {
  const paths = new Map<string, string>();
  const onPaths = new Map<string, { pathId: string; part: z.infer<typeof named> }>();
  const add = (pathId: string, list: z.infer<typeof parts>): void =>
    list.forEach((part) => onPaths.set(`${pathId}/${part.id}`, { pathId, part }));
  for (const { key, json } of hasTable(db, 'document_versions') ? versionsIn(db, period) : []) {
    if (key === 'setup')
      for (const { id, name, uplinks } of setupNames.safeParse(JSON.parse(json)).data?.paths ?? []) {
        paths.set(id, name);
        add(id, uplinks);
      }
    if (key === 'plans')
      for (const [pathId, plan] of Object.entries(planNames.safeParse(JSON.parse(json)).data ?? {}))
        add(pathId, Object.values(plan).flat());
  }
  const names = new Map(paths);
  for (const [id, { pathId, part }] of onPaths)
    if (paths.has(pathId)) names.set(id, subjectOn({ id: pathId, name: paths.get(pathId)! }, part).name);
  return names;
}

function seriesIn(db: Database, { fromMs, toMs }: Period): Series[] {
  const inRollUps = (hasTable(db, 'roll_ups') ? TIER_WIDTHS_MS : []).map(
    (widthMs) => `OR EXISTS (SELECT 1 FROM roll_ups WHERE width_ms = ${widthMs} AND series_id = series.id
      AND start_ms BETWEEN @fromMs - ${widthMs} AND @toMs AND first_ms BETWEEN @fromMs AND @toMs)`,
  );
  return db
    .prepare<Period, Series>(
      `SELECT ${SERIES_COLUMNS} FROM series
       WHERE EXISTS (SELECT 1 FROM readings WHERE series_id = series.id AND time_ms BETWEEN @fromMs AND @toMs)
       ${inRollUps.join(' ')} ORDER BY subject_id, id`,
    )
    .all({ fromMs, toMs });
}

/** What a period holds, in the order of an export's columns. */
export function quantitiesIn(db: Database, period: Period): LoggedQuantity[] {
  return quantitiesOf(db, period, seriesIn(db, period));
}

export function quantitiesOf(db: Database, period: Period, series: Series[]): LoggedQuantity[] {
  const names = namesIn(db, period);
  const found = new Map<string, LoggedQuantity>();
  for (const { id, subjectId, subjectName: latestName, quantity, simulated } of series) {
    if (!isQuantity(quantity)) continue;
    const key = `${subjectId} ${quantity}`;
    const subjectName = names.get(subjectId) ?? latestName;
    if (!found.has(key)) found.set(key, { key, subjectId, subjectName, quantity, series: [] });
    found.get(key)!.series.push({ id, simulated: simulated === 1 });
  }
  return [...found.values()].sort(
    (a, b) => Number(a.subjectName > b.subjectName) - Number(a.subjectName < b.subjectName),
  );
}

export function nameOf({ subjectName, quantity }: LoggedQuantity): string {
  return `${subjectName} ${QUANTITIES[quantity].label}`;
}

export function bySubject(quantities: LoggedQuantity[]): ExportSubject[] {
  const subjects = new Map<string, ExportSubject>();
  for (const { key, subjectId: id, subjectName: name, quantity } of quantities) {
    if (!subjects.has(id)) subjects.set(id, { id, name, quantities: [] });
    const { label, unit } = QUANTITIES[quantity];
    subjects.get(id)!.quantities.push({ key, label, unit });
  }
  return [...subjects.values()];
}
