import type { Database, Statement } from 'better-sqlite3';

const statements = new WeakMap<Database, Map<string, Statement<[object]>>>();

/** For what runs at every flush, where compiling the SQL again would cost more than running it. */
export function prepared<Row = unknown>(db: Database, sql: string): Statement<[object], Row> {
  const known = statements.get(db) ?? new Map<string, Statement<[object]>>();
  statements.set(db, known);
  if (!known.has(sql)) known.set(sql, db.prepare<[object]>(sql));
  return known.get(sql) as Statement<[object], Row>;
}
