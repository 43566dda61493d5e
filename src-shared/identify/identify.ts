import type { Trace } from '../spectrum/trace';
import { compareSpectra, hasEnoughCarriers, type Comparison, type Outcome } from './compare';
import type { SavedSpectrum } from './saved-spectrum';

/** Two satellites whose agreements lie closer than this match alike. */
const CLEAR_LEAD = 0.15;
const BEST_FIRST: Outcome[] = ['match', 'too-regular', 'different', 'few-carriers', 'little-overlap'];

export type Verdict = 'match' | 'ambiguous' | 'none' | 'nothing-saved' | 'no-spectrum';

export interface Candidate extends SavedSpectrum {
  /** Null while there is no live spectrum. */
  comparison: Comparison | null;
}

export interface Identification {
  verdict: Verdict;
  /** Only for a match. */
  satellite: string | null;
  text: string;
  /** Best first. */
  candidates: Candidate[];
}

export function sameSatellite(a: string, b: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  return plain(a) === plain(b);
}

function whyNone(live: Trace, best: Outcome): string {
  if (best === 'little-overlap') return 'No saved spectrum covers enough of these frequencies.';
  if (!hasEnoughCarriers(live)) return 'Too few carriers show. Peak the dish, or widen the span.';
  return best === 'few-carriers'
    ? 'Too few carriers lie in the range that the saved spectra share with this one.'
    : 'The carriers fit no saved spectrum. This is another satellite or polarisation, or its traffic has changed.';
}

export function identify(live: Trace, saved: { entry: SavedSpectrum; trace: Trace }[]): Identification {
  const rank = ({ outcome, agreement }: Comparison): number => 2 * BEST_FIRST.indexOf(outcome) - agreement;
  const candidates = saved
    .map(({ entry, trace }) => ({ ...entry, comparison: compareSpectra(live, trace) }))
    .sort((a, b) => rank(a.comparison) - rank(b.comparison));
  const unnamed = (verdict: Verdict, text: string): Identification => ({
    verdict,
    satellite: null,
    text,
    candidates,
  });

  const [best] = candidates;
  if (!best)
    return unnamed(
      'nothing-saved',
      'No spectrum has been saved yet. Save one while the dish is on a known satellite.',
    );
  const { satellite, note, comparison } = best;
  if (comparison.outcome === 'too-regular')
    return unnamed(
      'ambiguous',
      `It fits ${satellite}, but any satellite with the same transponder raster could look like this.`,
    );
  if (comparison.outcome !== 'match') return unnamed('none', whyNone(live, comparison.outcome));

  const rival = candidates.find(
    (each) =>
      each.comparison.outcome === 'match' &&
      comparison.agreement - each.comparison.agreement < CLEAR_LEAD &&
      !sameSatellite(each.satellite, satellite),
  );
  if (rival) return unnamed('ambiguous', `${satellite} and ${rival.satellite} match alike.`);
  const text = `The spectrum matches ${satellite}${note === '' ? '' : ` (${note})`}.`;
  return { verdict: 'match', satellite, text, candidates };
}
