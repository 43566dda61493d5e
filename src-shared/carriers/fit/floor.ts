import { clamp } from '../../statistics';
import { intervalAt } from '../numeric';
import type { PowerTrace } from '../power-trace';
import type { Cells } from './cells';
import { halfOccupied, type Outline } from './component';

/** The noise floor: straight lines between knots. */
export interface Floor {
  positions: number[];
  powers: number[];
  /** For each component, the knot under its centre. */
  centerKnots: number[];
  /** For each knot, the longest ripple length that holds between it and the knot before: short at a step. */
  stepLengths: number[];
}

/** Enough to follow the edges of transponder pedestals across a span. */
const KNOTS_PER_SPAN = 128;
/** In independent points: closer knots would only follow noise, and a long trace deserves more of them. */
const MIN_KNOT_SPACING = 3;
const MAX_KNOT_SPACING = 100;

/** A first guess at a roll-off may be too small by this much. */
const FOOT_MARGIN_SHARE = 0.05;

/** A first guess at an edge may be out by this share of the width. */
const KNOT_MARGIN_SHARE = 0.15;

/** About half a dB. */
const POOL_SIGMA = 0.12;

export function knotSpacingPoints({ power, scatter }: PowerTrace): number {
  const { correlationPoints } = scatter;
  return (
    correlationPoints *
    clamp(power.length / KNOTS_PER_SPAN / correlationPoints, MIN_KNOT_SPACING, MAX_KNOT_SPACING)
  );
}

/** Knots at both ends of the span, under each carrier's centre, and spread over each gap but its margins. */
function placeKnots(
  trace: PowerTrace,
  outlines: Outline[],
  marginShare: number,
): Pick<Floor, 'positions' | 'centerKnots'> {
  const spacing = knotSpacingPoints(trace);
  const lastPoint = trace.power.length - 1;
  const positions = [0];
  const place = (position: number): number => {
    if (position >= positions.at(-1)! + 1 && position <= lastPoint - 1) positions.push(position);
    return positions.length - 1;
  };
  const fillGap = (below: Outline | undefined, above: Outline | undefined): void => {
    let start = below ? Math.min(lastPoint, below.center + halfOccupied(below)) : 0;
    let end = above ? Math.max(0, above.center - halfOccupied(above)) : lastPoint;
    const room = Math.max(0, end - start) / 3;
    start += Math.min(room, marginShare * (below?.width ?? 0));
    end -= Math.min(room, marginShare * (above?.width ?? 0));
    const count = Math.max(1, Math.round((end - start) / spacing));
    for (let knot = 0; knot < count; knot++) {
      const position = start + ((knot + 0.5) * (end - start)) / count;
      if (position < (above?.center ?? Infinity) - 1) place(position);
    }
  };

  const centerKnots = outlines.map((outline, index) => {
    fillGap(outlines[index - 1], outline);
    return place(clamp(outline.center, 0, lastPoint - 1));
  });
  fillGap(outlines.at(-1), undefined);
  positions.push(lastPoint);
  return { positions, centerKnots };
}

/** The floor's power at a position, level beyond the outermost knots. */
export function floorPowerAt(floor: Pick<Floor, 'positions' | 'powers'>, position: number): number {
  const { positions, powers } = floor;
  if (positions.length === 1) return powers[0]!;
  const knot = intervalAt(positions, position);
  const share = clamp((position - positions[knot]!) / (positions[knot + 1]! - positions[knot]!), 0, 1);
  return powers[knot]! + share * (powers[knot + 1]! - powers[knot]!);
}

/** The cells that no carrier covers, pooled until each pool is steady enough to start the fit from. */
function uncoveredLevels(
  trace: PowerTrace,
  cells: Cells,
  outlines: Outline[],
): Pick<Floor, 'positions' | 'powers'> {
  const reaches = outlines.map(
    (outline) => halfOccupied(outline) + FOOT_MARGIN_SHARE * outline.width + trace.resolutionPoints,
  );
  const positions: number[] = [];
  const powers: number[] = [];
  let weight = 0;
  let positionSum = 0;
  let powerSum = 0;
  let lowestPower = Infinity;
  for (let cell = 0, next = 0; cell < cells.length; cell++) {
    const position = cells.positions[cell]!;
    lowestPower = Math.min(lowestPower, cells.powers[cell]!);
    while (next < outlines.length && outlines[next]!.center + reaches[next]! < position) next++;
    if (next < outlines.length && outlines[next]!.center - reaches[next]! < position) continue;
    weight += cells.weights[cell]!;
    positionSum += cells.weights[cell]! * position;
    powerSum += cells.weights[cell]! * cells.powers[cell]!;
    if (weight < 1 / POOL_SIGMA ** 2) continue;
    positions.push(positionSum / weight);
    powers.push(powerSum / weight);
    weight = positionSum = powerSum = 0;
  }
  if (positions.length > 0) return { positions, powers };
  return { positions: [0], powers: [weight > 0 ? powerSum / weight : lowestPower] };
}

function throughLevels(
  knots: Pick<Floor, 'positions' | 'centerKnots'>,
  levels: Pick<Floor, 'positions' | 'powers'>,
): Floor {
  const powers = knots.positions.map((position) => floorPowerAt(levels, position));
  return { ...knots, powers, stepLengths: powers.map(() => Infinity) };
}

/** An earlier floor on new knots, which now reach up to the fitted skirts. */
export function redrawFloor(trace: PowerTrace, earlier: Floor, outlines: Outline[]): Floor {
  return throughLevels(placeKnots(trace, outlines, 0), earlier);
}

/** A first floor, drawn through the gaps. It keeps away from the skirts, lest it take part of one for itself. */
export function guessFloor(trace: PowerTrace, cells: Cells, outlines: Outline[]): Floor {
  return throughLevels(
    placeKnots(trace, outlines, KNOT_MARGIN_SHARE),
    uncoveredLevels(trace, cells, outlines),
  );
}
