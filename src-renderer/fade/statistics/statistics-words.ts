import { outageMs, type Exceedance } from '@shared/fade/exceedance';
import type { PredictedOutage } from '@shared/propagation/rain-attenuation';
import { decimalsFor, formatDuration, formatQuantity, NO_VALUE } from '@shared/units/format';
import { DAY_MS } from '@shared/time/durations';

const YEAR_MS = 365.25 * DAY_MS;
/** A record with a few weeks missing still holds every season. */
const NEARLY_A_YEAR_MS = 0.9 * YEAR_MS;

export interface AvailabilityWords {
  availability: string;
  outage: string;
  yearly: string;
}

export const NO_AVAILABILITY: AvailabilityWords = {
  availability: NO_VALUE,
  outage: NO_VALUE,
  yearly: NO_VALUE,
};

/** Rounded down, so that an outage never reads as 100 %. */
function availability(outagePercent: number, decimals: number): string {
  const scale = 10 ** decimals;
  return formatQuantity(Math.floor((100 - outagePercent) * scale + 1e-7) / scale, decimals, '%');
}

export function measuredAvailability(exceedance: Exceedance, marginDb: number): AvailabilityWords {
  const { totalMs } = exceedance;
  if (totalMs === 0) return NO_AVAILABILITY;
  const downMs = outageMs(exceedance, marginDb);
  const oneSecondPercent = (100 * 1000) / totalMs;
  return {
    availability: availability((100 * downMs) / totalMs, Math.min(3, decimalsFor(oneSecondPercent))),
    outage: formatDuration(downMs),
    // Minutes of one shower, scaled to a year, would be nonsense.
    yearly: totalMs < DAY_MS ? NO_VALUE : formatDuration((YEAR_MS * downMs) / totalMs),
  };
}

export function predictedAvailability({ percent, beyond }: PredictedOutage): AvailabilityWords {
  const yearly = formatDuration((YEAR_MS * percent) / 100);
  if (beyond === null)
    return { availability: availability(percent, percent < 0.1 ? 3 : 2), outage: NO_VALUE, yearly };
  return {
    availability: `${beyond} than ${100 - percent}\u00a0%`,
    outage: NO_VALUE,
    yearly:
      beyond === 'better' ? `under ${formatDuration((YEAR_MS * percent) / 100 + 60_000)}` : `over ${yearly}`,
  };
}

export function comparisonNote(monitoredMs: number): string {
  if (monitoredMs === 0)
    return 'Time counts here while the beacon is watched and has a clear-sky reference. P.618 is for an average year.';
  return monitoredMs < NEARLY_A_YEAR_MS
    ? `P.618 is for an average year. A record of ${formatDuration(monitoredMs)} shows the weather of that time and is not comparable with it.`
    : 'P.618 is for an average year. Single years differ widely from it, most at the smallest percentages.';
}

export const formatPercent = (percent: number): string => `${Number(percent.toPrecision(2))} %`;
