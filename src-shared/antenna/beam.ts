import { clamp, highest, median } from '../statistics';
import { fromDb, toDb } from '../units/decibels';
import type { CutPoint } from './cut';
import type { DropDb } from './gain';
import { fitPolynomial, vertexSteps } from './polynomial-fit';

interface Summit {
  angleDeg: number;
  levelDb: number;
}

/** In angles of the axis. */
interface Width {
  fromDeg: number;
  toDeg: number;
  sigmaDeg: number;
}

export interface Beam {
  peak: Summit;
  /** Null unless levels, not bounds, lie that far down on both sides. */
  widths: Record<DropDb, Width | null>;
  /** The first on each side that has one. */
  sidelobes: Summit[];
  /** The top of a lobe too strong to be a sidelobe, such as a neighbouring satellite's. */
  rival: Summit | null;
  /** The mean step across the main lobe. */
  stepDeg: number;
}

/** How far a flank's fit reaches to either side, as a share of its distance from the peak. It stays clear of the null. */
const FLANK_REACH: Record<DropDb, number> = { 3: 0.45, 10: 0.25 };
const ASSUMED_SCATTER_DB = 0.2;
/** Scintillation and gain drift between the peak and a flank, which no fit can see. */
const DRIFT_DB = 0.1;
const SIDELOBE_RELIEF_DB = 2;
/** Even an untapered aperture keeps its sidelobes 13 dB down. */
const STRONGEST_SIDELOBE_DB = -8;
const MAX_SMOOTHING_POINTS = 10;

const isLevel = ({ kind }: CutPoint): boolean => kind !== 'bound';
const amplitudeOf = (levelDb: number): number => fromDb(levelDb / 2);

/** A running median, for finding features only: the figures come from the points themselves. */
function smoothed(points: CutPoint[]): CutPoint[] {
  const topDb = Math.max(...points.filter(isLevel).map(({ levelDb }) => levelDb));
  const nearTop = points.filter(({ levelDb }) => levelDb > topDb - 6).length;
  const reach = Math.min(MAX_SMOOTHING_POINTS, Math.floor(nearTop / 16));
  return points.map((point, index) => {
    const side = Math.min(reach, index, points.length - 1 - index);
    return {
      ...point,
      levelDb: median(points.slice(index - side, index + side + 1).map(({ levelDb }) => levelDb))!,
    };
  });
}

/** Chosen by angle, since choosing by level would favour the points that noise has raised. */
function around(points: CutPoint[], centerDeg: number, reachDeg: number, atLeast: number): CutPoint[] {
  const distance = ({ angleDeg }: CutPoint): number => Math.abs(angleDeg - centerDeg);
  return points
    .toSorted((a, b) => distance(a) - distance(b))
    .filter((point, rank) => rank < atLeast || distance(point) <= reachDeg);
}

/** The top of a lobe is a parabola in decibels. */
function fitSummit(levels: CutPoint[], centerDeg: number, reachDeg: number): Summit {
  const near = around(levels, centerDeg, reachDeg, 3);
  const angles = near.map(({ angleDeg }) => angleDeg);
  const { at } = fitPolynomial(
    angles,
    near.map(({ levelDb }) => levelDb),
    2,
  );
  const [before, middle, after] = [at(centerDeg - 1), at(centerDeg), at(centerDeg + 1)];
  const offsetDeg = 2 * middle - before - after > 1e-9 ? vertexSteps(before, middle, after) : 0;
  const angleDeg = clamp(centerDeg + offsetDeg, Math.min(...angles), Math.max(...angles));
  return { angleDeg, levelDb: at(angleDeg) };
}

/** Where the points, going outward, first pass under a level. */
function roughCrossingDeg(outward: CutPoint[], levelDb: number): number | null {
  const levels = outward.filter(isLevel);
  const index = levels.findIndex((point) => point.levelDb <= levelDb);
  if (index < 1) return null;
  const [above, below] = [levels[index - 1]!, levels[index]!];
  // Beyond a stretch that is lost in the noise lies another lobe.
  if (outward.indexOf(below) - outward.indexOf(above) > 2) return null;
  const share = (above.levelDb - levelDb) / (above.levelDb - below.levelDb);
  return above.angleDeg + share * (below.angleDeg - above.angleDeg);
}

