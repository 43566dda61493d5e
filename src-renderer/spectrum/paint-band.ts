import type { BandReport } from '@shared/plan/band-report';
import { bandOf, occupiedBand, type Channel } from '@shared/plan/plan';
import { canvasFont } from '../charts/canvas-font';
import type { SpectrumScale } from '../charts/spectrum-scale';
import { themeColor } from '../ui/theme';
import type { ShownCarrier } from './carrier-status';
import { commonFaults } from './common-faults';

export interface BandPicture {
  report: BandReport;
  carriers: ShownCarrier[];
  selectedKey: string | null;
}

/** Rows at the top of the plot that labels may use. A label with no free row is left out. */
const LABEL_ROWS = 3;
const ROW_HEIGHT_REM = 1.15;
const LABEL_GAP_PX = 8;
const BRACKET_TIP_PX = 4;

const inTrouble = ({ faults }: ShownCarrier): boolean => faults.length > 0;
/** Coarse, or the labels of two equal carriers would swap rows with the noise of each sweep. */
const octaveOf = ({ shape }: ShownCarrier): number => Math.round(Math.log2(shape.symbolRateHz / 1e6));

class Labels {
  private readonly rows: { from: number; to: number }[][] = Array.from({ length: LABEL_ROWS }, () => []);

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scale: SpectrumScale,
  ) {}

  /** Takes a row of its own, above the labels. */
  headline(text: string, color: string): void {
    this.rows.unshift([]);
    this.place(text, this.scale.width / 2, color, 600);
    this.rows[0] = [{ from: -Infinity, to: Infinity }];
  }

  place(text: string, centerX: number, color: string, weight = 400): void {
    const { context, scale } = this;
    context.font = canvasFont(scale.remPx, weight);
    const { width } = context.measureText(text);
    const from = Math.max(2, Math.min(scale.width - width - 2, centerX - width / 2));
    const to = from + width + LABEL_GAP_PX;
    const row = this.rows.findIndex((taken) => taken.every((other) => other.to <= from || other.from >= to));
    if (row < 0) return;
    this.rows[row]!.push({ from, to });
    context.fillStyle = color;
    context.fillText(text, from, (row + 1) * ROW_HEIGHT_REM * scale.remPx);
  }
}

function paintCarriers(
  context: CanvasRenderingContext2D,
  scale: SpectrumScale,
  picture: BandPicture,
  labels: Labels,
): void {
  const inView = picture.carriers.filter(({ shape }) => scale.extent(occupiedBand(shape)).width > 0);
  const common = commonFaults(inView);
  if (common.size > 0) {
    const sharers = inView.filter(({ faults }) => faults.some((fault) => common.has(fault)));
    labels.headline(
      [...common].map(([fault, count]) => `${fault}: ${count} carriers`).join('  ·  '),
      themeColor(sharers.some(({ tone }) => tone === 'critical') ? 'critical' : 'warning'),
    );
  }
  const ownFaults = ({ faults }: ShownCarrier): string =>
    faults.filter((fault) => !common.has(fault)).join(', ');
  const urgency = (carrier: ShownCarrier): number =>
    2 * Number(carrier.key === picture.selectedKey) + Number(ownFaults(carrier) !== '');
  inView.sort((a, b) => urgency(b) - urgency(a) || octaveOf(b) - octaveOf(a));
  for (const carrier of inView) {
    const { x, width } = scale.extent(occupiedBand(carrier.shape));
    const selected = carrier.key === picture.selectedKey;
    const color = themeColor(
      inTrouble(carrier) ? carrier.tone : carrier.name === null && !selected ? 'muted' : 'accent',
    );
    context.fillStyle = color;
    context.globalAlpha = selected ? 0.2 : inTrouble(carrier) ? 0.15 : 0.08;
    context.fillRect(x, 0, Math.max(1, width), scale.height);
    context.globalAlpha = 1;

    const text =
      [carrier.name, ownFaults(carrier)].filter(Boolean).join(': ') ||
      `${(carrier.shape.symbolRateHz / 1e6).toPrecision(2)} Msym/s`;
    if (urgency(carrier) > 0) labels.place(text, x + width / 2, color, 600);
    // A label much wider than its carrier would seem to name the neighbours too.
    else if (width > 0.3 * scale.remPx)
      labels.place(text, x + width / 2, inTrouble(carrier) ? color : themeColor('text'));
  }
}

/** A named bracket for each band, opening towards the trace. */
function paintBrackets(
  context: CanvasRenderingContext2D,
  scale: SpectrumScale,
  bands: Channel[],
  y: number,
  tipPx: number,
): void {
  context.font = canvasFont(scale.remPx);
  context.fillStyle = context.strokeStyle = themeColor('muted');
  const named: { from: number; to: number }[] = [];
  for (const band of bands) {
    const { x, width } = scale.extent(bandOf(band));
    if (width === 0) continue;
    context.stroke(new Path2D(`M${x} ${Math.round(y) + 0.5 + tipPx}v${-tipPx}h${width}v${tipPx}`));
    const textWidth = context.measureText(band.name).width;
    const [from, to] = [x + (width - textWidth) / 2, x + (width + textWidth) / 2 + LABEL_GAP_PX];
    if (textWidth > width + 2 * scale.remPx || named.some((other) => other.from < to && other.to > from))
      continue;
    named.push({ from, to });
    // A channel's name lies in the noise, and needs a ground to be read on.
    if (y > 0) {
      context.fillStyle = themeColor('plot');
      context.fillRect(from - 2, y - 3 - 0.8 * scale.remPx, textWidth + 4, 0.9 * scale.remPx);
      context.fillStyle = themeColor('muted');
    }
    context.fillText(band.name, from, y - 3);
  }
}

/** Shades and names the carriers, and marks tones and channels. Transponders go in the margin above the plot. */
export function paintBand(
  context: CanvasRenderingContext2D,
  scale: SpectrumScale,
  picture: BandPicture,
): void {
  const labels = new Labels(context, scale);
  paintCarriers(context, scale, picture, labels);
  for (const tone of picture.report.tones) {
    const x = scale.x(tone.frequencyHz);
    if (x >= 0 && x <= scale.width) labels.place(tone.name ?? 'Tone', x, themeColor('muted'));
  }
  paintBrackets(context, scale, picture.report.transponders, -BRACKET_TIP_PX - 2, BRACKET_TIP_PX);
  paintBrackets(context, scale, picture.report.channels, scale.height - 3, -BRACKET_TIP_PX);
}
