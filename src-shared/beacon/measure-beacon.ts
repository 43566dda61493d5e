import { holds } from '../plan/plan';
import { bandAround, bandPower, type Band } from '../spectrum/band-power';
import { densityPerHz, noiseUnderReadDb } from '../spectrum/calibration';
import { frequencyAtHz, peakIndex, type Trace } from '../spectrum/trace';
import { median } from '../statistics';
import { fromDb, toDb } from '../units/decibels';
import { noiseFloor, type Noise } from './beacon-noise';

export interface BeaconTone {
  frequencyHz: number;
  /** With the noise in the RBW taken out. */
  levelDbm: number;
  cn0DbHz: number;
  sigmaDb: number;
  /** How far its peak reads below its power, for a line that is wider than the RBW. */
  spreadDb: number;
  /** So far above the noise that one sighting is proof. */
  strong: boolean;
}

export interface BeaconReading {
  n0DbmPerHz: number;
  /** Every place beside the beacon lies in a transponder or a carrier, so this N0 is not the sky's. */
  n0InTransponder: boolean;
  /** All that stands clear of the noise, strongest first. */
  tones: BeaconTone[];
  /** A tone this strong could not have been missed. */
  detectableDbm: number;
}

export interface BeaconSurroundings {
  /** Where N0 is best taken, in a trace that reaches further. */
  beside?: Band;
  /** Known transponders and carriers. */
  occupied?: Band[];
  /** How many times the noise a peak must be, however smooth the trace. */
  leastRise?: number;
}

/** A beacon's line, with its LNB's jitter, is taken to be no wider than this. */
export const LINE_WIDTH_HZ = 2000;
/** A Gaussian filter is 190 dB down this many RBWs from a tone; real ones and phase noise need the room. */
const GUARD_RBWS = 4;
/** Noise passes this many sigmas about once in 10⁹ points, which leaves room for an estimated scatter. */
const DETECTION_SIGMAS = 6;
const STRONG_SIGMAS = 12;
/** However smooth the trace, a rise under 3 dB may be ripple. */
const MIN_PEAK_OVER_NOISE = 2;
/** A tone at the threshold is missed half the time, and more often between two points. */
const SURE_DETECTION_DB = 3;
const SPREAD_SIGMAS = 3;
/** Filters' noise bandwidths differ by this much from what is assumed. */
const MIN_SPREAD_DB = 0.3;

/** A Gaussian filter's response is a parabola in dB, so three points give its true top. */
function interpolatePeak(trace: Trace, index: number, noiseMw: number): { index: number; levelDbm: number } {
  const toneDbm = (offset: number): number => toDb(fromDb(trace.levels[index + offset] ?? NaN) - noiseMw);
  const [left, top, right] = [toneDbm(-1), toneDbm(0), toneDbm(1)];
  const curvature = left - 2 * top + right;
  if (!Number.isFinite(curvature) || curvature >= 0) return { index, levelDbm: top };
  const shift = (0.5 * (left - right)) / curvature;
  return { index: index + shift, levelDbm: top - 0.25 * (left - right) * shift };
}

/** The floor under a point: the louder of its two sides, so that a carrier's top or edge is no tone. */
function floorUnder(trace: Trace, index: number, reachPoints: number): number {
  const side = (from: number): number => {
    const levels = trace.levels.subarray(Math.max(0, from), Math.max(0, from + reachPoints));
    return median(Array.from(levels).filter(Number.isFinite)) ?? -Infinity;
  };
  return fromDb(Math.max(side(index - 2 * reachPoints), side(index + reachPoints + 1)));
}

