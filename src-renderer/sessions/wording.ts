import { formatUtcDateTime, formatUtcDay, formatUtcTime } from '@shared/units/format';

export const TIME_EXAMPLE = 'Enter a UTC time such as 14:05, 14:05:30 or 2026-03-01 14:05.';

export function formatStretch(fromMs: number, toMs: number): string {
  const formatEnd = formatUtcDay(fromMs) === formatUtcDay(toMs) ? formatUtcTime : formatUtcDateTime;
  return `${formatUtcDateTime(fromMs)} to ${formatEnd(toMs)} UTC`;
}
