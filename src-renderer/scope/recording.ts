import type { CaptureFacts } from '@shared/api/scope-commands';
import { Timeline } from '@shared/scope/views/timeline';
import { Analyst } from './analysis/analyst';
import type { Overview, Source } from './analysis/questions';

export interface Origin {
  kind: 'file' | 'capture' | 'kept';
  title: string;
  /** While the station holds it, a capture can be kept by this. */
  captureId?: string;
}

/** A capture or a file that is open on the Scope screen. */
export class Recording {
  readonly timeline: Timeline;
  readonly capture: CaptureFacts | null;
  /** Where the trigger lies on the timeline. Times count from it. */
  readonly triggerPosition: number | null;
  /** For long work, which must not hold up zooming. */
  readonly measurer: Analyst;

  constructor(
    readonly origin: Origin,
    readonly source: Source,
    readonly overview: Overview,
    readonly viewer: Analyst,
  ) {
    this.timeline = new Timeline(overview.facts);
    this.capture = 'facts' in source ? source.facts : null;
    const triggerAt = this.capture?.triggerAt ?? null;
    this.triggerPosition = triggerAt === null ? null : this.timeline.positionOf(triggerAt);
    this.measurer = new Analyst(source);
  }

  get zero(): number {
    return this.triggerPosition ?? 0;
  }

  get periodS(): number {
    return 1 / this.overview.facts.sampleRateHz;
  }

  secondsAt(position: number): number {
    return (position - this.zero) * this.periodS;
  }

  close(): void {
    this.viewer.stop();
    this.measurer.stop();
  }
}
