import { Body, Equator, Observer, SiderealTime } from 'astronomy-engine';
import { toDegrees, toRadians } from '../units/angles';
import { lookAngles, type Position } from './look-angles';
import { DAY_MS } from '../time/durations';

const MS_PER_DEG = DAY_MS / 360;
const LIGHT_M_PER_S = 299_792_458;
const SUN_RADIUS_DEG = 0.267;
/** At the equinoxes, with a little to spare. */
const FASTEST_DECLINATION_DEG_PER_DAY = 0.41;

export interface SunOutage {
  startMs: number;
  peakMs: number;
  endMs: number;
  /** The sun's centre from the beam's axis, at the peak. */
  missDeg: number;
}

/** Between the half-power points, for the usual illumination. */
export function beamwidthDeg(diameterM: number, frequencyHz: number): number {
  return (70 * LIGHT_M_PER_S) / frequencyHz / diameterM;
}

/**
 * The days of the present or next season on which the sun's disc touches the half-power beam.
 * None when the satellite is below the horizon.
 */
export function sunOutages(
  site: Position,
  satelliteLongitudeDeg: number,
  widthDeg: number,
  fromMs: number,
): SunOutage[] {
  const { eastKm, northKm, upKm, rangeKm } = lookAngles(site, satelliteLongitudeDeg);
  if (upKm < 0) return [];
  // The dish's hour angle and declination never change.
  const latitude = toRadians(site.latitudeDeg);
  const dishDeclination = Math.asin((northKm * Math.cos(latitude) + upKm * Math.sin(latitude)) / rangeKm);
  const dishHourDeg = toDegrees(
    Math.atan2(-eastKm, upKm * Math.cos(latitude) - northKm * Math.sin(latitude)),
  );
  const observer = new Observer(site.latitudeDeg, site.longitudeDeg, 1000 * site.heightKm);
  const reachDeg = widthDeg / 2 + SUN_RADIUS_DEG;

  const passNear = (timeMs: number): { peakMs: number; declination: number } => {
    const date = new Date(timeMs);
    const { ra, dec } = Equator(Body.Sun, date, observer, true, true);
    const pastDeg = 15 * (SiderealTime(date) - ra) + site.longitudeDeg - dishHourDeg;
    return {
      peakMs: timeMs - (pastDeg - 360 * Math.round(pastDeg / 360)) * MS_PER_DEG,
      declination: toRadians(dec),
    };
  };

  const outages: SunOutage[] = [];
  for (let nearMs = fromMs; nearMs < fromMs + 366 * DAY_MS;) {
    const { peakMs, declination } = passNear(passNear(nearMs).peakMs);
    const missDeg = Math.abs(toDegrees(declination - dishDeclination));
    if (missDeg < reachDeg) {
      const cosHalf =
        (Math.cos(toRadians(reachDeg)) - Math.sin(declination) * Math.sin(dishDeclination)) /
        (Math.cos(declination) * Math.cos(dishDeclination));
      const halfMs = toDegrees(Math.acos(Math.min(1, cosHalf))) * MS_PER_DEG;
      if (peakMs + halfMs > fromMs)
        outages.push({ startMs: peakMs - halfMs, peakMs, endMs: peakMs + halfMs, missDeg });
    } else if (outages.length > 0) break;
    nearMs =
      peakMs + DAY_MS * Math.max(1, Math.floor((missDeg - reachDeg) / FASTEST_DECLINATION_DEG_PER_DAY));
  }
  return outages;
}
