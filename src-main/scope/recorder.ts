import { type CaptureRequest, MAX_CAPTURE_SAMPLES } from '@shared/api/scope-commands';
import type { SampleGap } from '@shared/scope/samples';
import { clamp } from '@shared/statistics';
import { fromDb } from '@shared/units/decibels';
import type { IqBlock, IqFormat } from '../instruments/iq-source';
import { LevelTrigger } from './level-trigger';

const MIN_CAPTURE_SAMPLES = 16;

export interface Recording {
  values: Int16Array;
  gaps: SampleGap[];
  triggerAt: number | null;
}

/** Cuts one capture out of a stream of one format. Positions count the samples that have arrived. */
export class Recorder {
  readonly count: number;
  private readonly before: number;
  private readonly trigger: LevelTrigger | null;
  private readonly ring: Int16Array;
  private arrived = 0;
  private first: number | null;
  private gaps: SampleGap[] = [];

  /** `scale` takes a value to the amplitude whose square is in the trigger level's unit. */
  constructor(
    readonly format: IqFormat,
    scale: number,
    { durationS, trigger }: Pick<CaptureRequest, 'durationS' | 'trigger'>,
  ) {
    const { sampleRateHz } = format;
    this.count = clamp(Math.round(durationS * sampleRateHz), MIN_CAPTURE_SAMPLES, MAX_CAPTURE_SAMPLES);
    this.before = Math.floor((this.count * (trigger?.preTriggerPercent ?? 0)) / 100);
    this.trigger =
      trigger && new LevelTrigger(fromDb(trigger.level) / scale ** 2, trigger.edge, sampleRateHz);
    this.first = trigger ? null : 0;
    // A very short capture is over before its trigger shows.
    this.ring = new Int16Array(2 * (this.count + (this.trigger?.lag ?? 0)));
  }

  get phase(): 'filling' | 'waiting' | 'recording' | 'done' {
    if (this.first === null) return this.arrived < this.before ? 'filling' : 'waiting';
    return this.arrived < this.first + this.count ? 'recording' : 'done';
  }

  add({ values, lostSamples }: IqBlock): void {
    const { trigger, arrived, before, ring } = this;
    if (lostSamples !== 0) this.noteLoss(lostSamples);
    if (trigger && this.first === null) {
      const shownAt = trigger.find(values, before + trigger.lag - arrived);
      if (shownAt !== null) this.first = arrived + shownAt - trigger.lag - before;
    }
    const wanted = this.first === null ? Infinity : Math.max(0, this.first + this.count - arrived);
    for (let left = values.subarray(0, 2 * wanted); left.length > 0;) {
      const at = (2 * this.arrived) % ring.length;
      const piece = left.subarray(0, ring.length - at);
      ring.set(piece, at);
      this.arrived += piece.length / 2;
      left = left.subarray(piece.length);
    }
  }

  /** Once it is done. */
  get recording(): Recording {
    const { ring, count } = this;
    const first = this.first!;
    const values = new Int16Array(2 * count);
    const head = ring.subarray((2 * first) % ring.length).subarray(0, values.length);
    values.set(head);
    values.set(ring.subarray(0, values.length - head.length), head.length);
    const gaps = this.gaps
      .map((gap) => ({ ...gap, at: gap.at - first }))
      .filter(({ at }) => at > 0 && at < count);
    return { values, gaps, triggerAt: this.trigger && this.before };
  }

  private noteLoss(lostSamples: number | null): void {
    this.trigger?.restart();
    // Two losses meet when the block between them was empty.
    if (this.gaps.at(-1)?.at === this.arrived) this.gaps.at(-1)!.lostSamples = null;
    else this.gaps.push({ at: this.arrived, lostSamples });
  }
}
