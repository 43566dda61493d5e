import type { Burst } from '@shared/scope/results';
import { CELL, CELL_LENGTH } from '@shared/scope/views/cells';
import type { Envelope } from '@shared/scope/views/envelope';
import type { Span, Timeline } from '@shared/scope/views/timeline';
import { clamp } from '@shared/statistics';
import { toDb } from '@shared/units/decibels';
import type { Range } from '../charts/axes';
import { themeColor } from '../ui/theme';

/** Takes positions on the timeline, and levels or amplitudes, to pixels. */
export class TimeScale {
  constructor(
    readonly span: Span,
    readonly values: Range,
    readonly width: number,
    readonly height: number,
  ) {}

  x(position: number): number {
    return (this.width * (position - this.span.min)) / (this.span.max - this.span.min);
  }

  /** The level of a sample of zero is minus infinity, which a canvas would skip. */
  y(value: number): number {
    const { min, max } = this.values;
    return this.height * clamp((max - value) / (max - min), -1, 2);
  }
}

type Context = CanvasRenderingContext2D;
type Line = { x: number; y: number }[];

const DOTS_FROM_PX = 5;

function trace(context: Context, line: Line): void {
  context.beginPath();
  for (const { x, y } of line) context.lineTo(x, y);
}

function fillBetween(context: Context, tops: Line, bottoms: Line, color: string): void {
  context.fillStyle = color;
  trace(context, [...tops, ...bottoms.toReversed()]);
  context.fill();
}

function stroke(context: Context, line: Line, color: string, dotted: boolean): void {
  context.strokeStyle = context.fillStyle = color;
  context.lineWidth = 1.2;
  context.lineJoin = 'bevel';
  trace(context, line);
  context.stroke();
  if (!dotted && line.length > 1) return;
  for (const { x, y } of line) {
    context.beginPath();
    context.arc(x, y, 2.4, 0, 2 * Math.PI);
    context.fill();
  }
}

export function paintEnvelope(
  context: Context,
  scale: TimeScale,
  envelope: Envelope,
  shown: 'power' | 'iq' | 'real',
): void {
  const isExact = envelope.samplesPerPoint === 1;
  const dotted = isExact && scale.x(1) - scale.x(0) >= DOTS_FROM_PX;
  for (const { positions, cells } of envelope.runs) {
    const line = (field: number): Line =>
      Array.from(positions, (position, point) => {
        const value = cells[CELL_LENGTH * point + field]!;
        return { x: scale.x(position), y: scale.y(shown === 'power' ? toDb(value) : value) };
      });
    const part = (min: number, max: number, color: string): void => {
      context.globalAlpha = isExact ? 1 : 0.6;
      if (!isExact) fillBetween(context, line(max), line(min), color);
      for (const field of isExact ? [min] : [min, max]) stroke(context, line(field), color, dotted);
      context.globalAlpha = 1;
    };
    if (shown === 'power') {
      if (!isExact) fillBetween(context, line(CELL.maxPower), line(CELL.minPower), themeColor('trace-live'));
      stroke(context, line(CELL.meanPower), themeColor('trace-average'), dotted);
    } else {
      if (shown === 'iq') part(CELL.minQ, CELL.maxQ, themeColor('trace-max'));
      part(CELL.minI, CELL.maxI, themeColor('trace-average'));
    }
  }
}

/** Shades the bursts, and numbers those that have room for it as the table does. */
export function paintBursts(context: Context, scale: TimeScale, timeline: Timeline, bursts: Burst[]): void {
  context.textAlign = 'center';
  context.textBaseline = 'top';
  bursts.forEach(({ from, to }, index) => {
    const left = Math.max(0, scale.x(timeline.positionOf(from)));
    const right = Math.min(scale.width, scale.x(timeline.positionOf(to - 1)));
    if (right < left) return;
    context.fillStyle = themeColor('trace-min');
    context.globalAlpha = 0.1;
    context.fillRect(left, 0, Math.max(1, right - left), scale.height);
    context.globalAlpha = 1;
    context.fillRect(left, 0, Math.max(1, right - left), 2);
    const name = String(index + 1);
    if (right - left > 10 * name.length + 6) context.fillText(name, (left + right) / 2, 6);
  });
}

export function paintGaps(context: Context, scale: TimeScale, { stretches }: Timeline): void {
  context.textAlign = 'left';
  context.textBaseline = 'bottom';
  let labelledUpTo = -Infinity;
  stretches.slice(1).forEach((after, index) => {
    const before = stretches[index]!;
    const end = before.start + before.to - before.from;
    const [left, right] = [scale.x(end - 0.75), scale.x(after.start - 0.25)];
    if (right < 0 || left > scale.width) return;
    context.fillStyle = themeColor('warning-wash');
    context.fillRect(left, 0, right - left, scale.height);
    context.fillStyle = themeColor('warning');
    for (const edge of [left, right]) context.fillRect(edge - 0.5, 0, 1, scale.height);
    const text = after.start > end ? `${after.start - end} samples lost` : 'Gap';
    const width = context.measureText(text).width + 8;
    const x = clamp(left + 1, 0, scale.width - width);
    if (x < labelledUpTo) return;
    labelledUpTo = x + width;
    context.fillStyle = themeColor('warning-wash');
    context.fillRect(x, 0.5 * scale.height - 18, width, 20);
    context.fillStyle = themeColor('warning');
    context.fillText(text, x + 4, 0.5 * scale.height);
  });
}
