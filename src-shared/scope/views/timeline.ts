import { clamp } from '../../statistics';
import { unbrokenRanges, type SampleFacts, type SampleRange } from '../samples';

/** Samples with no gap among them. The first lies `start` sample periods after the recording began. */
export interface Stretch extends SampleRange {
  start: number;
}

/** A part of a timeline, in sample periods. */
export interface Span {
  min: number;
  max: number;
}

const MIN_SPAN_SAMPLES = 8;

/** Where samples lie in time, counted in sample periods. Lost samples take up room where their number is known. */
export class Timeline {
  readonly stretches: Stretch[];
  readonly whole: Span;

  constructor(facts: SampleFacts) {
    let [lost, passed] = [0, 0];
    this.stretches = unbrokenRanges(facts, { from: 0, to: facts.count }).map((range) => {
      while ((facts.gaps[passed]?.at ?? Infinity) <= range.from)
        lost += facts.gaps[passed++]!.lostSamples ?? 0;
      return { ...range, start: range.from + lost };
    });
    this.whole = { min: 0, max: Math.max(1, facts.count - 1 + lost) };
  }

  positionOf(sample: number): number {
    const { start, from } = this.stretches[this.lastUpTo('from', sample)]!;
    return start + sample - from;
  }

  /** The nearest sample that was not lost. */
  sampleAt(position: number): number {
    const index = this.lastUpTo('start', position);
    const [{ start, from, to }, next] = [this.stretches[index]!, this.stretches[index + 1]];
    const sample = clamp(Math.round(from + position - start), from, to - 1);
    return next && next.start - position < position - (start + sample - from) ? next.from : sample;
  }

  /** The nearest span that lies within the recording and is not too narrow to read. */
  fit({ min, max }: Span): Span {
    const width = Math.min(Math.max(max - min, MIN_SPAN_SAMPLES), this.whole.max);
    const from = clamp((min + max - width) / 2, 0, this.whole.max - width);
    return { min: from, max: from + width };
  }

  /** Scales a span by `factor`, keeping `anchor` where it is on screen. */
  zoom({ min, max }: Span, anchor: number, factor: number): Span {
    const allowed = Math.max(factor, MIN_SPAN_SAMPLES / (max - min));
    return this.fit({ min: anchor - allowed * (anchor - min), max: anchor + allowed * (max - anchor) });
  }

  private lastUpTo(key: 'from' | 'start', value: number): number {
    let [low, high] = [0, this.stretches.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.stretches[middle]![key] <= value) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
