import { meanPower, type PowerTrace } from '../power-trace';
import { contrastSigmas } from '../scatter';
import { GAUSSIAN_VARIANCE } from './cells';
import { halfOccupied, type Component } from './component';
import { floorPowerAt, type Floor } from './floor';
import { Skirt } from './skirt';

/** Carriers are planned with their skirts apart. Closer than this share of that, they overlap. */
const OVERLAP_SHARE = 0.4;
/** Noise does not cut a notch this deep into a top. */
const PROVEN_NOTCH_SIGMAS = 5.5;
/** How much better in χ² two carriers must explain the trace than one does: five sigmas. */
const PROVEN_GAIN = 25;

const TRIAL_ROLL_OFFS = [0.05, 0.2, 0.3, 0.4];
const TRIAL_EDGES = 12;
const MAX_TRIAL_BLOCKS = 100;

type Shape = Pick<Component, 'center' | 'width' | 'rollOff' | 'amplitude'>;

function meanOver({ power }: PowerTrace, center: number, width: number): number {
  const start = Math.round(center - (width - 1) / 2);
  return meanPower(power, start, start + Math.round(width));
}

/** Whether the two could be pieces of one carrier: they overlap, or nothing dips between them. */
function mayBeFragments(trace: PowerTrace, lower: Component, upper: Component): boolean {
  // The notch is judged where the seeds were; an unsettled fit may have closed over it.
  const [before, after] = [lower.expected, upper.expected];
  const narrowest = Math.max(1, Math.min(before.width, after.width));
  const seedGap = after.center - before.center - (before.width + after.width) / 2;
  if (seedGap > narrowest) return false;

  const notchPoints = Math.max(seedGap, trace.resolutionPoints);
  const notchPower = meanOver(trace, before.center + (before.width + seedGap) / 2, notchPoints);
  const weakerTop = Math.min(
    meanOver(trace, before.center, before.width),
    meanOver(trace, after.center, after.width),
  );
  if (notchPower === 0 || weakerTop === 0) return false;
  if (notchPower > weakerTop) return true;
  if (contrastSigmas(trace.scatter, weakerTop, narrowest, notchPower, notchPoints) > PROVEN_NOTCH_SIGMAS)
    return false;
  const gap = upper.center - lower.center - (lower.width + upper.width) / 2;
  return gap < (OVERLAP_SHARE * (lower.rollOff * lower.width + upper.rollOff * upper.width)) / 2;
}

/**
 * Gives the χ² of the points from `start` to `end` about a floor with some shapes on it. Counting stops
 * once it has passed `enough`, as most trials soon do.
 */
function devianceOver(
  { power, scatter, resolutionPoints }: PowerTrace,
  floorPower: number,
  start: number,
  end: number,
): (shapes: Shape[], enough: number) => number {
  const blockPoints = Math.ceil(Math.max(resolutionPoints / 2, (end - start) / MAX_TRIAL_BLOCKS));
  const blurVariance = GAUSSIAN_VARIANCE * resolutionPoints ** 2 + (blockPoints ** 2 - 1) / 12;
  const weight = blockPoints / (scatter.relativeVariance * scatter.correlationPoints);
  const blockPowers: number[] = [];
  for (let from = start; from < end; from += blockPoints)
    blockPowers.push(meanPower(power, from, from + blockPoints));
  const skirt = new Skirt();
  return (shapes, enough) => {
    let sum = 0;
    for (let block = 0; block < blockPowers.length && sum <= enough; block++) {
      const position = start + block * blockPoints + (blockPoints - 1) / 2;
      let model = floorPower;
      for (const { center, width, rollOff, amplitude } of shapes) {
        skirt.evaluate(width / 2 - Math.abs(position - center), rollOff * width, blurVariance);
        model += amplitude * skirt.height;
      }
      const ratio = blockPowers[block]! / model;
      if (ratio > 0) sum += 2 * weight * (ratio - 1 - Math.log(ratio));
    }
    return sum;
  };
}

/** The main carrier stretched over the piece, if that explains the trace about as well as both do. */
function stretchedOver(
  trace: PowerTrace,
  floorPower: number,
  main: Component,
  piece: Component,
): Shape | null {
  const side = Math.sign(piece.center - main.center);
  const [start, end] = [main.center, piece.center + side * halfOccupied(piece)]
    .map(Math.round)
    .sort((a, b) => a - b) as [number, number];
  const mostAdded = Math.max(0, Math.abs(piece.center - main.center) + (piece.width - main.width) / 2);
  const deviance = devianceOver(trace, floorPower, start, end);
  let best: Shape | null = null;
  let bestDeviance = deviance([main, piece], Infinity) + PROVEN_GAIN * main.misfit;
  for (let trial = 0; trial <= TRIAL_EDGES; trial++) {
    const added = (mostAdded * trial) / TRIAL_EDGES;
    for (const rollOff of TRIAL_ROLL_OFFS) {
      const shape = {
        center: main.center + (side * added) / 2,
        width: main.width + added,
        rollOff,
        amplitude: main.amplitude,
      };
      const trialDeviance = deviance([shape], bestDeviance);
      if (trialDeviance < bestDeviance) [best, bestDeviance] = [shape, trialDeviance];
    }
  }
  return best;
}

/** Noise can put a notch in a top or a shelf on a skirt. This puts the pieces together again. */
export function joinFragments(trace: PowerTrace, components: Component[], floor: Floor): Component[] {
  const joined: Component[] = [];
  for (const upper of components) {
    const lower = joined.at(-1);
    const floorPower = floorPowerAt(floor, upper.center - upper.width / 2);
    if (lower !== undefined && mayBeFragments(trace, lower, upper)) {
      const [main, piece] = lower.width > upper.width ? [lower, upper] : [upper, lower];
      const whole = stretchedOver(trace, floorPower, main, piece);
      if (whole !== null) {
        const expected = { ...main.expected, center: whole.center, width: whole.width };
        joined[joined.length - 1] = Object.assign(main, whole, { expected });
        continue;
      }
    }
    joined.push(upper);
  }
  return joined;
}
