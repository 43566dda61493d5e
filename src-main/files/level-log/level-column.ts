import { UserError } from '@shared/errors';
import { parseNumber } from '@shared/units/parse';

export interface LevelColumn {
  index: number;
  name: string;
  /** Null where the file does not say. */
  unit: string | null;
  /** It rises in a fade. */
  isAttenuation: boolean;
}

const DECIBELS = /(?<![a-z])db(m\/hz|-?hz|[µμu]v|mv|m|w|fs)?(?![a-z])/i;
const LEVEL =
  /level|power|pwr|beacon|signal|rssi|rsl|snr|cnr|c\/?n0?\b|e[sb]\/?n[0o]|ampl|pegel|niveau|nivel/i;
const ATTENUATION = /atten|fade|loss|dämpfung/i;
const NO_LEVEL =
  /rain|regen|pluie|gauge|precip|temp|humid|wind|press|freq|index|count|sample|status|lock|flag|azim|elev|volt|percent|time|date|[%°#]|^unnamed|(?<![a-z/])(mm|[kmg]?hz|[mµu]?[vw]|id|idx|no|nr|n|row|seq|ber|deg)(?![a-z0-9])/i;
const LISTED_NAMES = 8;

export function readLevel(cell: string): number | null {
  return parseNumber(cell) ?? (cell.length > 40 ? null : parseNumber(cell.replace(DECIBELS, '')));
}

export function listNames(columns: LevelColumn[]): string {
  const more = columns.length - LISTED_NAMES;
  return (
    columns
      .slice(0, LISTED_NAMES)
      .map(({ name }) => `"${name}"`)
      .join(', ') + (more > 0 ? ` and ${more} more` : '')
  );
}

/** Lower is likelier; null for what cannot be a level. */
function rankOf(heading: string, values: number[]): number | null {
  const inDecibels = DECIBELS.test(heading);
  if (!inDecibels && NO_LEVEL.test(heading)) return null;
  if (inDecibels || LEVEL.test(heading) || ATTENUATION.test(heading)) {
    if (values.length === 0) return inDecibels ? 5 : null;
    if (/clear.sky|noise|threshold|advice|(?<![a-z/])n0/i.test(heading)) return 4;
    // Clearsky's own export has band powers and carriers before the beacon.
    if (/ beacon level \(/.test(heading)) return 0;
    return ATTENUATION.test(heading) || /gain|agc|margin/i.test(heading) ? 2 : 1;
  }
  const counts =
    values.length > 2 && values.every((value, row) => row === 0 || Math.abs(value - values[row - 1]!) === 1);
  const mostlyZero = 2 * values.filter((value) => value === 0).length >= values.length;
  if (
    (counts && new Set(values).size === values.length) ||
    mostlyZero ||
    values.every((value) => Math.abs(value) > 300)
  )
    return null;
  return values.every((value) => value === values[0]) ? 4 : 3;
}

function unitIn(text: string): string | null {
  const unit = DECIBELS.exec(text)?.[0].toLowerCase();
  return (
    unit
      ?.replace('db', 'dB')
      .replace('hz', 'Hz')
      .replace(/[μu]/, 'µ')
      .replace(/[vw]|fs/, (end) => end.toUpperCase()) ?? null
  );
}

/** The columns that could be a level, the likeliest first and otherwise in the file's order. */
export function findLevelColumns(
  headings: string[],
  units: string[],
  rows: string[][],
  taken: number[],
): LevelColumn[] {
  return headings
    .flatMap((heading, index) => {
      const cells = rows.map((row) => row[index] ?? '').filter((cell) => readLevel(cell) !== null);
      const described = `${heading} ${units[index] ?? ''} ${unitIn(cells[0] ?? '') ?? ''}`.trim();
      const rank = taken.includes(index)
        ? null
        : rankOf(
            described,
            cells.map((cell) => readLevel(cell)!),
          );
      if (rank === null) return [];
      const plain = heading.slice(0, 200) || `column ${index + 1}`;
      const name =
        heading !== '' && headings.indexOf(heading) < index ? `${plain} (column ${index + 1})` : plain;
      return [
        {
          rank,
          index,
          name,
          unit: unitIn(described),
          isAttenuation: ATTENUATION.test(heading) && !/dbm/i.test(described),
        },
      ];
    })
    .sort((a, b) => a.rank - b.rank);
}

/** By its name in any letter case, its number, or a part of its name that no other has. */
export function chooseLevelColumn(columns: LevelColumn[], wanted: string | undefined): LevelColumn {
  if (wanted === undefined) return columns[0]!;
  const plain = (text: string): string =>
    text
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\d]/gu, '');
  const partly = columns.filter(({ name }) => plain(name).includes(plain(wanted)));
  const chosen =
    columns.find(({ name }) => name === wanted) ??
    columns.find(({ name }) => plain(name) === plain(wanted)) ??
    columns.find(({ index }) => String(index + 1) === wanted.trim()) ??
    (partly.length === 1 && !/^\d?$/.test(plain(wanted)) ? partly[0] : undefined);
  if (chosen) return chosen;
  throw new UserError(`"${wanted}" names no single level column. The file has ${listNames(columns)}.`);
}
