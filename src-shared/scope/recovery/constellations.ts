import { correlation, meanPower, type Series, TURN, withUnitPower } from '../../dsp/complex-series';
import type { Modulation } from '../results';

export const ORDERS: Record<Modulation, number> = { BPSK: 2, QPSK: 4, '8PSK': 8 };

function ring(count: number, radius = 1, stepsTurned = 0): number[] {
  return Array.from({ length: count }, (_, at) => (TURN * (at + stepsTurned)) / count).flatMap((angle) => [
    radius * Math.cos(angle),
    radius * Math.sin(angle),
  ]);
}

function grid(columns: number, rows: number): number[] {
  return Array.from({ length: columns * rows }, (_, at) => [
    (at % columns) - (columns - 1) / 2,
    Math.floor(at / columns) - (rows - 1) / 2,
  ]).flat();
}

const pointsOf = (...parts: number[][]): Series => withUnitPower(Float64Array.from(parts.flat()));

/** The first point is on the positive I axis. */
export const pskPoints = (order: number): Series => pointsOf(ring(order));

/** A steady amplitude with no preferred phase: frequency modulation, or a carrier that is not locked. */
export const CIRCLE = pointsOf(ring(32));

/** Constellations that must not be taken for PSK. Each is its own mirror image in both axes. */
export const OTHER_CONSTELLATIONS: Series[] = [
  pointsOf(grid(4, 4)),
  pointsOf(grid(4, 1)),
  pointsOf(grid(4, 2)),
  pointsOf(ring(4, 1, 0.5), ring(4, 1.93)),
  pointsOf(ring(4, 1, 0.5), ring(12, 2.85, 0.5)),
  pointsOf(ring(4, 1, 0.5), ring(12, 2.72, 0.5), ring(16, 4.87)),
];

/** Which point of `pskPoints` is nearest. */
export function decisionAt(symbols: Series, at: number, order: number): number {
  return Math.round((Math.atan2(symbols[2 * at + 1]!, symbols[2 * at]!) * order) / TURN) & (order - 1);
}

export function nearestPoints(symbols: Series, order: number): Series {
  const points = pskPoints(order);
  const nearest = new Float64Array(symbols.length);
  for (let at = 0; at < symbols.length / 2; at++) {
    const point = decisionAt(symbols, at, order);
    nearest[2 * at] = points[2 * point]!;
    nearest[2 * at + 1] = points[2 * point + 1]!;
  }
  return nearest;
}

/** As a share of the symbols' power. */
export function decisionError(symbols: Series, order: number): number {
  return 1 - correlation(symbols, nearestPoints(symbols, order))[0] ** 2 / meanPower(symbols);
}
