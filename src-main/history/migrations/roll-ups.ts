/** The quantities of format 1 whose mean is a mean of power. Listed, because a migration never changes. */
const AS_POWER = `(
  'band.power', 'beacon.level', 'beacon.n0', 'beacon.cn0', 'clear-sky.level', 'clear-sky.n0', 'carrier.power',
  'carrier.esn0', 'carrier.ebn0', 'carrier.eirp', 'transponder.power', 'channel.power', 'channel.density',
  'uplink.power', 'uplink.density'
)`;

const fillFromFiner = (widthMs: number, finerMs: number): string => `
  INSERT INTO roll_ups
  SELECT ${widthMs}, series_id, start_ms / ${widthMs} * ${widthMs}, min(first_ms), sum(count), min(min), max(max), sum(sum)
  FROM roll_ups WHERE width_ms = ${finerMs} GROUP BY 2, 3;`;

export const ROLL_UPS = `
  CREATE TABLE roll_ups (
    width_ms INTEGER NOT NULL,
    series_id INTEGER NOT NULL REFERENCES series,
    start_ms INTEGER NOT NULL,
    first_ms INTEGER NOT NULL,
    count INTEGER NOT NULL,
    min REAL NOT NULL,
    max REAL NOT NULL,
    sum REAL NOT NULL,
    PRIMARY KEY (width_ms, series_id, start_ms)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE open_minutes (
    series_id INTEGER NOT NULL REFERENCES series,
    start_ms INTEGER NOT NULL,
    first_ms INTEGER NOT NULL,
    count INTEGER NOT NULL,
    min REAL NOT NULL,
    max REAL NOT NULL,
    sum REAL NOT NULL,
    PRIMARY KEY (series_id, start_ms)
  ) STRICT, WITHOUT ROWID;

  -- Finds each minute's first reading and sums from there: grouping would sort every reading on disk.
  WITH RECURSIVE minutes (series_id, first_ms) AS (
    SELECT id, (SELECT min(time_ms) FROM readings WHERE series_id = series.id) FROM series
    UNION ALL
    SELECT series_id, (
      SELECT min(time_ms) FROM readings
      WHERE series_id = minutes.series_id AND time_ms >= (first_ms / 60000 + 1) * 60000
    ) FROM minutes WHERE first_ms IS NOT NULL
    ORDER BY 1
  )
  INSERT INTO roll_ups
  SELECT 60000, series_id, first_ms / 60000 * 60000, first_ms, 0, 0, 0, 0 FROM minutes WHERE first_ms IS NOT NULL;
  UPDATE roll_ups SET (count, min, max, sum) = (
    SELECT count(*), min(value), max(value),
      iif((SELECT quantity IN ${AS_POWER} FROM series WHERE id = roll_ups.series_id), sum(exp(value * ${Math.LN10 / 10})), sum(value))
    FROM readings WHERE series_id = roll_ups.series_id AND time_ms >= first_ms AND time_ms < start_ms + 60000
  );
  ${fillFromFiner(900_000, 60_000)}
  ${fillFromFiner(10_800_000, 900_000)}
`;
