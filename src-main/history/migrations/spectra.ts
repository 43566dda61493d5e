export const SPECTRA = `
  CREATE TABLE spectrum_layouts (
    id INTEGER PRIMARY KEY,
    json TEXT NOT NULL UNIQUE
  ) STRICT;

  CREATE TABLE spectra (
    id INTEGER PRIMARY KEY,
    job_id TEXT NOT NULL,
    time_ms INTEGER NOT NULL,
    layout_id INTEGER NOT NULL REFERENCES spectrum_layouts,
    levels BLOB NOT NULL,
    deflated_result BLOB,
    UNIQUE (job_id, time_ms)
  ) STRICT;
  CREATE INDEX spectra_by_time ON spectra (time_ms);
`;
