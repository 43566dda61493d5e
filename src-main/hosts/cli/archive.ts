import { existsSync, lstatSync, renameSync, rmSync, statSync } from 'node:fs';
import type { StationKind } from '@shared/api/state';
import { UserError } from '@shared/errors';
import { formatIsoTime, formatUtcDateTime } from '@shared/units/format';
import { importArchive } from '../../archives/import-archive';
import { writeBackup } from '../../archives/write-backup';
import { describeFileError } from '../../files/file-errors';
import { defaultDataFolder, historyFile, refuseStationFile } from '../../history/data-folder';

export interface DataOptions {
  data?: string;
  demo?: boolean;
  json?: boolean;
}

export type BackupOptions = DataOptions & { out: string };

/** The user's own station wherever there is one, so that a look at the demo never changes what a nightly job saves. */
export function chosenHistory({ data = defaultDataFolder(), demo }: DataOptions): {
  station: StationKind;
  file: string;
} {
  const station = demo || !existsSync(historyFile(data, 'own')) ? 'demo' : 'own';
  const file = historyFile(data, station);
  if (!existsSync(file)) throw new UserError(`There is no ${demo ? 'demo ' : ''}history in ${data}.`);
  return { station, file };
}

export async function importFile(file: string, { data, json }: DataOptions): Promise<void> {
  const archive = await importArchive(file, data ?? defaultDataFolder(), () => undefined).catch(
    (error: unknown) => {
      throw new UserError(`${file}: ${describeFileError(error)}`);
    },
  );
  const { id, name, siteName, fromMs, toMs, simulated, alreadyThere } = archive;
  const [start, end] = [fromMs, toMs].map(formatIsoTime);
  const when = `${formatUtcDateTime(fromMs)} to ${formatUtcDateTime(toMs)} UTC`;
  const what = [name, siteName, when, simulated && 'simulated']
    .filter(Boolean)
    .join(', ')
    .replace(/\p{Cc}/gu, '?');
  console.log(
    json
      ? JSON.stringify({ archiveId: id, name, siteName, start, end, simulated, alreadyThere })
      : `${alreadyThere ? 'Already imported' : 'Imported'}: ${what}`,
  );
}

export async function backUp({ out, ...options }: BackupOptions): Promise<void> {
  const { station, file } = chosenHistory(options);
  refuseStationFile(out, options.data);
  // The last backup stays until the new one is whole.
  const partial = `${out}.${process.pid}.partial`;
  let stopped = false;
  const stop = (): void => void (stopped = true);
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    if (lstatSync(out, { throwIfNoEntry: false })?.isFile() === false)
      throw new Error('It is not a plain file.');
    await writeBackup(file, partial, () => {
      if (stopped) throw new UserError('The backup was stopped.');
    });
    renameSync(partial, out);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw error instanceof UserError
      ? error
      : new UserError(`Cannot write ${out}: ${describeFileError(error)}`);
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
  console.log(
    options.json
      ? JSON.stringify({ file: out, station, bytes: statSync(out).size })
      : `Backed up ${station === 'demo' ? 'the demo' : 'the station'} to ${out}. To restore it, stop Clearsky, move ${file} and its -wal and -shm files away, and copy the backup there.`,
  );
}
