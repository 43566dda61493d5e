const [COMMA, MINUS, POINT, ZERO] = [0x2c, 0x2d, 0x2e, 0x30];
const LONGEST_LEVEL = '-999.99,'.length;

/** Levels to two decimals, between commas. Written digit by digit, as `toFixed` costs more than the sweep. */
export function formatLevels(levels: Float32Array): string {
  const text = Buffer.allocUnsafe(levels.length * LONGEST_LEVEL);
  let end = 0;
  for (let index = 0; index < levels.length; index++) {
    const level = levels[index]!;
    const hundredths = Math.round(Math.abs(level) * 100) | 0;
    if (level < 0) text[end++] = MINUS;
    if (hundredths >= 10_000) text[end++] = digit(hundredths, 10_000);
    if (hundredths >= 1_000) text[end++] = digit(hundredths, 1_000);
    text[end++] = digit(hundredths, 100);
    text[end++] = POINT;
    text[end++] = digit(hundredths, 10);
    text[end++] = digit(hundredths, 1);
    text[end++] = COMMA;
  }
  return text.toString('latin1', 0, end - 1);
}

function digit(value: number, place: number): number {
  return ZERO + (((value / place) | 0) % 10);
}
