import { bandAround, meanLevel, sweptBand, type Band } from '../spectrum/band-power';
import { densityPerHz } from '../spectrum/calibration';
import { type Trace } from '../spectrum/trace';
import { mean, median, MEDIAN_DIFFERENCE_SIGMAS } from '../statistics';
import { fromDb, toDb } from '../units/decibels';
import { widthOf } from './bands';

/** Powers here are linear, on the trace's own scale. */
export interface Slice extends Band {
  power: number;
}

export interface Floor {
  power: number;
  /** The scatter of one point, as far as averaging over neighbours reduces it. */
  pointSigmaDb: number;
}

const REFERENCE_BANDWIDTH_HZ = 4e3;
const FLOOR_STRETCH_BANDWIDTHS = 0.1;
const MAX_FLOOR_STRETCHES = 400;
const MIN_FLOOR_STRETCHES = 24;
const FLOOR_STRETCH_POINTS = 16;

/** NaN where the trace has no data. */
export function meanPower(trace: Trace, band: Band): number {
  return fromDb(meanLevel(trace, band) ?? NaN);
}

export function slicesOf(trace: Trace, band: Band, aboutHz: number): Slice[] {
  const count = Math.max(1, Math.round(widthOf(band) / aboutHz));
  const widthHz = widthOf(band) / count;
  return Array.from({ length: count }, (_, index) => {
    const slice = bandAround(band.lowHz + (index + 0.5) * widthHz, widthHz);
    return { ...slice, power: meanPower(trace, slice) };
  });
}

export const hasData = (slice: Slice): boolean => !Number.isNaN(slice.power);

/** The lowest stretches of the trace. The very lowest alone would be a dip in the noise. */
export function findFloor(trace: Trace, bandwidthHz: number): Floor {
  const spanHz = widthOf(sweptBand(trace));
  const stretchHz = Math.max(
    FLOOR_STRETCH_BANDWIDTHS * bandwidthHz,
    spanHz / MAX_FLOOR_STRETCHES,
    Math.min(FLOOR_STRETCH_POINTS * trace.stepHz, spanHz / MIN_FLOOR_STRETCHES),
  );
  const stretches = slicesOf(trace, sweptBand(trace), stretchHz).filter(hasData);
  // From neighbouring fifths of a stretch, between which the spectrum's own slope counts for little.
  const fineHz = Math.max(stretchHz / 5, 4 * trace.stepHz);
  const fine = slicesOf(trace, sweptBand(trace), fineHz).filter(hasData);
  const stepsDb = fine.slice(1).map((each, index) => Math.abs(toDb(each.power / fine[index]!.power)));
  const fineSigmaDb = (median(stepsDb) ?? 0) / MEDIAN_DIFFERENCE_SIGMAS;
  const reach = fromDb(3 * fineSigmaDb * Math.sqrt(fineHz / stretchHz));

  const powers = stretches.map((each) => each.power);
  let power = Math.min(...powers);
  for (let round = 0; round < 3; round++) {
    const ceiling = power * reach * (1 + 1e-9);
    power = mean(powers.filter((each) => each <= ceiling));
  }
  return { power, pointSigmaDb: fineSigmaDb * Math.sqrt(fineHz / trace.stepHz) };
}

export function powerIn(trace: Trace, power: number, bandwidthHz: number): number | null {
  const density = power > 0 ? densityPerHz(toDb(power), trace.settings) : null;
  return density === null ? null : density + toDb(bandwidthHz);
}

export function densityIn4kHz(trace: Trace, power: number): number | null {
  return powerIn(trace, power, REFERENCE_BANDWIDTH_HZ);
}
