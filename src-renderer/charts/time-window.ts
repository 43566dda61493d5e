import { MAX_TREND_MS } from '@shared/api/trend-commands';
import type { TrendPeriod } from '@shared/history/bucket-trend';

export interface TimeWindow {
  lastMs: number;
  /** Null follows the present. */
  endMs: number | null;
}

const MIN_SPAN_MS = 60_000;

export function spanOf({ fromMs, toMs }: TrendPeriod): number {
  return toMs - fromMs;
}

/** Scales a period by `factor`, within a minute and a year, keeping `anchorMs` where it is on screen. */
export function zoomed(period: TrendPeriod, anchorMs: number, factor: number): TrendPeriod {
  const spanMs = Math.round(Math.min(MAX_TREND_MS, Math.max(MIN_SPAN_MS, factor * spanOf(period))));
  const toMs = Math.round(anchorMs + ((period.toMs - anchorMs) * spanMs) / spanOf(period));
  return { fromMs: toMs - spanMs, toMs };
}

export function panned({ fromMs, toMs }: TrendPeriod, byMs: number): TrendPeriod {
  return { fromMs: fromMs + Math.round(byMs), toMs: toMs + Math.round(byMs) };
}

/** A period that reaches the present follows it from then on. */
export function windowOf(period: TrendPeriod, presentMs: number): TimeWindow {
  const lastMs = spanOf(period);
  return { lastMs, endMs: period.toMs >= presentMs ? null : Math.max(lastMs, period.toMs) };
}
