import { toDegrees, toRadians } from '../units/angles';

const WGS84_RADIUS_KM = 6378.137;
const WGS84_FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = WGS84_FLATTENING * (2 - WGS84_FLATTENING);
const ORBIT_RADIUS_KM = 42_164.17;

/** North and east are positive. */
export interface Position {
  latitudeDeg: number;
  longitudeDeg: number;
  heightKm: number;
}

/** Null until a site has both its coordinates. One with no height is at sea level. */
export function positionOf(site: {
  latitudeDeg: number | null;
  longitudeDeg: number | null;
  heightM: number | null;
}): Position | null {
  const { latitudeDeg, longitudeDeg, heightM } = site;
  if (latitudeDeg === null || longitudeDeg === null) return null;
  return { latitudeDeg, longitudeDeg, heightKm: (heightM ?? 0) / 1000 };
}

export interface LookAngles {
  /** Clockwise from true north, 0 to 360. */
  azimuthDeg: number;
  /** Geometric, without refraction; negative below the horizon. */
  elevationDeg: number;
  /** −90 to 90. Positive turns the feed clockwise, seen from behind the dish looking at the satellite. */
  skewDeg: number;
  rangeKm: number;
  /** The line of sight in the site's own axes. */
  eastKm: number;
  northKm: number;
  upKm: number;
}

/** Where a geostationary slot stands in the sky of a site on the WGS84 ellipsoid. */
export function lookAngles(site: Position, satelliteLongitudeDeg: number): LookAngles {
  const latitude = toRadians(site.latitudeDeg);
  const [sinLatitude, cosLatitude] = [Math.sin(latitude), Math.cos(latitude)];
  const eastward = toRadians((satelliteLongitudeDeg - site.longitudeDeg) % 360);
  const normalKm = WGS84_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLatitude ** 2);

  // From the site to the satellite: away from the Earth's axis in the site's meridian, and along that axis.
  const outwardKm = ORBIT_RADIUS_KM * Math.cos(eastward) - (normalKm + site.heightKm) * cosLatitude;
  const axialKm = -(normalKm * (1 - ECCENTRICITY_SQUARED) + site.heightKm) * sinLatitude;
  const eastKm = ORBIT_RADIUS_KM * Math.sin(eastward);
  const northKm = axialKm * cosLatitude - outwardKm * sinLatitude;
  const upKm = axialKm * sinLatitude + outwardKm * cosLatitude;

  return {
    azimuthDeg: (toDegrees(Math.atan2(eastKm, northKm)) + 360) % 360,
    elevationDeg: toDegrees(Math.atan2(upKm, Math.hypot(eastKm, northKm))),
    // On the satellite's own meridian there is no skew; at the equator the quotient would be 0 / 0.
    skewDeg: eastward === 0 ? 0 : toDegrees(Math.atan(-Math.sin(eastward) / Math.tan(latitude))),
    rangeKm: Math.hypot(eastKm, northKm, upKm),
    eastKm,
    northKm,
    upKm,
  };
}
