export const CAPTURES = `
  CREATE TABLE captures (
    id INTEGER PRIMARY KEY,
    uuid TEXT NOT NULL UNIQUE,
    time_ms INTEGER NOT NULL,
    note TEXT NOT NULL,
    facts_json TEXT NOT NULL,
    samples BLOB NOT NULL
  ) STRICT;

  CREATE INDEX captures_by_time ON captures (time_ms);
`;
