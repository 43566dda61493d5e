export const STORAGE = `
  -- What has been removed, so that its absence can be explained. Periods of one kind never overlap.
  CREATE TABLE pruned (
    kind TEXT NOT NULL,
    from_ms INTEGER NOT NULL,
    to_ms INTEGER NOT NULL,
    PRIMARY KEY (kind, from_ms)
  ) STRICT, WITHOUT ROWID;

  -- Readings taken while a clock that was set back passes again through a time that is already logged.
  CREATE TABLE repeated_readings (
    id INTEGER PRIMARY KEY,
    series_id INTEGER NOT NULL REFERENCES series,
    time_ms INTEGER NOT NULL,
    value REAL NOT NULL
  ) STRICT;
  CREATE INDEX repeated_readings_by_time ON repeated_readings (time_ms);

  -- These were logged when nothing was ever deleted, and stay until the user has chosen a retention.
  INSERT INTO documents (key, revision, json)
  SELECT 'inherited-readings', 1, json_object('fromMs', from_ms, 'toMs', to_ms) FROM (
    SELECT min((SELECT min(time_ms) FROM readings WHERE series_id = series.id)) AS from_ms,
           max((SELECT max(time_ms) FROM readings WHERE series_id = series.id)) AS to_ms
    FROM series
  ) WHERE from_ms IS NOT NULL;
`;
