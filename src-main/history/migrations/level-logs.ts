export const LEVEL_LOGS = `
  -- A log is written and removed a piece at a time, and has a report only while it is whole.
  CREATE TABLE level_logs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    imported_ms INTEGER NOT NULL,
    options_json TEXT NOT NULL,
    report_json TEXT
  ) STRICT;

  -- 'file' is the gzipped original; the other parts are curves, as little-endian floats.
  CREATE TABLE level_log_pieces (
    log_id INTEGER NOT NULL REFERENCES level_logs (id) ON DELETE CASCADE,
    part TEXT NOT NULL,
    position INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (log_id, part, position)
  ) STRICT;
`;
