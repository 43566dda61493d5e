export const FADE_EVENTS = `
  CREATE TABLE fade_events (
    path_id TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    start_ms INTEGER NOT NULL,
    end_ms INTEGER NOT NULL,
    peak_ms INTEGER NOT NULL,
    peak_db REAL NOT NULL,
    at_least INTEGER NOT NULL,
    cause TEXT NOT NULL,
    complete INTEGER NOT NULL,
    PRIMARY KEY (path_id, simulated, start_ms)
  ) STRICT, WITHOUT ROWID;
`;
