// Checks `clearsky calc look-angles` against published angles, within their source's tolerances. Exits 1 on a miss.
import { calc, numberRows, reportWorst } from './published-rows';

const cases = numberRows('reference/geo_look_angles.csv').map((row) => ({
  row,
  answer: calc('look-angles', { lat: row.lat_deg, lon: row.lon_deg, 'sat-lon': row.sat_lon_deg }),
}));
for (const [result, column, limit, unit] of [
  ['azimuthDeg', 'azimuth_deg', 0.1, 'degrees'],
  ['elevationDeg', 'elevation_deg', 0.1, 'degrees'],
  ['skewDeg', 'lnb_skew_deg', 0.1, 'degrees'],
  ['rangeKm', 'range_km', 12, 'km'],
] as const) {
  reportWorst(
    `Look angles, ${result}`,
    cases.map(({ row, answer }) => answer[result] - row[column]),
    limit,
    unit,
  );
}
