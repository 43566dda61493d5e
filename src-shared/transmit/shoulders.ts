import type { Band } from '../spectrum/band-power';
import { highest, mean, sum } from '../statistics';
import { fromDb, toDb } from '../units/decibels';
import { middleOf, overlap, widthOf } from './bands';
import { totalDensity } from './distortion';
import { hasData, slicesOf, type Slice } from './levels';
import { sliceWidthHz, type OnAir } from './locate';
import { ratioAboveFloor } from './margins';
import { levelOnLineDb, maskChannels, maskLines, SIDES, type Mask, type Side } from './mask';
import type { Figure, Shoulder, Violation } from './result';
import { footprint, smearHz, type Scene } from './scene';

export interface Margin extends Figure {
  side: Side;
  /** On the carrier itself, where more drive changes nothing. */
  inBand: boolean;
}

export interface ShapeReading extends Record<Side, Shoulder | null> {
  margins: Margin[];
  violations: Violation[];
}

interface SharedSlice extends Slice {
  visible: boolean;
  onCarrier: boolean;
  /** The predicted distortion here: this carrier's regrowth, and all of it. */
  own: number;
  total: number;
}

/** With less of a side channel in view than this, it has no figure. */
const MIN_VISIBLE_SHARE = 0.1;
/** Far from a carrier its regrowth is of higher orders, which the prediction leaves out. */
const FAR_REGROWTH = fromDb(-40);
/** Slices that scatter more than this break a mask only by three sigmas. */
const STEADY_SIGMA_DB = 0.5;

function sharedSlices(scene: Scene, carrier: OnAir, mask: Mask, band: Band): SharedSlice[] {
  const { trace, terms } = scene;
  const sliceHz = sliceWidthHz(trace, mask);
  const covered = scene.carriers.filter((other) => other !== carrier).map((other) => footprint(trace, other));
  const ownTerms = terms.filter((term) => term.regrowthOf === carrier);
  const far = FAR_REGROWTH * totalDensity(ownTerms, carrier.centerHz);
  // A wide filter smears the carrier's own skirt into the first slices, where it would pass for regrowth.
  const smeared = smearHz(trace) > sliceHz / 3;
  return slicesOf(trace, band, sliceHz).map((slice) => {
    const onCarrier = Math.abs(middleOf(slice) - carrier.centerHz) < widthOf(carrier.occupied) / 2;
    const inSmear = smeared && !onCarrier && overlap(slice, footprint(trace, carrier));
    return {
      ...slice,
      visible: hasData(slice) && !inSmear && !covered.some((each) => overlap(each, slice)),
      onCarrier,
      own: far + totalDensity(ownTerms, middleOf(slice)),
      total: far + totalDensity(terms, middleOf(slice)),
    };
  });
}

const ownShare = (slice: SharedSlice): number => (slice.onCarrier ? 1 : slice.own / slice.total);

/**
 * What is in view of a side channel is scaled to this carrier's own regrowth across all of it, so that
 * neighbours neither add to it nor hide its worse part. For a lone carrier the scale is 1.
 */
function readShoulder(
  slices: SharedSlice[],
  center: number,
  floor: number,
  limitDb: number,
): Shoulder | null {
  const visible = slices.filter((slice) => slice.visible);
  if (visible.length < MIN_VISIBLE_SHARE * slices.length) return null;
  const ownRegrowth = sum(slices.map((slice) => (slice.onCarrier ? 0 : slice.own)));
  const seenDistortion = sum(visible.map((slice) => (slice.onCarrier ? 0 : slice.total)));
  const scale = (slice: SharedSlice): number => (slice.onCarrier ? 1 : ownRegrowth / seenDistortion);
  const side = sum(visible.map((slice) => scale(slice) * slice.power)) / slices.length;
  const sideFloor = (floor * sum(visible.map(scale))) / slices.length;
  const { valueDb, atLeast } = ratioAboveFloor(center, side, sideFloor, limitDb);
  const worst = highest(visible, (slice) => ownShare(slice) * slice.power)!;
  return {
    shoulderDb: valueDb,
    atLeast,
    worstPointDb: toDb(center / (ownShare(worst) * worst.power)),
    worstPointHz: middleOf(worst),
  };
}

function violation({ lowHz, highHz, power }: Slice, limit: number): Violation {
  return { lowHz, highHz, level: toDb(power), limitLevel: toDb(limit) };
}

function readPoints(scene: Scene, carrier: OnAir, mask: Mask): Pick<ShapeReading, 'margins' | 'violations'> {
  const { trace, floor } = scene;
  const sigmaDb = floor.pointSigmaDb * Math.sqrt(trace.stepHz / sliceWidthHz(trace, mask));
  const allowanceDb = sigmaDb > STEADY_SIGMA_DB ? 3 * sigmaDb : 0;
  const margins: Margin[] = [];
  const violations: Violation[] = [];
  for (const line of maskLines(mask.maskPoints)) {
    const band = { lowHz: mask.centerHz + line[0]!.offsetHz, highHz: mask.centerHz + line.at(-1)!.offsetHz };
    for (const slice of sharedSlices(scene, carrier, mask, band).filter((each) => each.visible)) {
      const limitAt = (share: number): number =>
        fromDb(levelOnLineDb(line, slice.lowHz + share * widthOf(slice) - mask.centerHz));
      const limit = carrier.top * mean([0.1, 0.3, 0.5, 0.7, 0.9].map(limitAt));
      const { valueDb, atLeast } = ratioAboveFloor(limit / ownShare(slice), slice.power, floor.power, 0);
      const unsure = atLeast || (valueDb < 0 && valueDb > -allowanceDb);
      const side = middleOf(slice) < mask.centerHz ? 'lower' : 'upper';
      margins.push({ valueDb, atLeast: unsure, side, inBand: slice.onCarrier });
      if (valueDb < 0 && !unsure) violations.push(violation(slice, limit));
    }
  }
  return { margins, violations };
}

/** `center` is the carrier's mean density across its bandwidth. */
export function readShape(scene: Scene, carrier: OnAir, mask: Mask, center: number): ShapeReading {
  const channels = maskChannels(mask);
  const limit = center / fromDb(mask.shoulderLimitDb);
  const reading: ShapeReading = { lower: null, upper: null, margins: [], violations: [] };
  for (const side of SIDES) {
    const slices = sharedSlices(scene, carrier, mask, channels[side]);
    const shoulder = readShoulder(slices, center, scene.floor.power, mask.shoulderLimitDb);
    if (!shoulder) continue;
    reading[side] = shoulder;
    const valueDb = shoulder.shoulderDb - mask.shoulderLimitDb;
    reading.margins.push({ valueDb, atLeast: shoulder.atLeast, side, inBand: false });
    if (valueDb >= 0 || shoulder.atLeast) continue;
    const over = slices.filter((slice) => slice.visible && ownShare(slice) * slice.power > limit);
    reading.violations.push(...over.map((slice) => violation(slice, limit)));
  }
  return mask.maskPoints.length > 0 ? { ...reading, ...readPoints(scene, carrier, mask) } : reading;
}
