export const LINE_UPS = `
  CREATE TABLE line_ups (
    id TEXT NOT NULL PRIMARY KEY,
    path_id TEXT NOT NULL,
    is_open INTEGER NOT NULL,
    json TEXT NOT NULL,
    spectra_json TEXT NOT NULL DEFAULT '{}'
  ) STRICT;

  CREATE UNIQUE INDEX one_open_line_up_a_path ON line_ups (path_id) WHERE is_open;
`;
