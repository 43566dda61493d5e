export const SESSIONS = `
  ALTER TABLE sessions ADD COLUMN name TEXT NOT NULL DEFAULT '';
  ALTER TABLE sessions ADD COLUMN operator TEXT NOT NULL DEFAULT '';
  ALTER TABLE sessions ADD COLUMN satellite TEXT NOT NULL DEFAULT '';
  ALTER TABLE sessions ADD COLUMN booking TEXT NOT NULL DEFAULT '';
  ALTER TABLE sessions ADD COLUMN notes TEXT NOT NULL DEFAULT '';
  -- 1 for a time that the station ran; 0 for a stretch that a user cut out of those.
  ALTER TABLE sessions ADD COLUMN is_run INTEGER NOT NULL DEFAULT 1;

  CREATE TABLE markers (
    id INTEGER PRIMARY KEY,
    time_ms INTEGER NOT NULL,
    text TEXT NOT NULL,
    signed_by TEXT NOT NULL
  ) STRICT;
  CREATE INDEX markers_by_time ON markers (time_ms);

  CREATE TABLE document_versions (
    id INTEGER PRIMARY KEY,
    key TEXT NOT NULL,
    time_ms INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX versions_of_document ON document_versions (key, time_ms);
  -- Time 0 marks a version that was already there, from a time that is not known.
  INSERT INTO document_versions (key, time_ms, json)
  SELECT key, 0, json FROM documents
  WHERE key IN ('setup', 'plans', 'alarm-policy', 'fade-settings') OR key LIKE 'clear-sky/%';
`;
