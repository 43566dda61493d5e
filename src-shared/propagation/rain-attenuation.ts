import { toDegrees, toRadians } from '../units/angles';
import { specificAttenuation, type RainWave, type SpecificAttenuation } from './specific-attenuation';

/** The percentages of an average year for which P.618 holds. */
export const MIN_PERCENT = 0.001;
export const MAX_PERCENT = 5;
export const MIN_FREQUENCY_HZ = 1e9;
const MAX_FREQUENCY_HZ = 55e9;
const EFFECTIVE_EARTH_RADIUS_KM = 8500;
const CURVED_EARTH_BELOW_DEG = 5;
const TROPICS_DEG = 36;
const CURVE_POINTS = 150;

export interface RainLink extends RainWave {
  latitudeDeg: number;
  /** Both above sea level. */
  heightKm: number;
  rainHeightKm: number;
  /** Exceeded for 0.01 % of an average year. */
  rainRateMmPerH: number;
}

export interface RainPath extends SpecificAttenuation {
  slantKm: number;
  groundKm: number;
  horizontalFactor: number;
  verticalFactor: number;
  effectiveKm: number;
  /** Exceeded for 0.01 % of an average year. */
  referenceDb: number;
}

/** ITU-R P.618-13, section 2.2.1.1, steps 2 to 9. */
export function rainPath(link: RainLink): RainPath {
  const { elevationDeg } = link;
  const frequencyGhz = link.frequencyHz / 1e9;
  const [sin, cos] = [Math.sin(toRadians(elevationDeg)), Math.cos(toRadians(elevationDeg))];
  const specific = specificAttenuation(link, link.rainRateMmPerH);
  const gamma = specific.dbPerKm;
  const riseKm = link.rainHeightKm - link.heightKm;
  if (riseKm <= 0) {
    const factors = { horizontalFactor: 1, verticalFactor: 1 };
    return { ...specific, ...factors, slantKm: 0, groundKm: 0, effectiveKm: 0, referenceDb: 0 };
  }

  const slantKm =
    elevationDeg >= CURVED_EARTH_BELOW_DEG
      ? riseKm / sin
      : (2 * riseKm) / (Math.sqrt(sin ** 2 + (2 * riseKm) / EFFECTIVE_EARTH_RADIUS_KM) + sin);
  const groundKm = slantKm * cos;
  const horizontalFactor =
    1 / (1 + 0.78 * Math.sqrt((groundKm * gamma) / frequencyGhz) - 0.38 * (1 - Math.exp(-2 * groundKm)));

  const cellKm = groundKm * horizontalFactor;
  const leavesBySide = toDegrees(Math.atan2(riseKm, cellKm)) > elevationDeg;
  const inRainKm = leavesBySide ? cellKm / cos : riseKm / sin;
  const chi = Math.max(0, TROPICS_DEG - Math.abs(link.latitudeDeg));
  const growth =
    (31 * (1 - Math.exp(-elevationDeg / (1 + chi))) * Math.sqrt(inRainKm * gamma)) / frequencyGhz ** 2;
  const verticalFactor = 1 / (1 + Math.sqrt(sin) * (growth - 0.45));
  const effectiveKm = inRainKm * verticalFactor;
  return {
    ...specific,
    slantKm,
    groundKm,
    horizontalFactor,
    verticalFactor,
    effectiveKm,
    referenceDb: gamma * effectiveKm,
  };
}

/** Step 10: the attenuation exceeded for `percent` of an average year. */
export function rainAttenuationDb(link: RainLink, percent: number): number {
  const { referenceDb } = rainPath(link);
  if (referenceDb === 0) return 0;
  const sin = Math.sin(toRadians(link.elevationDeg));
  const chi = TROPICS_DEG - Math.abs(link.latitudeDeg);
  const beta = percent >= 1 || chi <= 0 ? 0 : 0.005 * chi + (link.elevationDeg >= 25 ? 0 : 1.8 - 4.25 * sin);
  const exponent =
    0.655 + 0.033 * Math.log(percent) - 0.045 * Math.log(referenceDb) - beta * (1 - percent) * sin;
  return referenceDb * (percent / 0.01) ** -exponent;
}

export interface CurvePoint {
  percent: number;
  depthDb: number;
}

/** From the highest percentage that the model covers to the lowest. */
export function predictedCurve(link: RainLink): CurvePoint[] {
  return Array.from({ length: CURVE_POINTS + 1 }, (_, index) => {
    const percent = MAX_PERCENT * (MIN_PERCENT / MAX_PERCENT) ** (index / CURVE_POINTS);
    return { percent, depthDb: rainAttenuationDb(link, percent) };
  });
}

export interface PredictedOutage {
  percent: number;
  /** Set when the answer lies outside the model's range, of which `percent` is then the end. */
  beyond: 'better' | 'worse' | null;
}

/** The percentage of an average year for which rain takes more than the margin. */
export function predictedOutage(link: RainLink, marginDb: number): PredictedOutage {
  // The curve can turn back near 0.001 % on low tropical paths, so its first crossing is found by walking.
  const curve = predictedCurve(link);
  const crossing = curve.findIndex(({ depthDb }) => depthDb > marginDb);
  if (crossing === -1) return { percent: MIN_PERCENT, beyond: 'better' };
  if (crossing === 0) return { percent: MAX_PERCENT, beyond: 'worse' };
  const [before, after] = [curve[crossing - 1]!, curve[crossing]!];
  const share = (marginDb - before.depthDb) / (after.depthDb - before.depthDb);
  return { percent: before.percent * (after.percent / before.percent) ** share, beyond: null };
}

/** What someone should know before trusting the prediction for this link. */
export function rainCaveats(link: RainLink): string[] {
  if (link.rainHeightKm <= link.heightKm)
    return ['The station is at or above the rain height, so P.618 predicts no rain fade.'];
  if (link.rainRateMmPerH === 0) return ['With a rain rate of 0 mm/h, P.618 predicts no rain fade.'];
  const caveats: string[] = [];
  if (link.frequencyHz > MAX_FREQUENCY_HZ)
    caveats.push(`P.618 holds up to ${MAX_FREQUENCY_HZ / 1e9} GHz, so this is an extrapolation.`);
  if (link.elevationDeg < CURVED_EARTH_BELOW_DEG)
    caveats.push('Below 5° of elevation, scintillation and multipath add fades that this leaves out.');
  return caveats;
}
