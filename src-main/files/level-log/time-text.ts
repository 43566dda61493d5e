import type { DateOrder } from '@shared/level-log/level-log';

const MAX_TIME_CHARACTERS = 60;
/** English first, then the German, French, Spanish and Italian names that differ. */
const MONTHS =
  'jan|ene|gen feb|f[eé]v mar|mär|mrz apr|a[vb]r ma[yig] jun|juin|giu jul|juil|lug aug|ao[uû]|ago se[pt] o[ckt]t nov d[eé][cz]|dic'
    .split(' ')
    .map((names) => new RegExp(`^(${names})`, 'i'));
/** Only abbreviations that mean one offset the world over. */
const ZONE_HOURS: Record<string, number> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  cet: 1,
  mez: 1,
  cest: 2,
  mesz: 2,
  eet: 2,
  eest: 3,
  jst: 9,
  edt: -4,
  est: -5,
  mdt: -6,
  mst: -7,
  pdt: -7,
  pst: -8,
};
const ZONE = `(?:\\s*(${Object.keys(ZONE_HOURS).join('|')})\\b)?(?:\\s*([+-])(\\d\\d?)(?::?(\\d\\d))?)?`;
const CLOCK = new RegExp(
  `(?<![\\d:])(\\d\\d?):(\\d\\d?)(?::(\\d\\d?)(?:[.,:](\\d+))?)?(?:\\s*([ap])\\.?m\\.?)?${ZONE}(?![\\d:])`,
  'i',
);
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s*/i;

export interface Stamp {
  /** Empty for a time of day alone. */
  date: string;
  /** From that date's midnight in UTC; null for a date alone. */
  clockMs: number | null;
  zoned: boolean;
}

/** `20170503T120000` and `03.05.2017 12.00.00` become spellings with colons. */
const withColons = (text: string): string =>
  text
    .replace(
      /^((?:19|20)\d{6})[T _-]?(\d\d)(\d\d)(\d\d)?(?=$|[Zz.+-])/,
      (_, date, h, m, s = '00') => `${date} ${h}:${m}:${s}`,
    )
    .replace(
      /(?<=\d[T _])(\d\d?)[.h-](\d\d)(?:[.m-](\d\d))?(?=Z?$)/,
      (_, h, m, s = '00') => `${h}:${m}:${s}`,
    );

/** Parts the time of day from the rest, which `readDate` may or may not find to be a date. */
export function splitStamp(cell: string): Stamp | null {
  if (cell.length > MAX_TIME_CHARACTERS) return null;
  const bare = cell.replace(/^['[]|]$/g, '');
  const text = bare.includes(':') ? bare : withColons(bare);
  const match = CLOCK.exec(text);
  if (!match) return { date: text, clockMs: null, zoned: false };
  const [whole, hours, minutes, seconds = 0, fraction = 0, half, zone, sign, zoneHours = 0, zoneMinutes = 0] =
    match;
  if (+hours! > (half ? 12 : 24) || +minutes! > 59 || +seconds > 60 || +zoneHours > 14) return null;
  const hour = half ? (+hours! % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours!;
  const offsetMinutes =
    60 * (zone ? ZONE_HOURS[zone.toLowerCase()]! : 0) +
    (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  const rest = `${text.slice(0, match.index).replace(/(?<=\d)[Tt_]$/, '')} ${text.slice(match.index + whole.length)}`;
  return {
    date: rest.trim(),
    clockMs: Math.round(
      1000 * (60 * (60 * hour + +minutes! - offsetMinutes) + +seconds + Number(`0.${fraction}`)),
    ),
    zoned: zone !== undefined || sign !== undefined,
  };
}

function midnightMs(yearText: string, month: number, dayText: string): number {
  if (!/^(\d\d|(19|2[01])\d\d)$/.test(yearText)) return NaN;
  const year = yearText.length === 4 ? +yearText : +yearText + (+yearText < 70 ? 2000 : 1900);
  const timeMs = Date.UTC(year, month - 1, +dayText);
  return month >= 1 && month <= 12 && new Date(timeMs).getUTCDate() === +dayText ? timeMs : NaN;
}

/** Midnight UTC, or NaN. `order` counts only where the spelling does not settle it. */
export function readDate(text: string, order: DateOrder): number {
  const parts = text
    .replace(WEEKDAY, '')
    .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(st|nd|rd|th)\b|\bat\b/gi, '')
    .replace(/^(\d\d?)([a-z]{3})(\d+)$/i, '$1 $2 $3')
    .split(/[\s,./年月日-]+/)
    .filter((part) => part !== '');
  if (parts.length !== 3) return NaN;
  const [a = '', b = '', c] = parts.filter((part) => /^\d+$/.test(part));
  if (c === undefined) {
    const month = 1 + MONTHS.findIndex((names) => parts.some((part) => names.test(part)));
    return a.length === 4 ? midnightMs(a, month, b) : midnightMs(b, month, a);
  }
  if (a.length === 4 || (order === 'ymd' && c.length < 4)) return midnightMs(a, +b, c);
  if (order === 'ymd') return NaN;
  return order === 'dmy' ? midnightMs(c, +b, a) : midnightMs(c, +a, b);
}

/** Null for a cell that is neither a date nor a time of day. */
export function stampKind(cell: string): 'full' | 'date' | 'clock' | null {
  const stamp = splitStamp(cell);
  if (!stamp) return null;
  if (stamp.date === '') return stamp.clockMs === null ? null : 'clock';
  if (!readDate(stamp.date, 'dmy') && !readDate(stamp.date, 'mdy') && !(readDate(stamp.date, 'ymd') >= 0))
    return null;
  return stamp.clockMs === null ? 'date' : 'full';
}
