import { BEACON_AVERAGES, type TrackedBeacon } from '@shared/beacon/beacon-tracker';
import type { ClearSky, ClearSkyConditions, SkyLevels } from '@shared/beacon/clear-sky';
import { assess, type FadeAssessment } from '@shared/fade/assessment';
import { BeaconSmoother } from '@shared/fade/beacon-smoother';
import type { Departure } from '@shared/fade/cause';
import { EventDetector, type Moment } from '@shared/fade/event-detector';
import type { FadeEvent } from '@shared/fade/fade-event';
import { GainOffset } from '@shared/fade/gain-offset';
import type { FadeSettings } from '@shared/fade/settings';
import { saveFadeEvent } from '../../history/tables/fade-events';
import { countFadeTime } from '../../history/tables/fade-time';
import type { History } from '../../history/history';
import { ClearSkyKeeper } from './clear-sky-keeper';

/** A longer silence is a gap: it is not counted as monitored, and no event runs across it. */
const LONGEST_STEP_MS = 30_000;
const CLOCK_STEP_MS = 5000;
const OPENING_MS = 4000;
const SAVE_EVERY_MS = 1000;

/** Turns one path's beacon readings into fades, and keeps their record. */
export class FadeWatch {
  readonly keeper: ClearSkyKeeper;
  readonly recent = new BeaconSmoother(BEACON_AVERAGES);
  /** Null while there is no reference to compare with. */
  assessment: FadeAssessment | null = null;
  noiseRiseDb: number | null = null;
  private readonly detector = new EventDetector((event) => this.save(event));
  private gain = new GainOffset();
  private last: Moment | null = null;
  private unsavedMs = 0;
  /** Tells one reference from another, though a learned one moves. */
  private referenceSetAtMs: number | undefined;

  constructor(
    private readonly history: History,
    private readonly pathId: string,
    readonly simulated: boolean,
    conditions: ClearSkyConditions,
  ) {
    this.keeper = new ClearSkyKeeper(history, pathId, simulated, conditions);
  }

  /** Returns how long this reading speaks for. */
  add(beacon: TrackedBeacon, timeMs: number, atMs: number, settings: FadeSettings): number {
    const moment = this.advance(timeMs, atMs);
    const { tone, n0DbmPerHz, belowDbm } = beacon;
    if (tone) {
      const sample = { levelDbm: tone.levelDbm, n0DbmPerHz };
      this.recent.add({ ...sample, atMs, sigmaDb: tone.sigmaDb });
      this.keeper.learn(
        sample,
        this.recent.spanMs >= OPENING_MS ? this.recent.meanSince(-Infinity) : null,
        moment,
      );
    } else if (belowDbm !== null) {
      this.recent.clear();
      this.keeper.interrupt();
    }

    const reference = this.keeper.usable;
    if (reference?.setAtMs !== this.referenceSetAtMs) {
      this.forgetFade();
      this.gain = new GainOffset();
    }
    this.referenceSetAtMs = reference?.setAtMs;
    const levels = tone ? this.recent.present : belowDbm === null ? null : { levelDbm: belowDbm, n0DbmPerHz };
    if (reference && levels) this.compare(reference, levels, beacon, moment, settings);
    this.record(moment);
    return moment.elapsedMs;
  }

  /** The readings have broken off, or are about to. */
  interrupt(): void {
    this.forgetFade();
    this.recent.clear();
    this.keeper.interrupt();
    this.last = null;
  }

  private advance(timeMs: number, atMs: number): Moment {
    const elapsedMs = atMs - (this.last?.atMs ?? atMs);
    const stepped = Math.abs(timeMs - (this.last?.timeMs ?? timeMs) - elapsedMs) > CLOCK_STEP_MS;
    if (stepped || elapsedMs > LONGEST_STEP_MS) this.interrupt();
    return (this.last = { timeMs, atMs, elapsedMs: this.last ? elapsedMs : 0 });
  }

  private compare(
    reference: ClearSky,
    levels: SkyLevels,
    beacon: TrackedBeacon,
    moment: Moment,
    settings: FadeSettings,
  ): void {
    const noiseIsSound = !beacon.n0InTransponder && this.keeper.changes.analyzer.length === 0;
    this.noiseRiseDb = noiseIsSound ? levels.n0DbmPerHz - reference.n0DbmPerHz : null;
    const measured: Departure = {
      fallDb: reference.levelDbm - levels.levelDbm,
      noiseRiseDb: this.noiseRiseDb,
      atLeast: !beacon.tone,
    };
    const departure = this.gain.remove(measured, moment.elapsedMs);
    const unsmoothedDb = levels.levelDbm - (beacon.tone ?? levels).levelDbm;
    this.detector.add(departure, departure.fallDb + unsmoothedDb, moment, settings);
    const { cause, event } = this.detector;
    this.assessment = assess(
      measured,
      departure,
      { cause, event, slopeDbPerS: this.recent.fallDbPerS },
      settings,
    );
  }

  private record({ timeMs, elapsedMs }: Moment): void {
    const { assessment, pathId, simulated } = this;
    this.unsavedMs += elapsedMs;
    if (this.unsavedMs < SAVE_EVERY_MS) return;
    const durationMs = Math.round(this.unsavedMs);
    this.unsavedMs = 0;
    if (assessment?.event) this.save(assessment.event);
    if (!assessment?.depth) return;
    const time = {
      timeMs,
      durationMs,
      depthDb: assessment.depth.valueDb,
      atLeast: assessment.depth.atLeast,
      cause: assessment.cause,
    };
    this.history.later((db) => countFadeTime(db, pathId, simulated, time));
  }

  private forgetFade(): void {
    this.detector.abandon();
    this.assessment = this.noiseRiseDb = null;
  }

  private save(event: FadeEvent): void {
    this.history.later((db) => saveFadeEvent(db, this.pathId, this.simulated, event));
  }
}
