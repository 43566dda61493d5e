import type { Trend } from '@shared/api/trend-commands';
import type { TrendPeriod } from '@shared/history/bucket-trend';
import { lowest } from '@shared/statistics';
import { formatNumber, formatQuantity, NO_VALUE } from '@shared/units/format';
import type { Range } from './axes';

export interface TimeLine {
  label: string;
  /** The name of a theme variable. */
  color: string;
  trend: Trend | null;
  dashed?: boolean;
}

export interface TimeBand {
  startMs: number;
  endMs: number;
  label: string;
}

type Point = Trend['points'][number];

/** Keeps ordinary scatter from filling the chart and looking like an event. */
const MIN_RANGE_DB = 3;

export function pointsIn(lines: TimeLine[], { fromMs, toMs }: TrendPeriod): Point[] {
  return lines.flatMap(
    ({ trend }) => trend?.points.filter(({ timeMs }) => timeMs >= fromMs && timeMs <= toMs) ?? [],
  );
}

export function valueRange(points: Point[]): Range {
  if (points.length === 0) return { min: 0, max: 1 };
  const low = Math.min(...points.map(({ min }) => min));
  const high = Math.max(...points.map(({ max }) => max));
  const marginDb = Math.max(0.1 * (high - low), (MIN_RANGE_DB - (high - low)) / 2);
  return { min: Math.floor(low - marginDb), max: Math.ceil(high + marginDb) };
}

export function nearestPoint(trend: Trend | null, timeMs: number, withinMs: number): Point | undefined {
  const distanceMs = (point: Point): number => Math.abs(point.timeMs - timeMs);
  return lowest(trend?.points.filter((point) => distanceMs(point) <= withinMs) ?? [], distanceMs);
}

export function describePoint(point: Point | undefined, unit: string): string {
  if (!point) return NO_VALUE;
  const [min, max] = [point.min, point.max].map((value) => formatNumber(value, 1));
  return `${min === max ? '' : `${min} to `}${formatQuantity(point.max, 1, unit)}`;
}
