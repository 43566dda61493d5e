import type { CommandInput } from '@shared/api/commands';
import type { Trend } from '@shared/api/trend-commands';
import { gapsIn } from '../history/gaps';
import { findSeriesId, trendOf } from '../history/series';
import type { Station } from './station';

export function trend(
  station: Station,
  { subjectId, quantity, lastMs }: CommandInput<'history.trend'>,
  nowMs: number,
): Trend {
  const { db } = station.history;
  const period = { fromMs: nowMs - lastMs, toMs: nowMs };
  const path = station.setup.value.paths.find((each) => each.id === subjectId.split('/')[0]);
  const link = station.links.find((each) => each.setup.id === path?.instrumentId);
  const seriesId = findSeriesId(db, subjectId, quantity, link?.identity?.simulated ?? null);
  const gaps = gapsIn(db, period)
    .filter((gap) => gap.instrumentId === path?.instrumentId)
    .map((gap) => ({ startMs: Math.max(gap.startMs, period.fromMs), endMs: gap.endMs ?? nowMs }));
  return { ...trendOf(db, seriesId, period), gaps };
}
