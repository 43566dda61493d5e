import { UserError } from '../errors';
import { formatFrequency, formatQuantity } from '../units/format';
import { parseFrequencyHz, parseQuantity } from '../units/parse';
import type { LevelCorrection } from './level-correction';

/** Nobody means a million megahertz. */
const PLAINLY_HERTZ = 1e6;
const UNITS_HZ: Record<string, number> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9 };
/** Each is tried in turn, since a comma may be a decimal mark and a space may stand before a unit. */
const SEPARATORS = [/\s*[;\t]\s*/, /,\s+/, /\s+(?=[-+−\d.])/, /,/];

function pointIn(line: string, bareUnitHz: number | undefined): LevelCorrection[number] | undefined {
  for (const separator of SEPARATORS) {
    const cells = line
      .replaceAll('"', '')
      .split(separator)
      .filter((cell) => cell !== '');
    const plainHz = parseFrequencyHz(cells[0] ?? '');
    const frequencyHz = parseFrequencyHz(
      cells[0] ?? '',
      bareUnitHz ?? ((plainHz ?? 0) >= PLAINLY_HERTZ ? 1 : 1e6),
    );
    const correctionDb = parseQuantity(cells[1] ?? '', 'dB');
    if (cells.length === 2 && frequencyHz !== null && correctionDb !== null)
      return { frequencyHz, correctionDb };
  }
  return undefined;
}

/** Reads a frequency and a correction from each line, as typed or pasted from a spreadsheet. Headings may come first. */
export function parseCorrection(text: string): LevelCorrection {
  const points: LevelCorrection = [];
  let bareUnitHz: number | undefined;
  text.split(/\r\n|\r|\n/).forEach((raw, index) => {
    const line = raw.trim();
    const point = pointIn(line, bareUnitHz);
    if (point) return void points.push(point);
    if (/^[\s,;]*$/.test(line)) return;
    if (points.length > 0 || /^"?[\d.]/.test(line))
      throw new UserError(
        `Line ${index + 1} is not a frequency and a correction, such as “11450 MHz  2.5 dB”.`,
      );
    bareUnitHz = UNITS_HZ[/(?<![a-z])[kmg]?hz/i.exec(line)?.[0].toLowerCase() ?? ''] ?? bareUnitHz;
  });
  if (points.length === 0 && text.trim() !== '')
    throw new UserError('No line holds a frequency and a correction, such as “11450 MHz  2.5 dB”.');
  return points.sort((a, b) => a.frequencyHz - b.frequencyHz);
}

export function formatCorrection(points: LevelCorrection): string {
  const decimalsOf = (db: number): number => Math.min(4, String(db).split('.')[1]?.length ?? 0);
  return points
    .map(
      ({ frequencyHz, correctionDb: db }) =>
        `${formatFrequency(frequencyHz)}  ${formatQuantity(db, decimalsOf(db), 'dB')}`,
    )
    .join('\n');
}
