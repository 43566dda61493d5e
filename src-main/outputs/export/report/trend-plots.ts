import { QUANTITIES } from '@shared/history/quantities';
import { formatInterval } from '@shared/time/intervals';
import { formatQuantity, formatUtcDateTime } from '@shared/units/format';
import { DAY_MS } from '@shared/time/durations';
import type { Content } from 'pdfmake/interfaces';
import type { Period } from '../../../history/tables/series';
import { CONTENT_WIDTH_PT, INK, text } from '../../pdf/render-pdf';
import { vectorPlot, type PlotLine, type Tick } from '../../pdf/vector-plot';
import { nameOf } from '../logged-quantities';
import { bounded, note, section } from './blocks';
import type { Course, Survey } from './survey';

const MAX_PLOTS = 18;
const FIRST_TO_PLOT = [
  'beacon.level',
  'beacon.cn0',
  'fade.depth',
  'uplink.mask-margin',
  'uplink.power',
  'carrier.esn0',
];
const RANGE_INK = '#b9cdea';
const TICK_STEPS_S = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 10_800, 21_600, 43_200];
const MAX_TICKS = 8;
/** The wide view is logged this often, so a shorter pause is no gap. */
const SLOWEST_LOG_MS = 5000;

function timeTicks({ fromMs, toMs }: Period): Tick[] {
  const leastMs = (toMs - fromMs) / MAX_TICKS;
  const stepMs =
    TICK_STEPS_S.map((s) => 1000 * s).find((ms) => ms >= leastMs) ?? DAY_MS * Math.ceil(leastMs / DAY_MS);
  const [start, end] =
    stepMs >= DAY_MS ? [0, 10] : toMs - fromMs > DAY_MS ? [5, 16] : [11, stepMs < 60_000 ? 19 : 16];
  const ticks: Tick[] = [];
  for (let value = stepMs * Math.ceil(fromMs / stepMs); value <= toMs; value += stepMs)
    ticks.push({ value, label: formatUtcDateTime(value).slice(start, end) });
  return ticks;
}

type Point = [timeMs: number, min: number, mean: number, max: number];

/** A line never crosses a time without readings. */
function unbrokenRuns(flat: number[], usualMs: number, outages: Period[]): Point[][] {
  const points = Array.from({ length: flat.length / 4 }, (_, at) => flat.slice(4 * at, 4 * at + 4) as Point);
  const steps = points.slice(1).map(([timeMs], at) => timeMs - points[at]![0]);
  const typicalMs = steps.length < 4 ? 0 : steps.toSorted((a, b) => a - b)[steps.length >> 1]!;
  const runs: Point[][] = [[points[0]!]];
  steps.forEach((stepMs, at) => {
    const point = points[at + 1]!;
    const lost = (): boolean =>
      outages.some(({ fromMs, toMs }) => fromMs < point[0] && toMs > point[0] - stepMs);
    if (stepMs > usualMs && (stepMs > 2.5 * Math.max(typicalMs, SLOWEST_LOG_MS) || lost())) runs.push([]);
    runs.at(-1)!.push(point);
  });
  return runs;
}

function trendPlot(course: Course, intervalMs: number, period: Period, outages: Period[]): Content {
  const { unit, decimals } = QUANTITIES[course.quantity];
  const [scale, yUnit] = Math.abs(course.mean) >= 1e6 ? [1e6, `M${unit}`] : [1, unit];
  const lines = unbrokenRuns(course.points, intervalMs, outages).flatMap((run): PlotLine[] => {
    const curve = (index: 1 | 2 | 3): PlotLine['points'] =>
      run.map((point) => [point[0], point[index] / scale]);
    return [
      { points: [...curve(3), ...curve(1).reverse()], color: RANGE_INK, widthPt: 0.5, filled: true },
      { points: curve(2), color: INK.trace, widthPt: run.length === 1 ? 2 : 0.8 },
    ];
  });
  const figures = (['min', 'mean', 'max'] as const).map(
    (key) => `${key} ${formatQuantity(course[key], decimals, unit)}`,
  );
  const caption = [
    { ...text(nameOf(course), { bold: true }), width: '*' },
    { ...text(figures.join(',  '), { color: INK.muted }), width: 'auto' },
  ];
  const plot = vectorPlot({
    widthPt: CONTENT_WIDTH_PT,
    heightPt: 88,
    xUnit: 'UTC',
    yUnit,
    lines,
    xAxis: { min: period.fromMs, max: Math.max(period.toMs, period.fromMs + 1000), ticks: timeTicks(period) },
    shaded: outages.map(({ fromMs, toMs }) => [fromMs, toMs]),
  });
  return { stack: [{ columns: caption, margin: [0, 4, 0, 2] }, plot], unbreakable: true };
}

/** With `everything` false, only the quantities that tell most. */
export function trendPlots(
  { courses, intervalMs }: Survey,
  everything: boolean,
  period: Period,
  outages: Period[],
): Content[] {
  if (courses.length === 0) return section('Plots', [note('No readings were logged in this time.')]);
  const rankOf = ({ quantity }: Course): number => {
    const plain = quantity.replace('.relative', '');
    // The first release logged no fade depth.
    const hasDepth = plain === 'beacon.attenuation' && courses.some((each) => each.quantity === 'fade.depth');
    const rank = FIRST_TO_PLOT.indexOf(plain === 'beacon.attenuation' && !hasDepth ? 'fade.depth' : plain);
    return rank < 0 ? FIRST_TO_PLOT.length : rank;
  };
  const ranked = courses.toSorted((a, b) => rankOf(a) - rankOf(b));
  const main = ranked.filter((course) => rankOf(course) < FIRST_TO_PLOT.length);
  const { shown, leftOut } = bounded(
    everything || main.length === 0 ? ranked : main,
    MAX_PLOTS,
    'beacons and uplinks first, then what varied most',
    (course) => Math.min(999, course.max - course.min) - 1000 * rankOf(course),
  );
  return section('Plots', [
    note(
      `The line is the mean of each ${formatInterval(intervalMs)}, and the pale band its minimum to maximum. Grey marks a gap: an analyzer gave nothing, or the station was off.`,
    ),
    ...leftOut,
    ...shown.map((course) => trendPlot(course, intervalMs, period, outages)),
  ]);
}
