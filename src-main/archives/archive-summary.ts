import { statSync } from 'node:fs';
import type { ArchiveDetails, ArchiveSummary } from '@shared/api/archive-commands';
import { clearSkySchema } from '@shared/beacon/clear-sky';
import { planOf, plansSchema, type Plans } from '@shared/plan/plan';
import { setupSchema, type SignalPath } from '@shared/setup/setup';
import { formatFrequency, formatUtcDateTime } from '@shared/units/format';
import type { Database } from 'better-sqlite3';
import { openForReading } from '../history/database';
import { documentAt, versionsIn } from '../history/tables/document-versions';
import { countOf } from '../setup-file/describe';
import { archiveFile } from './archive-files';
import { readMark, type ArchiveMark } from './archive-mark';

const LISTED_MARKERS = 1000;

type SessionRow = Pick<ArchiveSummary, 'name' | 'siteName'> &
  Pick<ArchiveDetails, 'operator' | 'satellite' | 'booking' | 'notes'>;

function sessionOf(db: Database): SessionRow & ArchiveMark {
  const mark = readMark(db);
  const row = db
    .prepare<[number | null], SessionRow>(
      'SELECT name, site_name AS siteName, operator, satellite, booking, notes FROM sessions WHERE id = ?',
    )
    .get(mark?.sessionRowId ?? null);
  if (!mark || !row) throw new Error('It does not say which session it holds.');
  return { ...row, ...mark };
}

export function summaryOfFile(dataFolder: string, id: number): ArchiveSummary {
  const file = archiveFile(dataFolder, id);
  const db = openForReading(file);
  try {
    const { name, siteName, fromMs, toMs } = sessionOf(db);
    const simulated = db
      .prepare('SELECT 1 FROM sessions WHERE simulated UNION SELECT 1 FROM series WHERE simulated')
      .get();
    return {
      id,
      name,
      siteName,
      fromMs,
      toMs,
      bytes: statSync(file).size,
      simulated: simulated !== undefined,
    };
  } finally {
    db.close();
  }
}

function describePath(path: SignalPath, plans: Plans): string {
  const lo = `LO ${formatFrequency(path.loHz)}${path.inverted ? ', inverted' : ''}`;
  if (path.direction === 'transmit')
    return [lo, ...path.uplinks.map(({ name, centerHz }) => `${name} at ${formatFrequency(centerHz)}`)].join(
      '; ',
    );
  return [
    path.satellite,
    lo,
    `${formatFrequency(path.view.spanHz)} around ${formatFrequency(path.view.centerHz)}`,
    path.beacon && `beacon at ${formatFrequency(path.beacon.frequencyHz)}`,
    countOf(planOf(plans, path.id).carriers.length, 'planned carrier'),
  ]
    .filter(Boolean)
    .join('; ');
}

function settingsAt(db: Database, timeMs: number): ArchiveDetails['settings'] {
  const { instruments = [], paths = [] } = documentAt(db, 'setup', timeMs, setupSchema) ?? {};
  const plans = documentAt(db, 'plans', timeMs, plansSchema) ?? {};
  const referencesOf = (path: SignalPath): ArchiveDetails['settings'] =>
    versionsIn(db, { fromMs: timeMs, toMs: timeMs })
      .filter(({ key }) => key.startsWith(`clear-sky/${path.id}/`))
      .map(({ json }) => clearSkySchema.parse(JSON.parse(json)))
      .map(({ setAtMs, conditions }) => ({
        title: `${path.name}, clear sky`,
        text: `Reference for ${conditions.satellite || 'its satellite'}, set ${formatUtcDateTime(setAtMs)} UTC`,
      }));
  return [
    ...instruments.map(({ name, url }) => ({ title: name, text: url })),
    ...paths.flatMap((path) => [
      { title: path.name, text: describePath(path, plans) },
      ...referencesOf(path),
    ]),
  ];
}

export function detailsOf(db: Database): ArchiveDetails {
  const { operator, satellite, booking, notes, fromMs, toMs } = sessionOf(db);
  const markers = db
    .prepare<[], ArchiveDetails['markers'][number]>(
      `SELECT time_ms AS timeMs, text, signed_by AS signedBy FROM markers ORDER BY time_ms LIMIT ${LISTED_MARKERS}`,
    )
    .all();
  const settingChanges = db
    .prepare<[number], number>(
      `SELECT count(*) FROM (SELECT time_ms, json, lag(json) OVER (PARTITION BY key ORDER BY id) AS before FROM document_versions)
       WHERE time_ms > ? AND json <> before`,
    )
    .pluck()
    .get(fromMs)!;
  return { operator, satellite, booking, notes, markers, settings: settingsAt(db, toMs), settingChanges };
}
