import { parseQuantity } from './parse';

export const toRadians = (angleDeg: number): number => (angleDeg * Math.PI) / 180;
export const toDegrees = (angleRad: number): number => (angleRad * 180) / Math.PI;

export function parseDegrees(text: string): number | null {
  return parseQuantity(text.replace(/\s*deg(rees?)?\s*$/i, ''), '°');
}

const MAX_LENGTH = 120;
const MARKS = ['°', "'", '"'];
const PART = /(\d+[.,]?\d*|[.,]\d+)\s*([°'"]?)\s*(?:[:-]\s*(?=\d))?/gy;

/** Millionths of a degree are a tenth of a metre. */
const rounded = (angleDeg: number): number => Number(angleDeg.toFixed(6));

/** Keyboards, word processors and maps each have their own marks. */
function withPlainMarks(text: string): string {
  return text
    .replace(/(\d)\s*d\s*(\d+)\s*m\s*([\d.,]+)\s*s(?!outh)/g, `$1°$2'$3"`)
    .toUpperCase()
    .replace(/\b(?:LAT(?:ITUDE)?|LONG?(?:ITUDE)?|LNG)\b\s*[:=]?|[()[\]]/g, ' ')
    .replace(/NORTH|SOUTH|EAST|WEST/g, (word) => word[0]!)
    .replace(/[º˚⁰*]|DEG(?:REES?)?|D/g, '°')
    .replace(/[′’‘´`ʹʼ]|MIN(?:UTES?)?|M/g, "'")
    .replace(/[″”“ʺ]|''|SEC(?:ONDS?)?/g, '"')
    .replace(/[−–]/g, '-')
    .trim();
}

function unsignedDeg(text: string): number | null {
  const parts = [...text.matchAll(PART)];
  if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== text) return null;
  let [sumDeg, place] = [0, -1];
  for (const [index, [, digits = '', mark = '']] of parts.entries()) {
    const value = Number(digits.replace(',', '.'));
    const next = mark === '' ? place + 1 : MARKS.indexOf(mark);
    const inOrder = index === 0 ? next === 0 : next > place && next < MARKS.length && value < 60;
    if (!inOrder || (index < parts.length - 1 && /[.,]/.test(digits))) return null;
    place = next;
    sumDeg += value / 60 ** place;
  }
  return place === 0 ? sumDeg : rounded(sumDeg);
}

function signedDeg(plain: string, positive: string, negative: string): number | null {
  const [, before = '', digits = '', after = ''] =
    /^([NSEW+-]?)\s*(.*?)\s*([NSEW]?)$/.exec(plain.trim()) ?? [];
  const sense = (before === '+' && after === positive ? '' : before) + after;
  const sizeDeg = unsignedDeg(digits);
  if (sizeDeg === null || !['', '+', '-', positive, negative].includes(sense)) return null;
  if (sense === '-' || sense === negative) return 0 - sizeDeg;
  // Slots are also counted eastward all the way round.
  return positive === 'E' && sizeDeg > 180 && sizeDeg <= 360 ? rounded(sizeDeg - 360) : sizeDeg;
}

/** A latitude and a longitude in one text, as maps give them. Null unless it splits in exactly one way. */
export function parsePosition(text: string): { latitudeDeg: number; longitudeDeg: number } | null {
  if (text.length > MAX_LENGTH) return null;
  const plain = withPlainMarks(text);
  if (signedDeg(plain, 'N', 'S') !== null || signedDeg(plain, 'E', 'W') !== null) return null;
  const readings = [...plain.matchAll(/\s*[,;/]\s*|\s+|(?<=[NSEW])(?=\d)|(?<=\S)(?=[EW]\d)/g)].flatMap(
    ({ 0: gap, index }) => {
      const halves = [plain.slice(0, index), plain.slice(index + gap.length)];
      const both = (pattern: RegExp): boolean => halves.every((half) => pattern.test(half));
      // Otherwise “48 75”, a slip in the minutes, would pass for a pair.
      if (gap.trim() === '' && ![/[NSEW]/, /°/, /\d[.,]\d/].some(both)) return [];
      if (both(/[NSEW]/) && /[EW]/.test(halves[0]!)) halves.reverse();
      const [latitudeDeg, longitudeDeg] = [signedDeg(halves[0]!, 'N', 'S'), signedDeg(halves[1]!, 'E', 'W')];
      return latitudeDeg === null || longitudeDeg === null
        ? []
        : [{ gap, position: { latitudeDeg, longitudeDeg } }];
    },
  );
  // A comma between digits is a decimal comma if the text can be read that way.
  const likely = readings.length > 1 ? readings.filter(({ gap }) => gap !== ',') : readings;
  return likely.length === 1 ? likely[0]!.position : null;
}

/**
 * Decimal degrees, or degrees, minutes and seconds; signed or with one of two compass letters.
 * Of a whole position it takes the half that the letters ask for.
 */
export function parseCoordinateDeg(text: string, positive: string, negative: string): number | null {
  if (text.length > MAX_LENGTH) return null;
  const half = positive === 'N' ? 'latitudeDeg' : 'longitudeDeg';
  return signedDeg(withPlainMarks(text), positive, negative) ?? parsePosition(text)?.[half] ?? null;
}
