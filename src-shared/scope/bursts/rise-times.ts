import { mean } from '../../statistics';
import type { Burst } from '../results';
import type { Rise } from './rise-time';

/** Standard errors, as shares of the rise time: edges are averaged to reach the first, and dropped beyond the second. */
const [WANTED_ERROR, MAX_ERROR] = [0.03, 0.05];
/** Modulation leaves some edges smooth by chance. Those count only if most of the station's are. */
const MIN_SMOOTH_SHARE = 0.75;
const FEW_EDGES = 4;
const AGREEING_SIGMAS = 3;

export type RiseReading = Rise | 'modulated' | 'hidden';

/** The bursts that take one place in successive frames. */
function stationsOf(bursts: Burst[], repeats: Map<Burst, Burst>): Burst[][] {
  const later = new Set(repeats.values());
  return bursts
    .filter((burst) => !later.has(burst))
    .map((first) => {
      const station = [first];
      for (let next = repeats.get(first); next; next = repeats.get(next)) station.push(next);
      return station;
    });
}

function isMostlySmooth(readings: RiseReading[]): boolean {
  const modulated = readings.filter((each) => each === 'modulated').length;
  return modulated <= (1 - MIN_SMOOTH_SHARE) * readings.filter((each) => each !== 'hidden').length;
}

/** Weighted by the relative errors, since a fit that comes out short also claims a small error. */
function meanOf(rises: Rise[]): Rise {
  const weights = rises.map(({ length, sigma }) => 1 / Math.max(sigma / length, 1e-6) ** 2);
  const length = mean(rises.map((rise, index) => rise.length * weights[index]!)) / mean(weights);
  return { length, sigma: length / Math.sqrt(mean(weights) * rises.length) };
}

const errorOf = ({ length, sigma }: Rise): number => sigma / length;

/**
 * Sets each burst's `riseS`: its own where that is sure enough, or else the mean of its station, or else the mean
 * of all stations if they agree. Returns notes on what was done.
 */
export function setRiseTimes(
  readings: Map<Burst, RiseReading>,
  repeats: Map<Burst, Burst>,
  sampleRateHz: number,
): string[] {
  const allSmooth = isMostlySmooth([...readings.values()]);
  const stations = stationsOf([...readings.keys()], repeats).flatMap((bursts) => {
    const ofStation = bursts.map((burst) => readings.get(burst)!);
    const rises = ofStation.filter((each) => typeof each !== 'string');
    const counts = rises.length > 0 && isMostlySmooth(ofStation) && (allSmooth || bursts.length >= FEW_EDGES);
    return counts ? { bursts, edges: rises.length, rise: meanOf(rises) } : [];
  });
  const overall = meanOf(stations.map(({ rise }) => rise));
  const agreeing = new Set(
    stations.filter(
      ({ rise }) =>
        Math.abs(rise.length - overall.length) <= AGREEING_SIGMAS * errorOf(rise) * overall.length,
    ),
  );
  const doAgree = agreeing.size >= 0.95 * stations.length;

  const notes = new Set<string>();
  for (const station of stations) {
    const { bursts, edges, rise } = station;
    const standsAlone = edges === 1 || errorOf(rise) * Math.sqrt(edges) <= WANTED_ERROR;
    const needsOthers =
      errorOf(rise) > WANTED_ERROR && stations.length > 1 && doAgree && agreeing.has(station);
    const shared = needsOthers ? overall : rise;
    if (errorOf(shared) > MAX_ERROR) continue;
    if (needsOthers)
      notes.add(
        'Where a station’s edges are too noisy, its rise time is the mean of all stations, which agree within the noise.',
      );
    else if (!standsAlone)
      notes.add('Where one edge is too noisy, the rise time is the mean of that station’s bursts.');
    for (const burst of bursts) {
      const own = readings.get(burst)!;
      if (typeof own !== 'string')
        burst.riseS = (standsAlone && !needsOthers ? own : shared).length / sampleRateHz;
    }
  }
  if ([...readings.keys()].some(({ riseS, cut }) => riseS === null && !cut)) {
    notes.add('No rise time is given where noise, the modulation or the sample rate hides the edge.');
  }
  return [...notes];
}
