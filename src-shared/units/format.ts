export const NO_VALUE = '—';

const FREQUENCY_UNITS = [
  { scale: 1e6, prefix: 'M' },
  { scale: 1e3, prefix: 'k' },
  { scale: 1, prefix: '' },
] as const;

/** Fixed decimals with a true minus sign, never `−0.0` or `NaN`. */
export function formatNumber(value: number | null | undefined, decimals: number): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return NO_VALUE;
  const digits = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

export function formatQuantity(value: number | null | undefined, decimals: number, unit: string): string {
  const digits = formatNumber(value, decimals);
  return digits === NO_VALUE ? digits : `${digits} ${unit}`;
}

/** As `formatQuantity`, with a plus sign on positive differences. */
export function formatSigned(value: number | null | undefined, decimals: number, unit: string): string {
  const text = formatQuantity(value, decimals, unit);
  return Number.parseFloat(text) > 0 ? `+${text}` : text;
}

export function decimalsFor(resolution: number): number {
  return Math.min(9, Math.max(0, Math.ceil(-Math.log10(resolution) - 1e-9)));
}

/**
 * Megahertz is the largest unit, as on a transponder plan. With a resolution the decimals are fixed
 * to it; without one the value is exact and has no trailing zeros.
 */
export function formatFrequency(
  valueHz: number | null | undefined,
  resolutionHz?: number,
  unit = 'Hz',
): string {
  if (valueHz === null || valueHz === undefined || !Number.isFinite(valueHz)) return NO_VALUE;
  const { scale, prefix } =
    FREQUENCY_UNITS.find((each) => Math.abs(valueHz) >= each.scale) ?? FREQUENCY_UNITS[2];
  const digits =
    resolutionHz === undefined
      ? formatNumber(valueHz / scale, 6).replace(/\.?0+$/, '')
      : formatNumber(valueHz / scale, decimalsFor(resolutionHz / scale));
  return `${digits} ${prefix}${unit}`;
}

export function formatDuration(durationMs: number): string {
  const seconds = Math.max(0, Math.floor(durationMs / 1000));
  if (seconds < 60) return `${seconds} s`;
  const minutes = Math.floor(seconds / 60);
  // Without its seconds, an outage of 119 s would read as half its length.
  if (minutes < 10 && seconds % 60 > 0) return `${minutes} min ${seconds % 60} s`;
  if (minutes < 60) return `${minutes} min`;
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? `${hours} h ${minutes % 60} min` : `${Math.floor(hours / 24)} d ${hours % 24} h`;
}

export const formatIsoTime = (timeMs: number): string => new Date(timeMs).toISOString();
export const formatUtcDay = (timeMs: number): string => formatIsoTime(timeMs).slice(0, 10);

export function formatUtcTime(timeMs: number): string {
  return formatIsoTime(timeMs).slice(11, 19);
}

export function formatUtcDateTime(timeMs: number): string {
  return formatIsoTime(timeMs).slice(0, 19).replace('T', ' ');
}

/** For file names: `20260115T120000Z`. */
export function formatFileTime(timeMs: number): string {
  return formatIsoTime(timeMs).replace(/[-:]|\.\d+/g, '');
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
