import { lookAngles } from '../pointing/look-angles';
import { defineCalculator } from './calculator';
import { step } from './figures';
import { HEIGHT_FIELD, LATITUDE_FIELD, LONGITUDE_FIELD } from './site-fields';

export const LOOK_ANGLES = defineCalculator({
  name: 'look-angles',
  title: 'Look angles',
  summary: 'where to point at a geostationary satellite',
  fields: {
    latitudeDeg: LATITUDE_FIELD,
    longitudeDeg: LONGITUDE_FIELD,
    satelliteLongitudeDeg: {
      ...LONGITUDE_FIELD,
      flag: 'sat-lon',
      label: 'Satellite longitude',
      known: 'satelliteLongitudeDeg',
    },
    heightKm: { ...HEIGHT_FIELD, fallback: 0 },
  },
  calculate({ satelliteLongitudeDeg, ...site }) {
    const look = lookAngles(site, satelliteLongitudeDeg);
    const results = {
      azimuthDeg: step('Azimuth', 'atan2(E, N)', look.azimuthDeg, '°', 2),
      elevationDeg: step('Elevation', 'atan(U / √(E² + N²))', look.elevationDeg, '°', 2),
      skewDeg: step('Skew', 'atan(sin(lon − satellite lon) / tan lat)', look.skewDeg, '°', 1),
      rangeKm: step('Range', '√(E² + N² + U²)', look.rangeKm, 'km', 0),
    };
    return {
      results,
      steps: [
        step('Satellite to the east', 'E, from the site on WGS84', look.eastKm, 'km', 0),
        step('Satellite to the north', 'N', look.northKm, 'km', 0),
        step('Satellite upward', 'U', look.upKm, 'km', 0),
        ...Object.values(results),
      ],
      notes:
        look.elevationDeg < 0
          ? ['The satellite is below the horizon and cannot be seen from this site.']
          : [
              'Azimuth is from true north; elevation is without refraction.',
              'Positive skew is clockwise, seen from behind the dish looking at the satellite.',
            ],
    };
  },
});
