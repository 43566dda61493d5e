import { clamp, lowest } from '../statistics';
import { fromDb, toDb } from '../units/decibels';
import type { Outline } from './outline';

const MIN_TURN_DB = 0.8;
const TURN_SCATTERS = 4;
const MIN_FIRM_DB = 2;
const FIRM_SCATTERS = 7;
/** Height² over width, in dB²/MHz. A carrier of 3 dB may take 6 MHz to rise; ripple is lower and slower. */
const MIN_FIRM_SHARPNESS = 1.5;
/** Such as 6 dB in 6 MHz, which not even a badly mismatched cable makes. */
const MIN_BOLD_SHARPNESS = 6;
/** A rise and a fall closer than this many cells are a tone, which may be the receiver's own spur. */
const TONE_CELLS = 2.7;
/** Stretches of an edge, as shares of its height. */
const PARTS = [
  [0.1, 0.5],
  [0.3, 0.7],
  [0.5, 0.9],
] as const;

/** How far along a raised-cosine edge a share of its height is reached. */
const placeOf = (share: number): number => Math.acos(1 - 2 * share) / Math.PI;

/** The side of a carrier. It is placed at half power, which neither gain, fade nor RBW moves. */
export interface Edge {
  frequencyHz: number;
  widthHz: number;
  rising: boolean;
  /** The powers on its two sides. */
  low: number;
  high: number;
}

/** Whether an edge of this height could be neither noise nor ripple. */
export function isFirm(heightDb: number, widthHz: number, scatterDb: number): boolean {
  return (
    heightDb >= Math.max(MIN_FIRM_DB, FIRM_SCATTERS * scatterDb) &&
    heightDb ** 2 >= (MIN_FIRM_SHARPNESS * widthHz) / 1e6
  );
}

export function isBold({ low, high, widthHz }: Edge): boolean {
  return toDb(high / low) ** 2 >= (MIN_BOLD_SHARPNESS * widthHz) / 1e6;
}

/** The troughs and crests, by turns, between which the power changes by at least this ratio. */
function turningPoints(powers: Float64Array, ratio: number): number[] {
  const turns: number[] = [];
  let [lowest, highest, direction] = [0, 0, 0];
  for (let cell = 1; cell < powers.length; cell++) {
    const power = powers[cell]!;
    if (power < powers[lowest]!) lowest = cell;
    if (power > powers[highest]!) highest = cell;
    if (direction <= 0 && power > ratio * powers[lowest]!) {
      turns.push(lowest);
      [direction, highest] = [1, cell];
    } else if (direction >= 0 && ratio * power < powers[highest]!) {
      turns.push(highest);
      [direction, lowest] = [-1, cell];
    }
  }
  return [...turns, direction > 0 ? highest : lowest];
}

function edgeBetween({ powers, startHz, cellHz }: Outline, from: number, to: number): Edge {
  const rising = powers[to]! > powers[from]!;
  // Counting the cells short of a level places its crossing even where noise crosses it several times.
  const crossing = (first: number, last: number, level: number): number => {
    let at = first;
    for (let cell = first; cell < last; cell++) {
      const [a, b] = [powers[cell]!, powers[cell + 1]!];
      const below = a === b ? Number(a < level) : clamp((level - Math.min(a, b)) / Math.abs(b - a), 0, 1);
      at += rising ? below : 1 - below;
    }
    return at;
  };
  // The steepest part gives the width: pedestals, sloping tops and ripple would stretch the whole.
  const measure = (first: number, last: number): { middle: number; cells: number } => {
    const at = (share: number): number =>
      crossing(first, last, powers[first]! + share * (powers[last]! - powers[first]!));
    const parts = PARTS.map(([lower, upper]) => {
      const begins = at(lower);
      const cells = (at(upper) - begins) / (placeOf(upper) - placeOf(lower));
      return { middle: begins + cells * (0.5 - placeOf(lower)), cells };
    });
    return lowest(parts, ({ cells }) => cells)!;
  };
  // The turning points may lie far away, on the ripple of a long top or floor.
  const rough = measure(from, to);
  const first = Math.max(from, Math.floor(rough.middle - 0.8 * rough.cells));
  const last = Math.min(to, Math.ceil(rough.middle + 0.8 * rough.cells));
  const middle = crossing(first, last, (powers[first]! + powers[last]!) / 2);
  const { cells } = measure(first, last);
  return {
    frequencyHz: startHz + middle * cellHz,
    widthHz: Math.max(1, cells) * cellHz,
    rising,
    low: powers[rising ? first : last]!,
    high: powers[rising ? last : first]!,
  };
}

/** By rising frequency, faint ones included. */
export function edgesOf(outline: Outline): Edge[] {
  const turnDb = Math.max(MIN_TURN_DB, TURN_SCATTERS * outline.scatterDb);
  const turns = turningPoints(outline.powers, fromDb(turnDb));
  const edges = turns.slice(1).map((to, index) => edgeBetween(outline, turns[index]!, to));
  const isTone = (rise?: Edge, fall?: Edge): boolean =>
    rise?.rising === true &&
    fall !== undefined &&
    fall.frequencyHz - rise.frequencyHz < TONE_CELLS * outline.cellHz;
  return edges.filter(
    (edge, index) =>
      toDb(edge.high / edge.low) > MIN_TURN_DB / 2 &&
      !isTone(edge, edges[index + 1]) &&
      !isTone(edges[index - 1], edge),
  );
}