/** The power of a line that a fine RBW resolves, when that is surely more than its peak. */
function spreadPowerMw(
  trace: Trace,
  rbwHz: number,
  frequencyHz: number,
  peakMw: number,
  noise: Noise,
): number {
  const band = bandAround(frequencyHz, 2 * LINE_WIDTH_HZ);
  const totalDbm = rbwHz < LINE_WIDTH_HZ / 2 ? bandPower(trace, band) : null;
  if (totalDbm === null) return peakMw;
  const noiseMw = fromDb(densityPerHz(toDb(noise.meanMw), trace.settings)!) * 2 * LINE_WIDTH_HZ;
  const lineMw = (fromDb(totalDbm) - noiseMw) / fromDb(noiseUnderReadDb(trace.settings));
  const sigmaMw = noise.scatter * Math.sqrt(noiseMw * noise.meanMw + 2 * peakMw * noise.meanMw);
  return lineMw > peakMw * fromDb(MIN_SPREAD_DB) + SPREAD_SIGMAS * sigmaMw ? lineMw : peakMw;
}

function findTones(
  trace: Trace,
  rbwHz: number,
  noise: Noise,
  n0DbmPerHz: number,
  rise: number,
): BeaconTone[] {
  const reachPoints = Math.max(2, Math.round((2 * Math.max(rbwHz, LINE_WIDTH_HZ)) / trace.stepHz));
  const leastDbm = toDb(rise * noise.meanMw);
  const tones: BeaconTone[] = [];
  trace.levels.forEach((level, at) => {
    if (!(level >= leastDbm) || peakIndex(trace.levels, at - reachPoints, at + reachPoints) !== at) return;
    const sidesMw = floorUnder(trace, at, reachPoints);
    const floorMw = sidesMw > noise.ceiling(2) * noise.meanMw ? sidesMw : noise.meanMw;
    if (fromDb(level) < rise * floorMw) return;
    const peak = interpolatePeak(trace, at, floorMw);
    const frequencyHz = frequencyAtHz(trace, peak.index);
    const under = { ...noise, meanMw: floorMw };
    const levelDbm = toDb(spreadPowerMw(trace, rbwHz, frequencyHz, fromDb(peak.levelDbm), under));
    const toneToNoise = fromDb(peak.levelDbm) / floorMw;
    tones.push({
      frequencyHz,
      levelDbm,
      cn0DbHz: levelDbm - n0DbmPerHz,
      sigmaDb: (toDb(Math.E) * noise.scatter * Math.sqrt(1 + 2 * toneToNoise)) / toneToNoise,
      spreadDb: levelDbm - peak.levelDbm,
      strong: fromDb(level) >= noise.ceiling(STRONG_SIGMAS) * floorMw,
    });
  });
  return tones.sort((a, b) => b.levelDbm - a.levelDbm);
}

/** The tones in a narrow window, and the noise beside them. Null when the trace cannot give either. */
export function measureBeacon(
  trace: Trace,
  { beside, occupied = [], leastRise = MIN_PEAK_OVER_NOISE }: BeaconSurroundings = {},
): BeaconReading | null {
  const { rbwHz } = trace.settings;
  const peak = peakIndex(trace.levels);
  if (peak === null || rbwHz === null) return null;
  const guard = bandAround(frequencyAtHz(trace, peak), 2 * Math.max(GUARD_RBWS * rbwHz, 2 * LINE_WIDTH_HZ));
  const noiseOutside = (bands: Band[]): Noise | null => {
    const isFree = (hz: number): boolean => !holds(guard, hz) && !bands.some((band) => holds(band, hz));
    const near = beside && noiseFloor(trace, rbwHz, (hz) => holds(beside, hz) && isFree(hz));
    return near ?? noiseFloor(trace, rbwHz, isFree);
  };
  const free = noiseOutside(occupied);
  const noise = free ?? noiseOutside([]);
  if (!noise) return null;

  const n0DbmPerHz = densityPerHz(toDb(noise.meanMw), trace.settings)!;
  const rise = Math.max(noise.ceiling(DETECTION_SIGMAS), leastRise);
  return {
    n0DbmPerHz,
    n0InTransponder: !free,
    tones: findTones(trace, rbwHz, noise, n0DbmPerHz, rise),
    detectableDbm: toDb((rise - 1) * noise.meanMw) + SURE_DETECTION_DB,
  };
}
