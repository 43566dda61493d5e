import geomagnetism from 'geomagnetism';
import { toDegrees } from '../units/angles';
import type { Position } from './look-angles';

export const MAGNETIC_MODEL = { name: 'WMM2025', firstYear: 2025, lastYear: 2029 };

/** The model's own zones around the magnetic poles, by the field's horizontal part. */
const BLACKOUT_NT = 2000;
const CAUTION_NT = 6000;

// The model is linear in time, so two dates give every other. The library itself stops before the model ends.
const [EARLY, LATE] = [MAGNETIC_MODEL.firstYear, MAGNETIC_MODEL.lastYear].map((year) =>
  geomagnetism.model(new Date(Date.UTC(year, 0))),
);

export interface MagneticField {
  /** From true north to magnetic north; east is positive. */
  declinationDeg: number;
  horizontalNt: number;
  compass: 'usable' | 'unreliable' | 'useless';
  /** The date lies outside the model's five years, and the field is extrapolated. */
  outOfDate: boolean;
}

function decimalYear(timeMs: number): number {
  const year = new Date(timeMs).getUTCFullYear();
  const startMs = Date.UTC(year, 0);
  return year + (timeMs - startMs) / (Date.UTC(year + 1, 0) - startMs);
}

export function magneticField(site: Position, timeMs: number): MagneticField {
  const { firstYear, lastYear } = MAGNETIC_MODEL;
  const place = [site.latitudeDeg, site.longitudeDeg, site.heightKm];
  const [early, late] = [EARLY!.point(place), LATE!.point(place)];
  const year = decimalYear(timeMs);
  const share = (year - firstYear) / (lastYear - firstYear);
  const northNt = early.x + share * (late.x - early.x);
  const eastNt = early.y + share * (late.y - early.y);
  const horizontalNt = Math.hypot(northNt, eastNt);
  return {
    declinationDeg: toDegrees(Math.atan2(eastNt, northNt)),
    horizontalNt,
    compass: horizontalNt >= CAUTION_NT ? 'usable' : horizontalNt >= BLACKOUT_NT ? 'unreliable' : 'useless',
    outOfDate: year < firstYear || year >= lastYear + 1,
  };
}

/** East is positive. Null near a magnetic pole and outside the model's years, where it would need a caution. */
export function magneticDeclinationDeg(site: Position, timeMs: number): number | null {
  const { declinationDeg, compass, outOfDate } = magneticField(site, timeMs);
  return compass === 'usable' && !outOfDate ? declinationDeg : null;
}

/** What a compass reads when it faces a true azimuth. */
export function magneticAzimuthDeg(trueAzimuthDeg: number, declinationDeg: number): number {
  return (trueAzimuthDeg - declinationDeg + 360) % 360;
}
