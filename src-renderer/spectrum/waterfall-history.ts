import { onSameGrid, type Trace } from '@shared/spectrum/trace';

export const WATERFALL_ROWS = 120;
/** Longer traces are kept as the highest level of each few points. */
const MAX_BINS = 6400;

/** Recent sweeps in rows of equal time. A row keeps the highest level seen, and a time with no sweep has no row. */
export class WaterfallHistory {
  readonly rowMs: number;
  private readonly rows = new Map<number, Float32Array>();
  private grid: Trace | null = null;
  private lastSlot: number | null = null;
  private lastMs = -Infinity;

  constructor(lengthMs: number) {
    this.rowMs = lengthMs / WATERFALL_ROWS;
  }

  /** Where the bins lie, or null before the first sweep. */
  get bins(): { startHz: number; stepHz: number; count: number } | null {
    if (!this.grid) return null;
    const { startHz, stepHz, levels } = this.grid;
    const pointsPerBin = Math.ceil(levels.length / MAX_BINS);
    return {
      startHz: startHz - stepHz / 2,
      stepHz: stepHz * pointsPerBin,
      count: Math.ceil(levels.length / pointsPerBin),
    };
  }

  /** `longestSweepMs` is the most time that one sweep may stand for. A longer silence stays blank. */
  add(trace: Trace, timeMs: number, longestSweepMs: number): void {
    if (this.grid && !onSameGrid(this.grid, trace)) {
      this.rows.clear();
      this.interrupt();
    }
    if (timeMs - this.lastMs > longestSweepMs) this.interrupt();
    [this.grid, this.lastMs] = [trace, timeMs];
    const slot = this.slotAt(timeMs);
    const { count, stepHz } = this.bins!;
    const pointsPerBin = Math.round(stepHz / trace.stepHz);
    const row = this.rows.get(slot) ?? new Float32Array(count).fill(-Infinity);
    for (let index = 0; index < trace.levels.length; index++) {
      const bin = Math.floor(index / pointsPerBin);
      if (trace.levels[index]! > row[bin]!) row[bin] = trace.levels[index]!;
    }
    // A slow sweep stands for all the time that it took.
    const from = Math.max(slot - WATERFALL_ROWS, Math.min(slot, (this.lastSlot ?? slot) + 1));
    for (let each = from; each <= slot; each++) this.rows.set(each, row);
    this.lastSlot = slot;
    for (const each of this.rows.keys())
      if (each <= slot - WATERFALL_ROWS || each > slot) this.rows.delete(each);
  }

  /** The data went stale or is no longer watched: the time until the next sweep stays blank. */
  interrupt(): void {
    this.lastSlot = null;
  }

  slotAt(timeMs: number): number {
    return Math.floor(timeMs / this.rowMs);
  }

  /** The slot that belongs at the top: the newest sweep's, or the present one while the data is stale. */
  topSlot(nowMs: number): number {
    return this.lastSlot ?? this.slotAt(nowMs);
  }

  row(slot: number): Float32Array | undefined {
    return this.rows.get(slot);
  }

  /** Each run of blank rows, counted from the top. */
  gaps(topSlot: number): { firstRow: number; rows: number }[] {
    const gaps: { firstRow: number; rows: number }[] = [];
    for (let row = 0; row < WATERFALL_ROWS; row++) {
      if (this.rows.has(topSlot - row)) continue;
      const last = gaps.at(-1);
      if (last && last.firstRow + last.rows === row) last.rows++;
      else gaps.push({ firstRow: row, rows: 1 });
    }
    return gaps;
  }
}
