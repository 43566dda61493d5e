import type { Database } from 'better-sqlite3';

export class Archives {
  constructor(dataFolder: string) {}

  open(archiveId: number): Database {
    throw new Error('to be written');
  }

  close(): void {}
}
