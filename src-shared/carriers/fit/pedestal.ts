import { highest } from '../../statistics';
import { meanPower, type PowerTrace } from '../power-trace';
import { GAUSSIAN_VARIANCE } from './cells';
import { halfOccupied, type Component } from './component';
import { Skirt } from './skirt';
import { SkylineMatrix } from './skyline-matrix';

/** A carrier fitted again, on a pedestal that ends about where its skirts do. */
export interface OnPedestal extends Pick<Component, 'amplitude' | 'width' | 'rollOff'> {
  /** The floor and the pedestal together, and the relative sigma of that. */
  floorPower: number;
  floorSigma: number;
}

/** The trace must be free of neighbours for this far beyond each foot of the carrier. */
export const PEDESTAL_REACH_HZ = 3e6;
/** Where the pedestal's half-power edge is tried, from the fitted foot, which it has drawn outward. */
const TRIAL_EDGES_HZ = Array.from({ length: 21 }, (_, trial) => (trial - 5) * 0.1e6);
/** A transponder's filter falls over about this much. */
const EDGE_WIDTH_HZ = 1e6;
const BLOCK_HZ = 0.25e6;
/** Blocks start on the top, this many symbol rates from the centre. */
const FIRST_BLOCK_SHARE = 0.3;

/** A pedestal is seldom more than 3 dB high: as a share of the floor, its sigma before the fit. */
const HEIGHT_SIGMA = 0.5;
/** The gain in χ² that proves a pedestal: three sigmas. */
const PROVEN_GAIN = 9;
/** One trial that gains less than this spares the others. */
const PROMISING_GAIN = 4;
/** The foot of a skirt is far from linear in the roll-off, so one step overshoots. */
const ROUNDS = 3;

/** The unknowns, in order. The pedestal is last, so that the others can be solved for alone. */
const [FLOOR, AMPLITUDE, WIDTH, SKIRT_WIDTH, PEDESTAL] = [0, 1, 2, 3, 4];

interface Block {
  distance: number;
  /** The model's derivatives and the residual, each over the block's sigma. */
  terms: number[];
  residual: number;
  perSigma: number;
}

function blockSize({ source, resolutionPoints }: PowerTrace): { points: number; blurVariance: number } {
  const points = Math.ceil(BLOCK_HZ / source.stepHz);
  return { points, blurVariance: GAUSSIAN_VARIANCE * resolutionPoints ** 2 + (points ** 2 - 1) / 12 };
}

/** Both skirts laid over each other, which cancels the carrier's tilt, its centre and the floor's slope. */
function foldSkirts(trace: PowerTrace, carrier: Component, floorPower: number): Block[] {
  const { points, blurVariance } = blockSize(trace);
  const { power, scatter, source } = trace;
  const { center, width, rollOff, amplitude, misfit } = carrier;
  const sigma = Math.sqrt((misfit * scatter.relativeVariance * scatter.correlationPoints) / (2 * points));
  const reach = halfOccupied(carrier) + PEDESTAL_REACH_HZ / source.stepHz;
  const middle = Math.round(2 * center) / 2;
  const skirt = new Skirt();
  const blocks: Block[] = [];
  for (
    let start = Math.round(center + FIRST_BLOCK_SHARE * width);
    start + points < center + reach;
    start += points
  ) {
    const upper = meanPower(power, start, start + points);
    const lower = meanPower(power, 2 * middle - start - points + 1, 2 * middle - start + 1);
    if (upper === 0 || lower === 0) continue;
    const distance = start + (points - 1) / 2 - middle;
    skirt.evaluate(width / 2 - distance, rollOff * width, blurVariance);
    const model = floorPower + amplitude * skirt.height;
    const perSigma = 1 / (sigma * model);
    const scale = amplitude * perSigma;
    const terms = [
      perSigma,
      skirt.height * perSigma,
      (scale * skirt.perOffset) / 2,
      scale * skirt.perWidth,
      0,
    ];
    blocks.push({ distance, terms, residual: ((upper + lower) / 2 - model) * perSigma, perSigma });
  }
  return blocks;
}

