import { fromDb, toDb } from '../units/decibels';
import { densityPerHz } from './calibration';
import { indexAt, stopHz, type Trace } from './trace';

export interface Band {
  lowHz: number;
  highHz: number;
}

export function bandAround(centerHz: number, widthHz: number): Band {
  return { lowHz: centerHz - widthHz / 2, highHz: centerHz + widthHz / 2 };
}

export function sweptBand(trace: Trace): Band {
  return { lowHz: trace.startHz, highHz: stopHz(trace) };
}

/** A band with more than this share of its points missing has no power that can be trusted. */
const MAX_MISSING_SHARE = 0.1;

export function coversBand(trace: Trace, band: Band): boolean {
  return indexAt(trace, band.lowHz) >= -1 && indexAt(trace, band.highHz) <= trace.levels.length;
}

/**
 * The mean level in a band, averaged as power. Each point stands for one step of spectrum, and the
 * two at the ends count in part. Null when the trace does not cover the band.
 */
export function meanLevel(trace: Trace, band: Band): number | null {
  if (!coversBand(trace, band)) return null;
  const from = Math.max(0, indexAt(trace, band.lowHz) + 0.5);
  const to = Math.min(trace.levels.length, indexAt(trace, band.highHz) + 0.5);
  let sum = 0;
  let usable = 0;
  for (let index = Math.floor(from); index < to; index++) {
    const level = trace.levels[index]!;
    if (!Number.isFinite(level)) continue;
    const share = Math.min(index + 1, to) - Math.max(index, from);
    sum += share * fromDb(level);
    usable += share;
  }
  return sum > 0 && usable >= (1 - MAX_MISSING_SHARE) * (to - from) ? toDb(sum / usable) : null;
}

/** The mean density in a band, per hertz. Null also when the noise bandwidth is not known. */
export function bandDensityPerHz(trace: Trace, band: Band): number | null {
  const level = meanLevel(trace, band);
  return level === null ? null : densityPerHz(level, trace.settings);
}

export function bandPower(trace: Trace, band: Band): number | null {
  const density = bandDensityPerHz(trace, band);
  return density === null ? null : density + toDb(band.highHz - band.lowHz);
}
