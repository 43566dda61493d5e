import type { Series } from '../../dsp/complex-series';
import { fromDb } from '../../units/decibels';

/** Symbols with a mean power of 1. Each position stands for `weights` of them, or for one. */
export interface Cloud {
  positions: Series;
  weights?: Float64Array;
  /** The sum of the squared distances of the symbols from the positions that stand for them. */
  spread?: number;
}

export interface CloudFit {
  snrDb: number;
  /** In nats, but for a constant. */
  logLikelihood: number;
}

const LOWEST_SNR_DB = -10;
const HIGHEST_SNR_DB = 60;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const CELL = 0.05;

/**
 * The signal-to-noise ratio at which these points in Gaussian noise explain the cloud best. It makes no
 * decisions, so symbols that noise has carried to a neighbouring point do not make it read high.
 */
export function fitCloud(cloud: Cloud, points: Series, resolutionDb: number): CloudFit {
  const fitAt = (snrDb: number): CloudFit => ({ snrDb, logLikelihood: logLikelihood(cloud, points, snrDb) });
  let [low, high] = [LOWEST_SNR_DB, HIGHEST_SNR_DB];
  let [left, right] = [fitAt(high - GOLDEN * (high - low)), fitAt(low + GOLDEN * (high - low))];
  while (high - low > resolutionDb) {
    if (left.logLikelihood > right.logLikelihood) {
      high = right.snrDb;
      [left, right] = [fitAt(high - GOLDEN * (high - low)), left];
    } else {
      low = left.snrDb;
      [left, right] = [right, fitAt(low + GOLDEN * (high - low))];
    }
  }
  return left.logLikelihood > right.logLikelihood ? left : right;
}

function logLikelihood({ positions, weights, spread = 0 }: Cloud, points: Series, snrDb: number): number {
  const noise = 1 / (1 + fromDb(snrDb));
  const amplitude = Math.sqrt(1 - noise);
  const distances = new Float64Array(points.length / 2);
  let total = -spread / noise;
  for (let at = 0; at < positions.length; at += 2) {
    let least = Infinity;
    for (let point = 0; point < distances.length; point++) {
      const re = positions[at]! - amplitude * points[2 * point]!;
      const im = positions[at + 1]! - amplitude * points[2 * point + 1]!;
      distances[point] = (re * re + im * im) / noise;
      if (distances[point]! < least) least = distances[point]!;
    }
    let sum = 0;
    for (let point = 0; point < distances.length; point++) {
      if (distances[point]! < least + 10) sum += Math.exp(least - distances[point]!);
    }
    total += (weights?.[at / 2] ?? 1) * (Math.log(sum / distances.length / noise) - least);
  }
  return total;
}

/** Of symbols with a mean power of 1. Mirrored into one quadrant and gathered in cells, so that many constellations can be tried quickly. */
export function foldedCloud(symbols: Series): Cloud {
  const cells = new Map<number, { re: number; im: number; count: number }>();
  for (let at = 0; at < symbols.length; at += 2) {
    const re = Math.abs(symbols[at]!);
    const im = Math.abs(symbols[at + 1]!);
    const key = Math.floor(re / CELL) * 4096 + Math.floor(im / CELL);
    const cell = cells.get(key) ?? { re: 0, im: 0, count: 0 };
    cell.re += re;
    cell.im += im;
    cell.count++;
    cells.set(key, cell);
  }
  const filled = [...cells.values()];
  return {
    positions: Float64Array.from(filled.flatMap(({ re, im, count }) => [re / count, im / count])),
    weights: Float64Array.from(filled, ({ count }) => count),
    spread: filled.reduce(
      (left, { re, im, count }) => left - (re * re + im * im) / count,
      symbols.length / 2,
    ),
  };
}
