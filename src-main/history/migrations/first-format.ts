export const FIRST_FORMAT = `
  CREATE TABLE documents (
    key TEXT PRIMARY KEY,
    revision INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE sessions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    site_name TEXT NOT NULL,
    start_ms INTEGER NOT NULL,
    end_ms INTEGER NOT NULL,
    simulated INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE series (
    id INTEGER PRIMARY KEY,
    subject_id TEXT NOT NULL,
    quantity TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    subject_name TEXT NOT NULL,
    UNIQUE (subject_id, quantity, simulated)
  ) STRICT;

  CREATE TABLE readings (
    series_id INTEGER NOT NULL REFERENCES series,
    time_ms INTEGER NOT NULL,
    value REAL NOT NULL,
    PRIMARY KEY (series_id, time_ms)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE gaps (
    id INTEGER PRIMARY KEY,
    instrument_id TEXT NOT NULL,
    instrument_name TEXT NOT NULL,
    cause TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    start_ms INTEGER NOT NULL,
    end_ms INTEGER
  ) STRICT;

  CREATE TABLE alarms (
    id INTEGER PRIMARY KEY,
    source_id TEXT NOT NULL,
    key TEXT NOT NULL,
    severity TEXT NOT NULL,
    raised_ms INTEGER NOT NULL,
    returned_ms INTEGER,
    open INTEGER NOT NULL,
    json TEXT NOT NULL,
    words TEXT NOT NULL
  ) STRICT;
  CREATE INDEX open_alarms ON alarms (source_id, key) WHERE open;

  CREATE TABLE alarm_events (
    id INTEGER PRIMARY KEY,
    alarm_id INTEGER NOT NULL REFERENCES alarms,
    time_ms INTEGER NOT NULL,
    type TEXT NOT NULL,
    severity TEXT NOT NULL,
    detail TEXT NOT NULL,
    signed_by TEXT,
    note TEXT
  ) STRICT;
  CREATE INDEX events_of_alarm ON alarm_events (alarm_id);

  CREATE TABLE alarm_spectra (
    alarm_id INTEGER NOT NULL REFERENCES alarms,
    moment TEXT NOT NULL,
    deflated_json BLOB NOT NULL,
    PRIMARY KEY (alarm_id, moment)
  ) STRICT;
  `;
