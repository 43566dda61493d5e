import type { Database } from 'better-sqlite3';
import { SLICE_COST, type Steps } from './slices';

const INCREMENTAL = 2;
const PAGES_A_SLICE = 128;
/** This much of the file is left free, since new data will soon want it. */
const SPARE_SHARE = 0.05;

const pragma = (db: Database, name: string): number => db.pragma(name, { simple: true }) as number;

export function fileUse(db: Database): { usedBytes: number; reusableBytes: number } {
  const [pageBytes, freePages] = [pragma(db, 'page_size'), pragma(db, 'freelist_count')];
  return {
    usedBytes: (pragma(db, 'page_count') - freePages) * pageBytes,
    reusableBytes: freePages * pageBytes,
  };
}

/** Shortens the file. One that the first release made cannot be shortened, and only reuses its free pages. */
export function* giveBackSpace(db: Database): Steps {
  if (pragma(db, 'auto_vacuum') !== INCREMENTAL) return;
  while (pragma(db, 'freelist_count') > PAGES_A_SLICE + SPARE_SHARE * pragma(db, 'page_count')) {
    db.exec(`PRAGMA incremental_vacuum(${PAGES_A_SLICE})`);
    yield SLICE_COST;
  }
}