/** Fitted as amplitude, in which a flank is nearly straight and the noise is even; in decibels it dives into the null. */
function fitCrossing(
  levels: CutPoint[],
  outward: CutPoint[],
  peak: Summit,
  dropDb: DropDb,
): { angleDeg: number; sigmaDeg: number } | null {
  const roughDeg = roughCrossingDeg(outward, peak.levelDb - dropDb);
  if (roughDeg === null) return null;
  const radiusDeg = roughDeg - peak.angleDeg;
  const near = around(levels, roughDeg, FLANK_REACH[dropDb] * Math.abs(radiusDeg), 4);
  const fit = fitPolynomial(
    near.map(({ angleDeg }) => angleDeg),
    near.map(({ levelDb }) => amplitudeOf(levelDb - peak.levelDb)),
    3,
  );
  const wanted = amplitudeOf(-dropDb);
  let [inner, outer] = [roughDeg - 0.25 * radiusDeg, roughDeg + 0.25 * radiusDeg];
  if (fit.at(inner) < wanted || fit.at(outer) > wanted)
    return { angleDeg: roughDeg, sigmaDeg: 0.15 * Math.abs(radiusDeg) };
  for (let halving = 0; halving < 24; halving++) {
    const middle = (inner + outer) / 2;
    if (fit.at(middle) > wanted) inner = middle;
    else outer = middle;
  }
  const scatterDb = fit.scatter === null ? ASSUMED_SCATTER_DB : 2 * toDb(1 + fit.scatter / wanted);
  // The peak's error counts too, and is about as large as the flank's.
  const sigmaDb = Math.hypot((2.5 * scatterDb) / Math.sqrt(near.length), DRIFT_DB);
  return { angleDeg: inner, sigmaDeg: (sigmaDb * Math.abs(radiusDeg)) / (2 * dropDb) };
}

function beyondMainLobe(outward: CutPoint[], peak: Summit): CutPoint[] {
  const index = outward.findIndex(({ levelDb }) => levelDb < peak.levelDb - 12);
  return index < 0 ? [] : outward.slice(index);
}

/** The first summit beyond the main lobe that stands clear of the dips on both its sides. */
function firstSidelobe(
  levels: CutPoint[],
  outward: CutPoint[],
  peak: Summit,
  widthDeg: number,
): Summit | null {
  let dipDb = Infinity;
  let top: CutPoint | null = null;
  for (const point of beyondMainLobe(outward, peak)) {
    const levelDb = isLevel(point) ? point.levelDb : point.levelDb - SIDELOBE_RELIEF_DB;
    if (top && levelDb <= top.levelDb - SIDELOBE_RELIEF_DB) {
      const { angleDeg } = top;
      const lobe = levels.filter((each) => Math.abs(each.angleDeg - angleDeg) <= 0.2 * widthDeg);
      return lobe.length >= 3 ? fitSummit(lobe, angleDeg, widthDeg) : { angleDeg, levelDb: top.levelDb };
    }
    dipDb = Math.min(dipDb, levelDb);
    if (isLevel(point) && levelDb >= (top?.levelDb ?? dipDb + SIDELOBE_RELIEF_DB)) top = point;
  }
  return null;
}

/** Takes `netPoints`. Null until they rise to a peak and fall again. */
export function measureBeam(points: CutPoint[]): Beam | null {
  const levels = points.filter(isLevel);
  if (levels.length < 3) return null;
  const smooth = smoothed(points);
  const top = highest(smooth.filter(isLevel), ({ levelDb }) => levelDb)!;
  if (top.angleDeg === levels[0]!.angleDeg || top.angleDeg === levels.at(-1)!.angleDeg) return null;
  const index = smooth.indexOf(top);
  const sides = [smooth.slice(0, index + 1).reverse(), smooth.slice(index)];
  const [lowDeg, highDeg] = sides.map(
    (side) => roughCrossingDeg(side, top.levelDb - 3) ?? side.findLast(isLevel)!.angleDeg,
  ) as [number, number];
  const peak = fitSummit(levels, (lowDeg + highDeg) / 2, (highDeg - lowDeg) / 2);

  const width = (dropDb: DropDb): Width | null => {
    const [from, to] = sides.map((side) => fitCrossing(levels, side, peak, dropDb));
    return from && to
      ? { fromDeg: from.angleDeg, toDeg: to.angleDeg, sigmaDeg: Math.hypot(from.sigmaDeg, to.sigmaDeg) }
      : null;
  };
  const across = around(levels, peak.angleDeg, highDeg - lowDeg, 3).map(({ angleDeg }) => angleDeg);
  const isRival = ({ levelDb }: Summit): boolean => levelDb > peak.levelDb + STRONGEST_SIDELOBE_DB;
  const [rival = null] = sides
    .flatMap((side) => beyondMainLobe(side, peak).filter(isLevel).filter(isRival))
    .sort((a, b) => b.levelDb - a.levelDb);
  return {
    peak,
    rival,
    widths: { 3: width(3), 10: width(10) },
    sidelobes: sides
      .flatMap((side) => firstSidelobe(levels, side, peak, highDeg - lowDeg) ?? [])
      .filter((lobe) => !isRival(lobe)),
    stepDeg: (Math.max(...across) - Math.min(...across)) / (across.length - 1),
  };
}
