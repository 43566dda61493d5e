import { noiseFloor } from '../beacon/beacon-noise';
import { bandAround, meanLevel } from '../spectrum/band-power';
import { densityPerHz } from '../spectrum/calibration';
import { usualRbwHz } from '../spectrum/rbw-steps';
import type { Trace } from '../spectrum/trace';
import { fromDb, toDb } from '../units/decibels';
import type { Gauge } from './gauge';
import type { MeterLevels } from './meter';

const SPAN_RATES = 3;
const RBWS_PER_SPAN = 150;
/** Flat for every roll-off in use, with room for the LNB's error. */
const TOP_RATES = 0.6;
const SIDE_RATES = 0.55;
/** Two sides that agree this well are one sloping floor. Otherwise the louder holds a neighbour. */
const SAME_FLOOR_DB = 2;
/** Below this C/N, a rise may be the floor's own ripple. */
const LEAST_CN_DB = -6;
const DETECTION_SIGMAS = 5;
const NO_SIGNAL = { levelDbm: null, sigmaDb: null, belowDbm: null, frequencyHz: null };

function readCarrier(trace: Trace, centerHz: number, symbolRateHz: number): MeterLevels | null {
  const { rbwHz } = trace.settings;
  const topLevel = meanLevel(trace, bandAround(centerHz, TOP_RATES * symbolRateHz));
  if (rbwHz === null || topLevel === null) return null;
  const [quieter, louder] = [-1, 1]
    .flatMap(
      (side) => noiseFloor(trace, rbwHz, (hz) => side * (hz - centerHz) > SIDE_RATES * symbolRateHz) ?? [],
    )
    .sort((a, b) => a.meanMw - b.meanMw);
  if (!quieter) return null;
  const sloping = louder && louder.meanMw < fromDb(SAME_FLOOR_DB) * quieter.meanMw;
  const floorMw = sloping ? (quieter.meanMw + louder.meanMw) / 2 : quieter.meanMw;

  const carrierMw = fromDb(topLevel) - floorMw;
  const looks = (TOP_RATES * symbolRateHz) / Math.max(rbwHz, trace.stepHz);
  const sigmaMw = (quieter.scatter * Math.hypot(fromDb(topLevel), floorMw)) / Math.sqrt(looks);
  const leastMw = Math.max(fromDb(LEAST_CN_DB) * floorMw, DETECTION_SIGMAS * sigmaMw);
  const powerDbm = (mw: number): number => densityPerHz(toDb(mw), trace.settings)! + toDb(symbolRateHz);
  const n0DbmPerHz = densityPerHz(toDb(floorMw), trace.settings)!;
  if (carrierMw < leastMw) return { ...NO_SIGNAL, n0DbmPerHz, belowDbm: powerDbm(2 * leastMw) };
  return {
    levelDbm: powerDbm(carrierMw),
    sigmaDb: (toDb(Math.E) * sigmaMw) / carrierMw,
    belowDbm: null,
    frequencyHz: centerHz,
    n0DbmPerHz,
  };
}

/** The carrier's power: its flat top less the floor beside it. */
export function carrierGauge(centerHz: number, symbolRateHz: number): Gauge {
  const spanHz = SPAN_RATES * symbolRateHz;
  return {
    window: { centerHz, spanHz, rbwHz: usualRbwHz(spanHz / RBWS_PER_SPAN) },
    read: (trace) => readCarrier(trace, centerHz, symbolRateHz),
  };
}

export function noiseGauge(centerHz: number, spanHz: number): Gauge {
  return {
    window: { centerHz, spanHz, rbwHz: usualRbwHz(spanHz / RBWS_PER_SPAN) },
    read(trace) {
      const floor =
        trace.settings.rbwHz === null ? null : noiseFloor(trace, trace.settings.rbwHz, () => true);
      return floor && { ...NO_SIGNAL, n0DbmPerHz: densityPerHz(toDb(floor.meanMw), trace.settings)! };
    },
  };
}
