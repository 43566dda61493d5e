import { join } from 'node:path';

export function archivesFolder(dataFolder: string): string {
  return join(dataFolder, 'archives');
}

export function archiveFile(dataFolder: string, archiveId: number): string {
  return join(archivesFolder(dataFolder), `${archiveId}.sqlite`);
}

/** Null for any other file in the folder, such as an import under way. */
export function archiveIdOf(fileName: string): number | null {
  const digits = /^([1-9]\d{0,14})\.sqlite$/.exec(fileName)?.[1];
  return digits === undefined ? null : Number(digits);
}
