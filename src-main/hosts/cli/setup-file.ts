import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import type { SetupChanges } from '@shared/api/archive-commands';
import { UPLOAD_LIMITS_BYTES } from '@shared/api/upload-commands';
import { messageOf, UserError } from '@shared/errors';
import type { Database } from 'better-sqlite3';
import { readFileUpTo } from '../../files/text-file';
import { writeWhole } from '../../files/write-whole';
import {
  claimDataFolder,
  defaultDataFolder,
  historyFile,
  refuseStationFile,
} from '../../history/data-folder';
import { openForReading, openForWriting } from '../../history/database';
import { Documents } from '../../history/tables/documents';
import { setupFileText } from '../../setup-file/export-setup';
import { parseSetupFile } from '../../setup-file/format';
import { planImport, storeImport, type SetupImport } from '../../setup-file/import-setup';
import { SettingsFile } from '../../sharing/settings-file';
import { systemClock } from '../../system-clock';
import { chosenHistory, type DataOptions } from './archive';

export type SetupExportOptions = DataOptions & { out?: string };
export type SetupImportOptions = DataOptions & { yes?: boolean; dryRun?: boolean };

function withDocuments<T>(db: Database, work: (documents: Documents, db: Database) => T): T {
  try {
    return work(new Documents(db, systemClock), db);
  } finally {
    db.close();
  }
}

export async function exportSetup({ out, ...options }: SetupExportOptions): Promise<void> {
  const { station, file } = chosenHistory(options);
  const settings = new SettingsFile(options.data ?? defaultDataFolder());
  if (settings.file.problem !== null) throw new UserError(settings.file.problem);
  const { outputs } = settings.of(station).value;
  const text = withDocuments(openForReading(file), (documents, db) =>
    db.transaction(() => setupFileText(station, documents, outputs))(),
  );
  if (out === undefined) return console.log(options.json ? JSON.stringify(JSON.parse(text)) : text.trimEnd());
  refuseStationFile(out, options.data);
  await writeWhole(out, text);
  const whose = station === 'demo' ? 'demo’s' : 'station’s';
  console.log(options.json ? JSON.stringify({ file: out, station }) : `Wrote the ${whose} set-up to ${out}`);
}

function describeChanges({ replaced, notes }: SetupChanges): string {
  const lines = replaced.map(({ part, now, after }) => `${part}\n  now:   ${now}\n  after: ${after}`);
  return [...(lines.length > 0 ? lines : ['Nothing would change.']), ...notes].join('\n');
}

async function agrees(): Promise<boolean> {
  if (!process.stdin.isTTY)
    throw new UserError('Nothing was changed. Add --yes to apply it without being asked.');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question('Replace these? [y/N] ').catch(() => '');
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

/** A running station holds its set-up in memory, and would not see the change. */
function claimStopped(folder: string): () => void {
  try {
    return claimDataFolder(folder);
  } catch (error) {
    if (!messageOf(error).startsWith('Another')) throw error;
    throw new UserError(
      `A station is running on ${folder}. Stop it, or import the file there under Sessions, Storage.`,
    );
  }
}

export async function importSetup(path: string, options: SetupImportOptions): Promise<void> {
  const { data: folder = defaultDataFolder(), demo, json, yes, dryRun } = options;
  const file = await readFileUpTo(path, UPLOAD_LIMITS_BYTES.setup)
    .then(parseSetupFile)
    .catch((error: unknown) => {
      throw new UserError(`${path}: ${messageOf(error)}`);
    });
  const station = demo ? 'demo' : 'own';
  const history = historyFile(folder, station);
  const release = dryRun ? null : claimStopped(folder);
  try {
    const settings = new SettingsFile(folder);
    const planWith = (documents: Documents | null): SetupImport =>
      planImport(file, station, documents, settings.of(station).value.outputs);
    const plan = existsSync(history) ? withDocuments(openForReading(history), planWith) : planWith(null);
    if (!json) console.log(describeChanges(plan.changes));
    else if (!yes && !dryRun) console.error(describeChanges(plan.changes));

    const applied = !dryRun && plan.changes.replaced.length > 0 && (yes === true || (await agrees()));
    if (applied)
      withDocuments(openForWriting(history), (documents, db) =>
        storeImport(plan, { db, documents }, settings),
      );
    const outcome = applied ? 'Applied.' : 'Nothing was changed.';
    console.log(json ? JSON.stringify({ station, applied, ...plan.changes }) : outcome);
  } finally {
    release?.();
  }
}
