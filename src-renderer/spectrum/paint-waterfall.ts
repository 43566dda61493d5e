import { canvasFont } from '../charts/canvas-font';
import type { SpectrumScale } from '../charts/spectrum-scale';
import { themeColor } from '../ui/theme';
import { WATERFALL_ROWS, type WaterfallHistory } from './waterfall-history';

/** Blues only, from quiet to strong, since red and amber are kept for trouble. */
const RAMPS = {
  dark: [
    [10, 13, 18],
    [16, 36, 72],
    [24, 92, 170],
    [96, 190, 255],
    [255, 255, 255],
  ],
  light: [
    [255, 255, 255],
    [214, 229, 248],
    [98, 156, 224],
    [0, 63, 158],
    [0, 8, 30],
  ],
};
const SHADES = 256;

export function shadesOf(theme: keyof typeof RAMPS): Uint32Array {
  const ramp = RAMPS[theme];
  const bytes = new Uint8ClampedArray(4 * SHADES).fill(255);
  for (let shade = 0; shade < SHADES; shade++) {
    const position = (shade / SHADES) * (ramp.length - 1);
    const [from, to] = [ramp[Math.floor(position)]!, ramp[Math.floor(position) + 1]!];
    bytes.set(
      from.map((value, channel) => value + (to[channel]! - value) * (position % 1)),
      4 * shade,
    );
  }
  return new Uint32Array(bytes.buffer);
}

/** One pixel row for each row of time, newest first. Each pixel shows the highest bin under it; no data is clear. */
export function waterfallImage(
  history: WaterfallHistory,
  topSlot: number,
  scale: SpectrumScale,
  shades: Uint32Array,
): ImageData {
  const { width, levels } = scale;
  const image = new ImageData(width, WATERFALL_ROWS);
  const { bins } = history;
  if (!bins) return image;

  const firstBins = new Int32Array(width);
  const lastBins = new Int32Array(width);
  for (let x = 0; x < width; x++) {
    const [a = 0, b = 0] = [x, x + 1].map((edge) =>
      Math.floor((scale.frequencyAt(edge) - bins.startHz) / bins.stepHz),
    );
    firstBins[x] = Math.max(0, Math.min(a, b));
    lastBins[x] = Math.min(bins.count - 1, Math.max(Math.min(a, b), Math.max(a, b) - 1));
  }

  const pixels = new Uint32Array(image.data.buffer);
  const shadesPerDb = SHADES / (levels.max - levels.min);
  for (let y = 0; y < WATERFALL_ROWS; y++) {
    const row = history.row(topSlot - y);
    if (!row) continue;
    for (let x = 0; x < width; x++) {
      let level = -Infinity;
      for (let bin = firstBins[x]!; bin <= lastBins[x]!; bin++) if (row[bin]! > level) level = row[bin]!;
      if (level > -Infinity)
        pixels[y * width + x] =
          shades[Math.max(0, Math.min(SHADES - 1, ((level - levels.min) * shadesPerDb) | 0))]!;
    }
  }
  return image;
}

/** Hatched and named, since a plain blank would pass for a quiet band. */
export function paintGaps(
  context: CanvasRenderingContext2D,
  gaps: ReturnType<WaterfallHistory['gaps']>,
  { left, width, height }: { left: number; width: number; height: number },
  remPx: number,
): void {
  for (const { firstRow, rows } of gaps) {
    const [top, tall] = [(height * firstRow) / WATERFALL_ROWS, (height * rows) / WATERFALL_ROWS];
    context.save();
    context.beginPath();
    context.rect(left, top, width, tall);
    context.clip();
    context.fillStyle = themeColor('raised');
    context.fill();
    context.beginPath();
    for (let x = left - height; x < left + width; x += remPx) {
      context.moveTo(x, height);
      context.lineTo(x + height, 0);
    }
    context.strokeStyle = themeColor('line');
    context.stroke();
    Object.assign(context, {
      font: canvasFont(remPx),
      fillStyle: themeColor('muted'),
      textAlign: 'center',
      textBaseline: 'middle',
    });
    if (tall > remPx) context.fillText('Not seen on this screen', left + width / 2, top + tall / 2);
    context.restore();
  }
}
