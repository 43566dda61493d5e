import { bandAround, coversBand, sweptBand } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import { lowest } from '../statistics';
import { fromDb, toDb } from '../units/decibels';
import { widthOf, within } from './bands';
import { describeOffset, diagnose, hasLeftSlot } from './diagnose';
import { skirtCrossingHz } from './hump';
import { densityIn4kHz, meanPower, powerIn } from './levels';
import { checkLimits, isBroken, isPowerLimit } from './limits';
import type { OnAir } from './locate';
import { decidingMargin, verdictOn } from './margins';
import { maskChannels, type Mask } from './mask';
import type { Headroom, Judgement, LimitCheck, MaskResult, ShapeJudgement } from './result';
import type { Scene } from './scene';
import { readShape, type Margin } from './shoulders';

/** Third-order distortion grows 3 dB for each dB of drive, and the carrier 1 dB. */
export const DISTORTION_DB_PER_DRIVE_DB = 2;
export const FLOOR_REMEDY = 'Feed it more signal or lower its reference level.';

const MIN_POINTS_PER_BANDWIDTH = 10;
const MIN_RBWS_PER_BANDWIDTH = 5;
const EDGE_LEVEL = fromDb(-10);
const EDGE_REACH_WIDTHS = 0.3;
const NO_MARGIN = { marginDb: null, marginAtLeast: false };
const NO_EDGES = { lowerHz: null, upperHz: null };

function withoutFigures(mask: Mask, shape: ShapeJudgement): MaskResult {
  const { verdict, reason } = shape;
  return {
    ...{ verdict, reason, ...NO_MARGIN, shape },
    limits: verdict === 'off-air' ? [] : checkLimits(mask, null, NO_EDGES),
    ...{ lower: null, upper: null, violations: [], referenceLevel: null, power: null },
    ...{ densityIn4kHz: null, offsetHz: null, measuredEdges: NO_EDGES, headroom: null },
  };
}

function whyUnfit(trace: Trace, mask: Mask): string | null {
  if (trace.overloaded) return 'The analyzer is overloaded and makes shoulders of its own.';
  if (mask.bandwidthHz < MIN_POINTS_PER_BANDWIDTH * trace.stepHz) {
    return `The trace has fewer than ${MIN_POINTS_PER_BANDWIDTH} points across the carrier.`;
  }
  if (mask.bandwidthHz < MIN_RBWS_PER_BANDWIDTH * (trace.settings.rbwHz ?? 0)) {
    return 'The RBW is so wide that it smears the carrier into its side channels.';
  }
  if (Object.values(maskChannels(mask)).some((channel) => Number.isNaN(meanPower(trace, channel)))) {
    return 'The trace does not cover the carrier and both side channels.';
  }
  const reachHz = Math.max(0, ...mask.maskPoints.map((point) => Math.abs(point.offsetHz)));
  return coversBand(trace, bandAround(mask.centerHz, 2 * reachHz))
    ? null
    : 'The trace does not cover the mask.';
}

function judgeShape(
  scene: Scene,
  carrier: OnAir,
  mask: Mask,
  margins: Margin[],
  center: number,
): ShapeJudgement {
  const margin = decidingMargin(margins);
  if (!margin) {
    const reason = 'Other carriers cover both sides.';
    return { verdict: 'cannot-tell', cause: 'neighbours', reason, ...NO_MARGIN };
  }
  const judged = { verdict: verdictOn(margin), marginDb: margin.valueDb, marginAtLeast: margin.atLeast };
  if (judged.verdict === 'pass') return { ...judged, cause: null, reason: 'The carrier is inside its mask.' };
  if (judged.verdict === 'cannot-tell') {
    return { ...judged, cause: 'floor', reason: `The analyzer’s floor hides the shoulders. ${FLOOR_REMEDY}` };
  }
  const centred = readShape(scene, carrier, { ...mask, centerHz: carrier.centerHz }, center);
  const [cause, reason] = diagnose(mask, carrier, centred.margins, scene.carriers.length === 1);
  return { ...judged, cause, reason };
}

