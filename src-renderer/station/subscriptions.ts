import type { CommandInput } from '@shared/api/commands';
import { jobTopic, type JobPart, type JobTopic, type JobUpdate } from '@shared/api/topics';
import type { MeterResult } from '@shared/meter/meter';
import type { BandReport } from '@shared/plan/band-report';
import type { Trace } from '@shared/spectrum/trace';
import { shallowReactive } from 'vue';

type Watch = CommandInput<'viewer.watch'>;

export interface Interest {
  jobId: string;
  parts: JobPart[];
  focus: boolean;
}

/** Tells the station which traces and reports are on screen, and holds them outside deep reactivity. */
export class Subscriptions {
  readonly traces = shallowReactive(new Map<JobTopic, Trace>());
  readonly reports = shallowReactive(new Map<JobTopic, BandReport>());
  readonly meters = shallowReactive(new Map<JobTopic, MeterResult>());
  private readonly interests = new Set<Interest>();
  private topics = new Set<JobTopic>();
  private announcing = false;

  constructor(private readonly send: (watch: Watch) => void) {}

  add(interest: Interest): () => void {
    this.interests.add(interest);
    this.announce();
    return () => {
      this.interests.delete(interest);
      this.announce();
    };
  }

  receive(update: JobUpdate): void {
    if (!this.topics.has(update.topic)) return;
    if ('trace' in update) this.traces.set(update.topic, update.trace);
    else if ('report' in update) this.reports.set(update.topic, update.report);
    else if ('meter' in update) this.meters.set(update.topic, update.meter);
    else for (const held of [this.traces, this.reports, this.meters]) held.delete(update.topic);
  }

  /** Waits for the current render to end, so that swapping one plot for another is one message. */
  announce(): void {
    if (this.announcing) return;
    this.announcing = true;
    queueMicrotask(() => {
      this.announcing = false;
      const interests = [...this.interests];
      const parts = interests.flatMap(({ jobId, parts }) => parts.map((part) => ({ jobId, part })));
      this.topics = new Set(parts.map(({ jobId, part }) => jobTopic(jobId, part)));
      // What nobody updates must not come back later as if it were fresh.
      for (const held of [this.traces, this.reports, this.meters]) {
        for (const topic of held.keys()) if (!this.topics.has(topic)) held.delete(topic);
      }
      this.send({ parts, focusJobId: interests.find((interest) => interest.focus)?.jobId ?? null });
    });
  }
}
