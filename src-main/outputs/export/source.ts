import { existsSync } from 'node:fs';
import type { ExportStretch } from '@shared/api/export-commands';
import { STATION_KINDS, type StationKind } from '@shared/api/state';
import { UserError } from '@shared/errors';
import type { SessionDetails } from '@shared/sessions/session';
import { formatUtcDateTime } from '@shared/units/format';
import type { Database } from 'better-sqlite3';
import { archiveFile } from '../../archives/archive-files';
import { readMark } from '../../archives/archive-mark';
import { historyFile } from '../../history/data-folder';
import { openForReading } from '../../history/database';
import type { Period } from '../../history/tables/series';
import { kindOfSession, listSessions, sessionIdOf } from '../../history/tables/sessions';

/** The file and the stretch of it that an export reads. */
export interface ExportSource {
  dataFolder: string;
  file: string;
  period: Period;
  /** Null for a range that reaches beyond the session. */
  session: SessionDetails | null;
  siteName: string;
  simulated: boolean;
}

interface HistoryFile {
  file: string;
  /** The latest first. */
  sessions: SessionDetails[];
}

/** Through a connection of its own, so it works beside a running station. */
export function readFrom<T>(file: string, read: (db: Database) => T): T {
  const db = openForReading(file);
  try {
    return read(db);
  } finally {
    db.close();
  }
}

function histories(fileOf: (kind: StationKind) => string, kinds: readonly StationKind[]): HistoryFile[] {
  return kinds
    .filter((kind) => existsSync(fileOf(kind)))
    .map((kind) => ({ file: fileOf(kind), sessions: readFrom(fileOf(kind), (db) => listSessions(db, kind)) }))
    .filter(({ sessions }) => sessions.length > 0)
    .sort((a, b) => b.sessions[0]!.startMs - a.sessions[0]!.startMs);
}

function locate(folder: string, { sessionId, archiveId }: ExportStretch): [HistoryFile, SessionDetails] {
  if (archiveId !== undefined) {
    const [archive] = histories(() => archiveFile(folder, archiveId), ['own']);
    if (!archive) throw new UserError('This archive is no longer there.');
    const mark = readFrom(archive.file, readMark);
    const ownId = mark && sessionIdOf('own', mark.sessionRowId);
    return [archive, archive.sessions.find(({ id }) => id === ownId) ?? archive.sessions[0]!];
  }
  const inFolder = (kind: StationKind): string => historyFile(folder, kind);
  const wanted = sessionId?.trim().toLowerCase();
  // Only the session's own file is opened, so that a damaged demo cannot block the station's export.
  const [history] = histories(inFolder, wanted === undefined ? STATION_KINDS : [kindOfSession(wanted)]);
  const session = history?.sessions.find(({ id }) => id === (wanted ?? id));
  if (history && session) return [history, session];

  const ids = histories(inFolder, STATION_KINDS).flatMap(({ sessions }) =>
    sessions.slice(0, 5).map(({ id }) => id),
  );
  if (ids.length === 0) throw new UserError(`There is no logged session in ${folder}.`);
  throw new UserError(`There is no session "${sessionId}" in ${folder}. The latest are ${ids.join(', ')}.`);
}

export const describePeriod = ({ fromMs, toMs }: Period): string =>
  `${formatUtcDateTime(fromMs)} to ${formatUtcDateTime(toMs)} UTC`;

export function findSource(folder: string, stretch: ExportStretch): ExportSource {
  const [{ file, sessions }, session] = locate(folder, stretch);
  const { fromMs = session.startMs, toMs = session.endMs } = stretch;
  const period = { fromMs, toMs };
  if (fromMs > toMs) throw new UserError(`The range ends before it begins: ${describePeriod(period)}.`);
  // Times are typed to the second.
  if (fromMs > session.startMs - 1000 && toMs < session.endMs + 1000)
    return {
      dataFolder: folder,
      file,
      period,
      session,
      siteName: session.siteName,
      simulated: session.simulated,
    };

  const touched = sessions.filter(({ startMs, endMs }) => startMs <= toMs && endMs >= fromMs);
  if (touched.length === 0) {
    const logged = {
      fromMs: sessions.reduce((ms, { startMs }) => Math.min(ms, startMs), Infinity),
      toMs: sessions.reduce((ms, { endMs }) => Math.max(ms, endMs), 0),
    };
    throw new UserError(
      `Nothing was logged from ${describePeriod(period)}. The history runs from ${describePeriod(logged)}.`,
    );
  }
  const simulated = touched.some((each) => each.simulated);
  return { dataFolder: folder, file, period, session: null, siteName: touched[0]!.siteName, simulated };
}
