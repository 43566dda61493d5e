import type { CaptureFacts } from '@shared/api/scope-commands';
import type { Summary } from '@shared/scope/views/envelope';
import { Timeline } from '@shared/scope/views/timeline';
import { Analyst } from './analysis/analyst';
import type { Overview, Source } from './analysis/questions';

/** Beyond this, memory counts for more than the moment that a new worker takes to start. */
const LONG_SAMPLES = 2 ** 22;
const MOST_IDLE_MS = { viewer: 1500, measurer: 500 };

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
  readonly viewer: Analyst;
  /** For long work, which must not hold up zooming. */
  readonly measurer: Analyst;
  /** For symbols. With a long file that is the viewer, as two busy workers take too much memory. */
  readonly recoverer: Analyst;

  constructor(
    readonly origin: Origin,
    readonly source: Source,
    readonly overview: Overview,
    /** The one that gave the overview, or the summary that it made. */
    viewer: Analyst | Summary,
  ) {
    this.timeline = new Timeline(overview.facts);
    this.capture = 'facts' in source ? source.facts : null;
    const triggerAt = this.capture?.triggerAt ?? null;
    this.triggerPosition = triggerAt === null ? null : this.timeline.positionOf(triggerAt);
    const idleMs = overview.facts.count > LONG_SAMPLES ? MOST_IDLE_MS : null;
    this.viewer =
      viewer instanceof Analyst ? viewer : new Analyst({ ...source, summary: viewer }, idleMs?.viewer);
    this.measurer = new Analyst(source, idleMs?.measurer);
    this.recoverer = idleMs ? this.viewer : this.measurer;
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
