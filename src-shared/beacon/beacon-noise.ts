import { frequencyAtHz, type Trace } from '../spectrum/trace';
import { mean, median, MEDIAN_DIFFERENCE_SIGMAS } from '../statistics';
import { fromDb } from '../units/decibels';

export interface Noise {
  meanMw: number;
  /** The scatter of one point, as a share of the mean. */
  scatter: number;
  /** How many times its mean the noise exceeds, as rarely as a normal variable exceeds this many sigmas. */
  ceiling(sigmas: number): number;
}

const MIN_POINTS = 16;
const BLOCK_RBWS = 4;
/** A block this far above the quiet ones holds a carrier, its skirt or a transponder's own noise. */
const LOUD_SIGMAS = 3.5;
/** On the scale of cube roots: 0.04 dB, the ripple of a floor that has no scatter left. */
const MIN_LOUD_SHARE = 0.003;
/** Points above this are spurs or telemetry sidebands. The robust scatter is itself noisy, hence the slack. */
const SPUR_SIGMAS = 6;

/** From points an RBW and a half apart, so that neither a slope nor the filter's smoothing distorts it. */
function relativeScatter(roots: number[], pointsPerRbw: number): number {
  const lag = Math.ceil(1.5 * pointsPerRbw);
  const differences = roots
    .slice(lag)
    .map((root, index) => (2 * Math.abs(root - roots[index]!)) / (root + roots[index]!));
  return (median(differences) ?? 0) / MEDIAN_DIFFERENCE_SIGMAS;
}

/** Grows a set from the quietest blocks. On an even floor it takes them all, and so has no bias. */
function quietPart(roots: number[], pointsPerRbw: number): number[] {
  const size = Math.max(4, Math.round(BLOCK_RBWS * pointsPerRbw));
  const count = Math.max(1, Math.round(roots.length / size));
  const edge = (block: number): number => Math.round((block * roots.length) / count);
  const blocks = Array.from({ length: count }, (_, block) => roots.slice(edge(block), edge(block + 1)));
  const levels = blocks.map(mean);
  const sigma = relativeScatter(roots, pointsPerRbw) / Math.sqrt(size / Math.max(1, pointsPerRbw));
  const slack = 1 + Math.max(MIN_LOUD_SHARE, LOUD_SIGMAS * sigma);

  let quiet = levels.toSorted((a, b) => a - b).slice(0, 2);
  for (let known = 0; known < quiet.length;) {
    known = quiet.length;
    const limit = slack * mean(quiet);
    quiet = levels.filter((level) => level <= limit);
  }
  const loudest = Math.max(...quiet);
  const isLoud = (block: number): boolean => (levels[block] ?? 0) > loudest;
  // The foot of a skirt is too low to be seen by itself.
  const clear = blocks.filter((_, block) => ![-1, 0, 1].some((step) => isLoud(block + step))).flat();
  return clear.length >= MIN_POINTS ? clear : blocks.filter((_, block) => !isLoud(block)).flat();
}

/**
 * The noise floor among the points at the frequencies allowed, without carriers or spurs. Null when they are
 * too few. The cube root of averaged noise power is nearly normal, whatever the count (Wilson and Hilferty).
 */
export function noiseFloor(
  trace: Trace,
  rbwHz: number,
  allows: (frequencyHz: number) => boolean,
): Noise | null {
  const allowed = Array.from(trace.levels, (level) => fromDb(level / 3)).filter(
    (root, index) => Number.isFinite(root) && root > 0 && allows(frequencyAtHz(trace, index)),
  );
  if (allowed.length < MIN_POINTS) return null;
  const pointsPerRbw = rbwHz / trace.stepHz;
  const roots = quietPart(allowed, pointsPerRbw);

  const middle = median(roots)!;
  const robustSigma = 1.4826 * median(roots.map((root) => Math.abs(root - middle)))!;
  const kept = roots.filter((root) => root <= middle + SPUR_SIGMAS * robustSigma);
  const center = mean(kept);
  const ownSigma = Math.sqrt(mean(kept.map((root) => (root / center - 1) ** 2)));
  // A few points that were picked for being low understate the scatter.
  const sigma =
    roots.length === allowed.length ? ownSigma : Math.max(ownSigma, relativeScatter(allowed, pointsPerRbw));
  const meanMw = mean(kept.map((root) => root ** 3));
  return { meanMw, scatter: 3 * sigma, ceiling: (sigmas) => (center * (1 + sigmas * sigma)) ** 3 / meanMw };
}
