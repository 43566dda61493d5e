import { bandAround, coversBand } from '../spectrum/band-power';
import { lowest, mean, sum } from '../statistics';
import { toDb } from '../units/decibels';
import { formatFrequency, formatQuantity } from '../units/format';
import { middleOf, overlap, widthOf } from './bands';
import { FLOOR_REMEDY } from './check-mask';
import { termDensity, totalDensity, type Term } from './distortion';
import { densityIn4kHz, hasData, slicesOf, type Slice } from './levels';
import { decidingMargin, ratioAboveFloor, verdictOn } from './margins';
import type { IntermodResult, Product } from './result';
import { footprint, type NamedCarrier, type Scene } from './scene';

/** A product is read across its crest, where it is within 0.2 dB of its peak. */
const CREST_WIDTHS = 0.15;
const CREST_SLICES = 6;
const MIN_CLEAR_SLICES = 2;
/** Sixteen carriers make 1,920 products, of which only the strongest can be the worst. */
const MAX_CLEAR = 48;
const MAX_OTHERS = 16;

interface Prediction {
  term: Term<NamedCarrier>;
  product: Product;
  crest: Slice[];
}

function predict({ trace, carriers }: Scene, term: Term<NamedCarrier>): Prediction {
  const [a, b, c] = term.parents;
  const { centerHz } = term;
  const crestBand = bandAround(centerHz, CREST_WIDTHS * 2 * term.halfWidthHz);
  const near = carriers.map((each) => footprint(trace, each)).filter((each) => overlap(each, crestBand));
  const crest = slicesOf(trace, crestBand, widthOf(crestBand) / CREST_SLICES).filter(
    (slice) => hasData(slice) && !near.some((each) => overlap(each, slice)),
  );
  const obscured = coversBand(trace, crestBand) && near.length > 0 ? 'hidden' : 'outside';
  const product: Product = {
    ...bandAround(centerHz, sum(term.parents.map((parent) => widthOf(parent.occupied)))),
    centerHz,
    parents: `${a === b ? `2 × ${a.name}` : `${a.name} + ${b.name}`} − ${c.name}`,
    place: crest.length >= MIN_CLEAR_SLICES ? 'clear' : obscured,
    reading: null,
  };
  return { term, product, crest };
}

export function describeRatio({ worst, limitDb }: Pick<IntermodResult, 'worst' | 'limitDb'>): string {
  if (!worst?.reading) return 'No product can be measured.';
  const ratio = `${worst.reading.atLeast ? 'at least ' : ''}${formatQuantity(worst.reading.valueDb, 1, 'dB')}`;
  const where = formatFrequency(worst.centerHz, widthOf(worst) / 100);
  return `C/IM ${ratio} against a limit of ${formatQuantity(limitDb, 1, 'dB')}: ${worst.parents} at ${where}.`;
}

/** The weakest carrier's density against that of each third-order product. Null for fewer than two carriers. */
export function checkIntermod(scene: Scene, limitDb: number): IntermodResult | null {
  const { trace, floor, carriers, terms } = scene;
  if (carriers.length < 2) return null;
  const weakest = lowest(carriers, (carrier) => carrier.top)!;
  const regrowth = terms.filter((term) => term.regrowthOf !== null);
  const predictions = terms
    .filter((term) => term.regrowthOf === null)
    .map((term) => ({ ...predict(scene, term), peak: termDensity(term, term.centerHz) }))
    .sort((a, b) => b.peak - a.peak);
  const clear = predictions.filter(({ product }) => product.place === 'clear').slice(0, MAX_CLEAR);
  const others = predictions.filter(({ product }) => product.place !== 'clear');

  const margins = clear.map(({ product, crest, peak }) => {
    const power = mean(crest.map((slice) => slice.power));
    const atHz = mean(crest.map(middleOf));
    const ratio = ratioAboveFloor(weakest.top, power, floor.power, limitDb);
    const inShoulder = totalDensity(regrowth, atHz) > totalDensity(terms, atHz) / 2;
    const atLeast = ratio.atLeast || inShoulder;
    const density = densityIn4kHz(trace, power);
    product.reading = { valueDb: ratio.valueDb, atLeast, level: toDb(power), densityIn4kHz: density };
    // Overlapping products read alike, and the reading is named for the one that gives most of it.
    const leads = clear.every((other) => termDensity(other.term, product.centerHz) <= 1.001 * peak);
    return { valueDb: ratio.valueDb - limitDb, atLeast, product, leads, inShoulder };
  });
  const margin = decidingMargin(margins.filter((each) => each.leads));
  const result = {
    limitDb,
    limitLevel: toDb(weakest.top) - limitDb,
    weakest: { name: weakest.name, densityIn4kHz: densityIn4kHz(trace, weakest.top) },
    products: [...clear, ...others.slice(0, MAX_OTHERS)].map(({ product }) => product),
    hiddenCount: others.filter(({ product }) => product.place === 'hidden').length,
    worst: margin?.product ?? null,
    marginDb: margin?.valueDb ?? null,
    marginAtLeast: margin?.atLeast ?? false,
  };

  const verdict = margin ? verdictOn(margin) : 'cannot-tell';
  if (verdict !== 'cannot-tell') return { ...result, verdict, cause: null, reason: describeRatio(result) };
  if (margin && !margin.inShoulder) {
    const reason = `The analyzer’s floor hides the products. ${FLOOR_REMEDY}`;
    return { ...result, verdict, cause: 'floor', reason };
  }
  return margin || result.hiddenCount > 0
    ? {
        ...result,
        verdict,
        cause: 'neighbours',
        reason: 'The carriers and their shoulders hide the products.',
      }
    : { ...result, verdict, cause: 'sweep', reason: 'The products lie outside the sweep.' };
}
