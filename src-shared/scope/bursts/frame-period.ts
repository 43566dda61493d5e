import { highest, mean } from '../../statistics';
import type { Burst } from '../results';

const MAX_BURSTS_PER_FRAME = 256;
const COMPARED_BURSTS = 2000;
const ANCHORS = 3;
const SAME_LEVEL_DB = 1;
/** Of a burst's length. */
const SAME_TIME_SHARE = 0.04;
const MIN_REPEATING_SHARE = 0.7;
/** A multiple of the frame repeats as well as the frame itself, and by chance a little better. */
const NEARLY_AS_GOOD = 0.9;

export interface Frame {
  periodS: number;
  /** Each burst that comes again a frame later, with that later burst. */
  repeats: Map<Burst, Burst>;
}

const lengthOf = ({ startS, endS }: Burst): number => endS - startS;

function frameAt(series: Burst[][], periodS: number, resolutionS: number): Frame & { share: number } {
  const repeats = new Map<Burst, Burst>();
  let expected = 0;
  for (const bursts of series) {
    let next = 0;
    for (const burst of bursts) {
      const slackS = SAME_TIME_SHARE * lengthOf(burst) + 3 * resolutionS;
      while (next < bursts.length && bursts[next]!.startS < burst.startS + periodS - slackS) next++;
      const later = bursts[next];
      if (!later) break;
      expected++;
      const isSame =
        later !== burst &&
        later.startS <= burst.startS + periodS + slackS &&
        Math.abs(lengthOf(later) - lengthOf(burst)) <= slackS &&
        Math.abs(later.level - burst.level) <= SAME_LEVEL_DB;
      if (isSame) repeats.set(burst, later);
    }
  }
  const measuredS = mean([...repeats].map(([burst, later]) => later.startS - burst.startS));
  return { periodS: measuredS, repeats, share: repeats.size < 2 ? 0 : repeats.size / expected };
}

/**
 * The shortest time after which bursts come again with the same level and length. Each series holds whole
 * bursts with no unknown time between them.
 */
export function findFrame(series: Burst[][], resolutionS: number): Frame | null {
  const longest = highest(series, ({ length }) => length) ?? [];
  const compared = series.map((bursts) =>
    bursts.slice(0, Math.ceil(COMPARED_BURSTS / series.length) + MAX_BURSTS_PER_FRAME),
  );
  const trials = longest.slice(0, ANCHORS).flatMap((anchor, index) =>
    longest.slice(index + 1, index + 1 + MAX_BURSTS_PER_FRAME).map(({ startS }) => {
      const { periodS, share, repeats } = frameAt(compared, startS - anchor.startS, resolutionS);
      return { periodS, share, count: repeats.size };
    }),
  );
  // A long period leaves few bursts to compare, and those may agree by chance.
  const mostRepeats = Math.max(0, ...trials.map(({ count }) => count));
  const tested = trials.filter(({ count }) => count >= mostRepeats / 2);
  const needed = Math.max(MIN_REPEATING_SHARE, ...tested.map(({ share }) => NEARLY_AS_GOOD * share));
  const periodS = Math.min(...tested.filter(({ share }) => share >= needed).map((each) => each.periodS));
  const frame = Number.isFinite(periodS) ? frameAt(series, periodS, resolutionS) : null;
  return frame?.share ? frame : null;
}
