import { readTable } from '../table';
import { holdsNumbers, levelIn } from './cells';
import type { TraceFormat } from './format';
import { plainColumns } from './plain-columns';

const MIN_DISTINCT_LEVELS = 12;
/** Half of the last of two decimals, in steps of 1/32 dB. */
const ROUNDING_STEPS = 0.161;

/** On the SD card, further traces follow the first after spaces, and some firmware prints 10 as ":". */
const mended = (text: string): string =>
  text
    .replace(/:(?=\.0+e)/g, '10')
    .replace(/^[\d.]+, ?-?\d+\.[\de+-]+( +-?\d[\d.e+-]*)+(?= *$)/gm, (line) => line.replace(/,? +/g, ','));

/** The tinySA measures dBm in steps of 1/32 dB; any other display unit falls between those steps. */
function isInTinySaSteps(text: string): boolean {
  const rows = readTable(text, holdsNumbers).slice(0, -1);
  if (!holdsNumbers(rows[0]?.cells ?? [])) return false;
  const levels = new Set(
    rows.flatMap((row) => row.cells.slice(1).map((cell) => levelIn(cell) ?? NaN)).filter(Number.isFinite),
  );
  const steps = [...levels].map((level) => 32 * level);
  return (
    steps.length >= MIN_DISTINCT_LEVELS &&
    steps.every((step) => Math.abs(step - Math.round(step)) < ROUNDING_STEPS) &&
    steps.some((step) => Math.round(step) % 2 !== 0)
  );
}

/** Neither the SD card's file nor QtTinySA's has a header, so only the look of the numbers tells them. */
export const tinySa: TraceFormat = {
  name: 'tinySA or QtTinySA CSV',
  isFreeForm: true,
  recognises: (head) => (/^\d/.test(head) && mended(head) !== head) || isInTinySaSteps(mended(head)),
  *read(text, facts) {
    const whole = mended(text);
    const inDbm = isInTinySaSteps(whole.slice(0, 100_000));
    if (inDbm)
      facts.notes.add(
        'The file names no unit. Its levels lie on a tinySA’s steps of 1/32 dB, so they are taken as dBm.',
      );
    for (const series of plainColumns.read(whole, facts)) yield inDbm ? { ...series, unit: 'dBm' } : series;
  },
};