function withLimits(
  { verdict, reason, marginDb, marginAtLeast }: Judgement,
  limits: LimitCheck[],
): Judgement {
  const broken = limits.filter(isBroken);
  if (broken.length > 0) {
    const shapeFails = verdict === 'fail';
    return {
      verdict: 'fail',
      reason: [...(shapeFails ? [reason] : []), ...broken.map((each) => each.text)].join(' '),
      marginDb: shapeFails ? marginDb : (broken.find(isPowerLimit)?.margin ?? null),
      marginAtLeast: false,
    };
  }
  const unknown = verdict === 'pass' && limits.find((each) => each.margin === null);
  if (unknown) return { verdict: 'cannot-tell', reason: unknown.text, ...NO_MARGIN };
  return { verdict, reason, marginDb, marginAtLeast };
}

/** Null where the mask's margin does not follow the drive, or is not known. */
function headroomOf(shape: ShapeJudgement, margins: Margin[], limits: LimitCheck[]): Headroom | null {
  const margin = decidingMargin(margins.filter((each) => !each.inBand));
  if (!margin || verdictOn(margin) === 'cannot-tell') return null;
  if (shape.verdict !== 'pass' && shape.cause !== 'regrowth') return null;
  const valueDb = margin.valueDb / DISTORTION_DB_PER_DRIVE_DB;
  const bounds: Headroom[] = [{ valueDb, atLeast: margin.atLeast, limitedBy: 'mask' }];
  const powerDb = limits.find((each) => each.limit === 'max-power')?.margin ?? null;
  if (powerDb !== null) bounds.push({ valueDb: powerDb, atLeast: false, limitedBy: 'power' });
  return lowest(bounds, (bound) => bound.valueDb)!;
}

function edgesOf({ trace, floor }: Scene, { centerHz, widthHz, top }: OnAir): MaskResult['measuredEdges'] {
  const level = EDGE_LEVEL * (top - floor.power);
  if (level < floor.power) return NO_EDGES;
  const edgeHz = (outward: number): number | null =>
    skirtCrossingHz(
      trace,
      centerHz + (outward * widthHz) / 2,
      outward * EDGE_REACH_WIDTHS * Math.max(widthHz, 20 * trace.stepHz),
      level + floor.power,
    );
  return { lowerHz: edgeHz(-1), upperHz: edgeHz(1) };
}

export function checkMask(scene: Scene, mask: Mask, carrier: OnAir | null): MaskResult {
  const { trace, floor } = scene;
  const unfit = whyUnfit(trace, mask);
  if (unfit !== null) {
    return withoutFigures(mask, { verdict: 'cannot-tell', cause: 'sweep', reason: unfit, ...NO_MARGIN });
  }
  if (!carrier) {
    const reason = 'There is no carrier in the centre channel.';
    return withoutFigures(mask, { verdict: 'off-air', cause: null, reason, ...NO_MARGIN });
  }

  // The centre channel goes with the carrier, so that an offset does not pass for a loss of power.
  const channel = within(carrier.occupied, sweptBand(trace));
  const center = meanPower(trace, channel) || carrier.top;
  const { lower, upper, margins, violations } = readShape(scene, carrier, mask, center);
  let shape = judgeShape(scene, carrier, mask, margins, center);
  if (shape.verdict !== 'fail' && hasLeftSlot(mask, carrier, { lower, upper })) {
    shape = { verdict: 'fail', cause: 'offset', reason: `${describeOffset(mask, carrier)}.`, ...NO_MARGIN };
  }
  const power = powerIn(trace, center - floor.power, widthOf(channel));
  const measuredEdges = edgesOf(scene, carrier);
  const limits = checkLimits(mask, power, measuredEdges);
  return {
    ...withLimits(shape, limits),
    ...{ shape, limits, lower, upper, violations, power, measuredEdges },
    referenceLevel: toDb(mask.maskPoints.length > 0 ? carrier.top : center),
    densityIn4kHz: densityIn4kHz(trace, carrier.top - floor.power),
    offsetHz: carrier.centerHz - mask.centerHz,
    headroom: headroomOf(shape, margins, limits),
  };
}
