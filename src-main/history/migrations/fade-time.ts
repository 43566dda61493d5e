/** A histogram of fade depth for each UTC day. `cause` is '' outside an event. */
export const FADE_TIME = `
  CREATE TABLE fade_time (
    path_id TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    day INTEGER NOT NULL,
    cause TEXT NOT NULL,
    at_least INTEGER NOT NULL,
    bin INTEGER NOT NULL,
    duration_ms INTEGER NOT NULL,
    last_ms INTEGER NOT NULL,
    PRIMARY KEY (path_id, simulated, day, cause, at_least, bin)
  ) STRICT, WITHOUT ROWID;
`;
