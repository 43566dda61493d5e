import { clamp } from '@shared/statistics';
import { decimalsFor, formatNumber } from '@shared/units/format';
import type { CanvasElement, CanvasRect, Content } from 'pdfmake/interfaces';
import { INK, text } from './render-pdf';

export interface PlotLine {
  points: [x: number, y: number][];
  color: string;
  widthPt: number;
  filled?: boolean;
}

export interface Tick {
  value: number;
  label: string;
}

export interface Plot {
  widthPt: number;
  heightPt: number;
  xUnit: string;
  yUnit: string;
  lines: PlotLine[];
  /** In place of one that fits the points. */
  xAxis?: { min: number; max: number; ticks: Tick[] };
  /** Stretches of x to grey out, by their start. */
  shaded?: [from: number, to: number][];
}

const LEFT_PT = 30;
const BOTTOM_PT = 12;
const LABEL_PT = 7;
const SHADE = '#dcdfe4';
const MIN_SHADE_PT = 0.6;

/** Multiples of 1, 2 or 5 times a power of ten, at most about `count` of them. */
function ticksIn(min: number, max: number, count: number): Tick[] {
  const wanted = (max - min) / count;
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const step = decade * ([1, 2, 5].find((each) => each * decade >= wanted) ?? 10);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, label: formatNumber(value, decimalsFor(step)) };
  });
}

function rangeOf(values: number[], marginShare: number): [number, number] {
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  const margin = max > min ? (max - min) * marginShare : 1;
  return [min - margin, max + margin];
}

/** Joins those that touch on the page, so that thousands of them make a few hundred shapes. */
function shades(stretchesPt: number[][], heightPt: number): CanvasElement[] {
  const rects: CanvasRect[] = [];
  for (const [x = 0, end = 0] of stretchesPt) {
    const last = rects.at(-1);
    if (last && x <= last.x + last.w) last.w = Math.max(last.w, end - last.x);
    else rects.push({ type: 'rect', x, y: 0, w: Math.max(MIN_SHADE_PT, end - x), h: heightPt, color: SHADE });
  }
  return rects;
}

/** Lines on a grid, as vectors. There must be at least one point. */
export function vectorPlot({ widthPt, heightPt, xUnit, yUnit, lines, xAxis, shaded = [] }: Plot): Content {
  const points = lines.flatMap((line) => line.points);
  const [xMin, xMax] = xAxis
    ? [xAxis.min, xAxis.max]
    : rangeOf(
        points.map(([x]) => x),
        0,
      );
  const [yMin, yMax] = rangeOf(
    points.map(([, y]) => y),
    0.12,
  );
  const bottom = heightPt - BOTTOM_PT;
  const toX = (x: number): number => LEFT_PT + ((widthPt - LEFT_PT) * (x - xMin)) / (xMax - xMin);
  const toY = (y: number): number => (bottom * (yMax - y)) / (yMax - yMin);
  // Clear of the units in the corners.
  const xTicks = (xAxis?.ticks ?? ticksIn(xMin, xMax, widthPt / 60)).filter(
    ({ value }) => toX(value) === clamp(toX(value), LEFT_PT + 20, widthPt - 20),
  );
  const yTicks = ticksIn(yMin, yMax, bottom / 16).filter(
    ({ value }) => toY(value) === clamp(toY(value), 12, bottom - 4),
  );

  const rule = (x1: number, y1: number, x2: number, y2: number): CanvasElement => ({
    type: 'line',
    x1,
    y1,
    x2,
    y2,
    lineWidth: 0.3,
    lineColor: INK.line,
  });
  const label = (
    words: string,
    x: number,
    y: number,
    width: number,
    alignment: 'right' | 'center',
  ): Content => ({
    columns: [{ ...text(words, { alignment, fontSize: LABEL_PT, color: INK.muted }), width }],
    relativePosition: { x, y },
  });
  const canvas: CanvasElement[] = [
    ...shades(
      shaded.map((stretch) => stretch.map(toX)),
      bottom,
    ),
    ...xTicks.map(({ value }) => rule(toX(value), 0, toX(value), bottom)),
    ...yTicks.map(({ value }) => rule(LEFT_PT, toY(value), widthPt, toY(value))),
    { type: 'rect', x: LEFT_PT, y: 0, w: widthPt - LEFT_PT, h: bottom, lineWidth: 0.5, lineColor: INK.muted },
    ...lines.map((line): CanvasElement => ({
      type: 'polyline',
      // A lone point is drawn as a dot.
      points: [line.points[0], ...line.points].flatMap((at) => (at ? { x: toX(at[0]), y: toY(at[1]) } : [])),
      lineCap: 'round',
      color: line.filled ? line.color : undefined,
      lineWidth: line.widthPt,
      lineColor: line.color,
      lineJoin: 'round',
    })),
  ];
  return {
    stack: [
      label(yUnit, 0, 0, LEFT_PT - 4, 'right'),
      label(xUnit, 0, bottom + 2, LEFT_PT - 4, 'right'),
      ...yTicks.map((tick) => label(tick.label, 0, toY(tick.value) - 0.6 * LABEL_PT, LEFT_PT - 4, 'right')),
      ...xTicks.map((tick) => label(tick.label, toX(tick.value) - 25, bottom + 2, 50, 'center')),
      { canvas, margin: [0, 0, 0, BOTTOM_PT] },
    ],
  };
}
