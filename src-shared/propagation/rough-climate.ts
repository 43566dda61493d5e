/** Latitude in degrees, and a rain rate in mm/h that is typical of it. Deserts and monsoon coasts lie far off. */
const RAIN_RATES = [
  [0, 95],
  [10, 90],
  [25, 55],
  [35, 42],
  [50, 30],
  [65, 20],
  [90, 5],
] as const;

/** Rules of thumb from the latitude alone. They stand in for the maps of ITU-R P.837 and P.839. */
export function roughClimate(latitudeDeg: number): { rainRateMmPerH: number; rainHeightKm: number } {
  const fromEquatorDeg = Math.abs(latitudeDeg);
  const next = RAIN_RATES.findIndex(([rowDeg]) => rowDeg > fromEquatorDeg || rowDeg === 90);
  const [[fromDeg, fromRate], [toDeg, toRate]] = [RAIN_RATES[next - 1]!, RAIN_RATES[next]!];
  const rainRateMmPerH = fromRate + ((toRate - fromRate) * (fromEquatorDeg - fromDeg)) / (toDeg - fromDeg);
  const rainHeightKm = Math.max(1, 5 - 0.075 * Math.max(0, fromEquatorDeg - 23));
  return { rainRateMmPerH: Math.round(rainRateMmPerH), rainHeightKm: Math.round(10 * rainHeightKm) / 10 };
}
