import { inflateSync } from 'node:zlib';
import { ALARM_KINDS, policySchema, SEVERITIES } from '@shared/alarms/policy';
import { timeField } from '@shared/api/replay-commands';
import { clearSkySchema } from '@shared/beacon/clear-sky';
import { messageOf } from '@shared/errors';
import { FADE_CAUSES } from '@shared/fade/fade-event';
import { fadeSettingsByPathSchema } from '@shared/fade/settings';
import { QUANTITIES } from '@shared/history/quantities';
import { lineUpSchema, spectraSchema } from '@shared/line-up/line-up';
import { plansSchema } from '@shared/plan/plan';
import { predictionSettingsSchema } from '@shared/propagation/path-prediction';
import { describeIssue } from '@shared/setup/fields';
import { setupSchema } from '@shared/setup/setup';
import { savedTraceSchema } from '@shared/spectrum/saved-trace';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { spectrumAt } from '../history/tables/spectra';
import { readMark } from './archive-mark';
import { archivedTablesOf, columnsOf } from './copy-rows';
import { MAX_VALUE_BYTES } from './foreign-file';

const oneOf = (table: object): z.ZodType => z.enum(Object.keys(table));

/** By the part of the key before any slash. */
const DOCUMENT_SCHEMAS = new Map<string, z.ZodType>([
  ['setup', setupSchema],
  ['plans', plansSchema],
  ['alarm-policy', policySchema],
  ['fade-settings', fadeSettingsByPathSchema],
  ['clear-sky', clearSkySchema],
  ['rain-prediction', predictionSettingsSchema],
  ['reference', savedTraceSchema],
]);

/** What replay and the reports read of an alarm. */
const alarmSchema = z.object({
  id: z.int(),
  sourceId: z.string(),
  kind: oneOf(ALARM_KINDS),
  severity: z.enum(SEVERITIES),
  title: z.string(),
  detail: z.string(),
  advice: z.string(),
  members: z.array(z.object({ title: z.string() })),
  sinceMs: timeField,
  raisedMs: timeField,
  returnedMs: timeField.nullable(),
  acknowledgement: z.object({ by: z.string(), note: z.string(), timeMs: timeField }).nullable(),
});

type Row = Record<string, unknown>;
const parseJson = (text: unknown): unknown => JSON.parse(String(text));

function checkDocument({ key, json }: Row): void {
  (DOCUMENT_SCHEMAS.get(String(key).split('/')[0]!) ?? z.unknown()).parse(parseJson(json));
}

/** For what a column's type does not settle. Each throws for a row that could not be read back. */
const ROW_CHECKS: Record<string, (row: Row, db: Database) => unknown> = {
  documents: checkDocument,
  document_versions: checkDocument,
  series: ({ quantity }) => oneOf(QUANTITIES).parse(quantity),
  fade_events: ({ cause }) => oneOf(FADE_CAUSES).parse(cause),
  alarms: ({ json }) => alarmSchema.parse(parseJson(json)),
  alarm_events: ({ severity }) => z.enum(SEVERITIES).parse(severity),
  alarm_spectra: (row) =>
    savedTraceSchema.parse(
      parseJson(inflateSync(row.deflated_json as Buffer, { maxOutputLength: MAX_VALUE_BYTES })),
    ),
  line_ups: (row) => [
    lineUpSchema.parse(parseJson(row.json)),
    spectraSchema.parse(parseJson(row.spectra_json)),
  ],
  spectra: (row, db) => spectrumAt(db, row.job_id as string, row.time_ms as number),
};

function checkTimes(db: Database, table: string): void {
  const times = columnsOf(db, table).filter(({ name }) => name.endsWith('_ms'));
  const impossible = times.map(({ name }) => `${name} NOT BETWEEN 0 AND ${timeField.maxValue}`).join(' OR ');
  if (impossible && db.prepare(`SELECT 1 FROM ${table} WHERE ${impossible}`).get())
    throw new Error(`its table ${table} holds an impossible time`);
}

/** Runs on our own copy, in today's format. */
export function checkRows(db: Database, onProgress: (share: number) => void): void {
  const orphan = db.prepare<[], { table: string }>('SELECT "table" FROM pragma_foreign_key_check').get();
  if (orphan) throw new Error(`a row of ${orphan.table} belongs to one that is missing`);
  for (const table of archivedTablesOf(db)) checkTimes(db, table);

  const countOf = (table: string): number =>
    db.prepare<[], number>(`SELECT count(*) FROM ${table}`).pluck().get()!;
  const total = Object.keys(ROW_CHECKS).reduce((sum, table) => sum + countOf(table), 0);
  let checked = 0;
  for (const [table, check] of Object.entries(ROW_CHECKS)) {
    for (const row of db.prepare<[], Row>(`SELECT * FROM ${table}`).iterate()) {
      try {
        check(row, db);
      } catch (error) {
        const cause = error instanceof z.ZodError ? describeIssue(error) : messageOf(error);
        throw new Error(`a row of ${table} cannot be read (${cause.slice(0, 120)})`, { cause: error });
      }
      if (++checked % 100 === 0) onProgress(checked / total);
    }
  }
  if (!db.prepare('SELECT 1 FROM sessions WHERE id = ?').get(readMark(db)?.sessionRowId ?? null))
    throw new Error('it does not say which session it holds');
}
