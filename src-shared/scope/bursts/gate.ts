import { median } from '../../statistics';
import { fromDb, toDb } from '../../units/decibels';
import { floorOf, MIN_SIGMAS, roundnessAt, sigmasAt, withoutDoubtfulRuns } from './edge-tests';
import type { Envelope } from './envelope';
import { isOn, RunFinder, type Runs } from './runs';

const MIN_STEP_DB = 0.75;
const MAX_THRESHOLDS = 40;
const MAX_RANGE_DB = 80;
const LEVEL_BLOCK_CELLS = 8;
const MIN_PERSISTENCE = 3;
const PERSISTENCE_STEP = 1.5;
const [FIRST_LOOK_EDGES, TESTED_EDGES] = [15, 1000];
const DOUBTFUL_EDGE_COST = 2;
const MAX_ROUNDNESS = 0.16;
/** Clicks may outnumber the bursts, but fill far less time than they do. */
const CLICK_SHARE = 0.03;
const MAX_BURSTY_DUTY = 0.9;

/** What divides a recording into bursts and pauses. */
export interface Gate {
  threshold: number;
  persistence: number;
}

interface Trial extends Gate {
  /** The edges that stand out, less a cost for those that do not. */
  score: number;
  sigmas: number;
  duty: number;
  hasWholeBurst: boolean;
}

function thresholdsFor(envelope: Envelope): number[] {
  let [least, most] = [Infinity, 0];
  for (let at = 0; at + LEVEL_BLOCK_CELLS <= envelope.length; at += LEVEL_BLOCK_CELLS) {
    const power = envelope.mean(at, at + LEVEL_BLOCK_CELLS);
    if (power > 0) least = Math.min(least, power);
    most = Math.max(most, power);
  }
  if (most === 0) return [];
  const rangeDb = Math.min(MAX_RANGE_DB, toDb(most / least) + MIN_STEP_DB);
  const count = Math.min(MAX_THRESHOLDS, Math.ceil(rangeDb / MIN_STEP_DB));
  return Array.from({ length: count }, (_, index) => most / fromDb((rangeDb * (index + 1)) / count));
}

/** Up to `most` of the edges, spread by the golden ratio so as not to fall in step with a frame. */
function someEdges({ bounds }: Runs, most: number): number[] {
  const edges = bounds.length - 2;
  return Array.from({ length: Math.min(edges, most) }, (_, index) =>
    edges <= most ? index + 1 : 1 + Math.floor(((index * 0.618034) % 1) * edges),
  );
}

function judge(envelope: Envelope, runs: Runs, gate: Gate): Trial | null {
  const { bounds, startsOn } = runs;
  const floor = floorOf(envelope, runs);
  const sigmasOf = (edge: number): number => sigmasAt(envelope, runs, edge, floor);
  if (median(someEdges(runs, FIRST_LOOK_EDGES).map(sigmasOf))! < MIN_SIGMAS) return null;
  const edges = someEdges(runs, TESTED_EDGES);
  const sigmas = edges.map(sigmasOf);
  const doubtful = sigmas.filter((each) => each < MIN_SIGMAS).length / edges.length;
  const score = (bounds.length - 2) * (1 - doubtful * (1 + DOUBTFUL_EDGE_COST));
  if (score <= 0 || median(edges.map((edge) => roundnessAt(envelope, runs, edge)))! > MAX_ROUNDNESS)
    return null;
  const onCells = bounds.reduce(
    (sum, end, edge) => (edge > 0 && isOn(runs, edge - 1) ? sum + end - bounds[edge - 1]! : sum),
    0,
  );
  const hasWholeBurst = bounds.length >= (startsOn ? 5 : 4);
  return { ...gate, score, sigmas: median(sigmas)!, duty: onCells / envelope.length, hasWholeBurst };
}

/** Tries every level and time scale, and takes the gate that gives the most sure edges. Null if none gives any. */
export function chooseGate(envelope: Envelope): Gate | null {
  const finder = new RunFinder(envelope);
  const trials: Trial[] = [];
  for (const threshold of thresholdsFor(envelope)) {
    finder.setThreshold(threshold);
    for (let persistence = MIN_PERSISTENCE, before = Infinity; before > 0; persistence *= PERSISTENCE_STEP) {
      const edges = finder.keepPersistent(persistence);
      const isWorthJudging = edges > 0 && edges < before && edges < envelope.length / LEVEL_BLOCK_CELLS;
      const trial = isWorthJudging && judge(envelope, finder.runs(), { threshold, persistence });
      if (trial) trials.push(trial);
      before = edges;
    }
  }
  const duties = trials
    .filter((each) => each.hasWholeBurst && each.duty < MAX_BURSTY_DUTY)
    .map(({ duty }) => duty);
  const leastDuty = CLICK_SHARE * Math.max(0, ...duties);
  return (
    trials
      .filter(({ duty }) => duty >= leastDuty)
      .sort((a, b) => b.score - a.score || b.sigmas - a.sigmas)[0] ?? null
  );
}

export function applyGate(envelope: Envelope, { threshold, persistence }: Gate): Runs {
  const finder = new RunFinder(envelope);
  finder.setThreshold(threshold);
  finder.keepPersistent(persistence);
  return withoutDoubtfulRuns(envelope, finder.runs());
}
