import { highest } from '../statistics';
import { causeOf, extentDb, type Departure } from './cause';
import type { FadeCause, FadeEvent } from './fade-event';
import { Onset, type OnsetKind } from './onset';
import type { FadeSettings } from './settings';

export interface Moment {
  /** UTC, for the record. */
  timeMs: number;
  /** Monotonic, for every duration. */
  atMs: number;
  /** Since the moment before, and no more than a reading can speak for. */
  elapsedMs: number;
}

const START_MS = 2000;
const END_MS = 10_000;
const END_SHARE = 0.5;
/** Wander alone comes near a decibel, so only rain, which the noise vouches for, counts from the bare threshold. */
const UNVOUCHED_TIMES = 1.25;
const RECENT_MS = 4000;
const ABSORBERS: Record<OnsetKind, FadeCause> = {
  gradual: 'rain',
  abrupt: 'unclear',
  'abrupt-and-stays': 'obstacle',
};

type Votes = Partial<Record<FadeCause, number>>;

function winner(votes: Votes): FadeCause {
  return highest(Object.entries(votes) as [FadeCause, number][], ([, count]) => count)![0];
}

interface Watch {
  event: FadeEvent;
  startAtMs: number;
  lastAboveAtMs: number;
  confirmed: boolean;
  overall: Votes;
  recent: Votes;
  /** The cause is known only at the end, and each measures its depth in its own way. */
  peaks: Partial<
    Record<
      'beacon' | 'sun-transit' | 'gain-drift',
      { sizeDb: number } & Pick<FadeEvent, 'peakDb' | 'peakMs' | 'atLeast'>
    >
  >;
  absorber: FadeCause;
}

/** Cuts the departures from clear sky into events, each with the cause that most of it points to. */
export class EventDetector {
  private watch: Watch | null = null;
  private onset = new Onset();

  constructor(private readonly record: (event: FadeEvent) => void) {}

  get event(): FadeEvent | null {
    return this.watch?.confirmed ? this.watch.event : null;
  }

  /** What the last few seconds point to; null when there is nothing to explain. */
  get cause(): FadeCause | null {
    return this.watch && this.named(winner(this.watch.recent));
  }

  /** `rawFallDb` is not smoothed, so that it keeps the onset's true speed. */
  add(departure: Departure, rawFallDb: number, moment: Moment, settings: FadeSettings): void {
    const { timeMs, atMs } = moment;
    this.onset.add(atMs, rawFallDb);
    const cause = causeOf(departure, settings);
    const thresholdDb = settings.eventDepthDb * (cause === 'rain' ? 1 : UNVOUCHED_TIMES);
    const begins = departure.atLeast || extentDb(departure, cause) >= thresholdDb;
    if (!this.watch && !begins) return;
    const event = {
      startMs: timeMs,
      endMs: timeMs,
      peakMs: timeMs,
      peakDb: 0,
      atLeast: false,
      cause,
      complete: false,
    };
    const watch = (this.watch ??= {
      ...{ event, startAtMs: atMs, lastAboveAtMs: atMs, confirmed: false },
      ...{ overall: {}, recent: {}, peaks: {}, absorber: 'rain' },
    });

    const lasts =
      begins ||
      (watch.confirmed && extentDb(departure, winner(watch.overall)) >= END_SHARE * settings.eventDepthDb);
    // A drift of the gain may stand for days, and a fade on top of it is an event of its own.
    const isDrift = (votes: Votes): boolean => winner(votes) === 'gain-drift';
    if (watch.confirmed && isDrift(watch.overall) !== isDrift(watch.recent)) return this.end(true);
    if (lasts) return this.extend(watch, departure, begins ? cause : null, moment);
    if (!watch.confirmed) this.watch = null;
    else if (atMs - watch.lastAboveAtMs >= END_MS) this.end(true);
  }

  /** For when the readings or the reference break off. */
  abandon(): void {
    this.end(false);
    this.onset = new Onset();
  }

  /** `vote` is null in the shallow tail, which says too little of the cause. */
  private extend(
    watch: Watch,
    departure: Departure,
    vote: FadeCause | null,
    { timeMs, atMs, elapsedMs }: Moment,
  ): void {
    if (vote) {
      const weight = Math.max(1, elapsedMs) * Math.max(1, extentDb(departure, vote));
      for (const key of Object.keys(watch.recent) as FadeCause[])
        watch.recent[key]! *= Math.exp(-elapsedMs / RECENT_MS);
      for (const votes of [watch.overall, watch.recent]) votes[vote] = (votes[vote] ?? 0) + weight;
    }
    for (const measure of ['beacon', 'sun-transit', 'gain-drift'] as const) {
      const sizeDb = measure === 'beacon' ? departure.fallDb : extentDb(departure, measure);
      const peak = (watch.peaks[measure] ??= {
        sizeDb: -Infinity,
        peakDb: 0,
        peakMs: timeMs,
        atLeast: false,
      });
      const peakDb = measure === 'gain-drift' ? departure.fallDb : sizeDb;
      if (sizeDb > peak.sizeDb) Object.assign(peak, { sizeDb, peakDb, peakMs: timeMs });
      peak.atLeast ||= departure.atLeast;
    }
    watch.absorber = ABSORBERS[this.onset.kindOf(watch.startAtMs)];
    const cause = this.named(winner(watch.overall));
    const { peakDb, peakMs, atLeast } =
      watch.peaks[cause === 'sun-transit' || cause === 'gain-drift' ? cause : 'beacon']!;
    watch.event = { ...watch.event, endMs: timeMs, cause, peakDb, peakMs, atLeast };
    watch.lastAboveAtMs = atMs;
    watch.confirmed ||= atMs - watch.startAtMs >= START_MS;
  }

  private named(cause: FadeCause): FadeCause {
    return cause === 'rain' ? this.watch!.absorber : cause;
  }

  private end(complete: boolean): void {
    if (this.event) this.record({ ...this.event, complete });
    this.watch = null;
  }
}