interface Solution {
  steps: Float64Array;
  /** The fall in χ². */
  gain: number;
  matrix: SkylineMatrix;
}

/** One least-squares step in the first `count` unknowns. */
function solve(blocks: Block[], count: number, heightSigma: number): Solution {
  const matrix = new SkylineMatrix(new Int32Array(count));
  const steps = new Float64Array(count);
  for (const { terms, residual } of blocks) {
    for (let row = 0; row < count; row++) {
      steps[row]! += terms[row]! * residual;
      const offset = matrix.rowOffsets[row]!;
      for (let column = 0; column <= row; column++)
        matrix.values[offset + column]! += terms[row]! * terms[column]!;
    }
  }
  if (count > PEDESTAL) matrix.add(PEDESTAL, PEDESTAL, 1 / heightSigma ** 2);
  matrix.factorize();
  return { steps, gain: matrix.solve(steps), matrix };
}

/** The step that adds a pedestal, with its edge at the best of these distances from the centre. */
function addPedestal(trace: PowerTrace, blocks: Block[], edges: number[], heightSigma: number): Solution {
  const { blurVariance } = blockSize(trace);
  const skirt = new Skirt();
  const trials = edges.map((edge) => {
    for (const block of blocks) {
      skirt.evaluate(edge - block.distance, EDGE_WIDTH_HZ / trace.source.stepHz, blurVariance);
      block.terms[PEDESTAL] = skirt.height * block.perSigma;
    }
    return solve(blocks, PEDESTAL + 1, heightSigma);
  });
  return highest(trials, ({ gain }) => gain)!;
}

function stepped(carrier: Component, steps: Float64Array): Component {
  const width = carrier.width + steps[WIDTH]!;
  const rollOff = Math.max(0, carrier.rollOff * carrier.width + steps[SKIRT_WIDTH]!) / width;
  return { ...carrier, amplitude: carrier.amplitude + steps[AMPLITUDE]!, width, rollOff };
}

/**
 * A pedestal that reaches just past a carrier's feet passes for a little more roll-off. With enough averaging
 * the shape of the skirts tells the two apart; until then this returns null.
 */
export function fitPedestal(trace: PowerTrace, carrier: Component, floorPower: number): OnPedestal | null {
  const heightSigma = HEIGHT_SIGMA * floorPower;
  const foot = halfOccupied(carrier);
  const blocks = foldSkirts(trace, carrier, floorPower);
  const gainWithout = solve(blocks, PEDESTAL, heightSigma).gain;
  if (addPedestal(trace, blocks, [foot], heightSigma).gain < gainWithout + PROMISING_GAIN) return null;

  const edges = TRIAL_EDGES_HZ.map((edgeHz) => foot + edgeHz / trace.source.stepHz);
  let solution = addPedestal(trace, blocks, edges, heightSigma);
  if (solution.gain < gainWithout + PROVEN_GAIN) return null;
  let fitted = stepped(carrier, solution.steps);
  for (let round = 1; round < ROUNDS; round++) {
    solution = addPedestal(trace, foldSkirts(trace, fitted, floorPower), edges, heightSigma);
    fitted = stepped(fitted, solution.steps);
  }

  const { steps, matrix } = solution;
  const rise = steps[FLOOR]! + steps[PEDESTAL]!;
  if (!(steps[PEDESTAL]! > 0 && rise > 0 && rise < floorPower)) return null;
  matrix.invert();
  const variance =
    matrix.get(FLOOR, FLOOR) + matrix.get(PEDESTAL, PEDESTAL) + 2 * matrix.get(FLOOR, PEDESTAL);
  const { amplitude, width, rollOff } = fitted;
  return {
    amplitude,
    width,
    rollOff,
    floorPower: floorPower + rise,
    floorSigma: Math.sqrt(variance) / (floorPower + rise),
  };
}
