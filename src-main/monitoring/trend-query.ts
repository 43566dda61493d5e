import type { CommandInput } from '@shared/api/commands';
import type { Trend } from '@shared/api/trend-commands';
import { quantityOnScale } from '@shared/history/quantities';
import { findSeriesId } from '../history/tables/series';
import { trendGaps } from '../history/trends/trend-gaps';
import { trendOf } from '../history/trends/trend-points';
import type { Station } from './station';

export function trends(
  station: Station,
  { subjectId, quantities, lastMs, endMs, past }: CommandInput<'history.trends'>,
  nowMs: number,
  db = station.history.db,
): Trend[] {
  const toMs = Math.round(endMs ?? nowMs);
  const period = { fromMs: toMs - Math.round(lastMs), toMs };
  const path = station.setup.value.paths.find((each) => each.id === subjectId.split('/')[0]);
  const link = station.links.find((each) => each.setup.id === path?.instrumentId);
  const gaps = trendGaps(db, past?.instrumentId ?? path?.instrumentId ?? null, period, nowMs);
  return quantities.map((asked) => {
    const quantity = quantityOnScale(
      asked,
      past?.levelUnit ?? (link?.capabilities?.calibrated === false ? 'dB' : 'dBm'),
    );
    const seriesId = findSeriesId(
      db,
      subjectId,
      quantity,
      past?.simulated ?? link?.identity?.simulated ?? null,
    );
    return { ...trendOf(db, seriesId, quantity, period), gaps };
  });
}
