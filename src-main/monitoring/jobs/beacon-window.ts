import type { Standing } from '@shared/alarms/alarm';
import { beaconLost } from '@shared/alarms/station-rules';
import type { BeaconResult } from '@shared/api/state';
import { BEACON_AVERAGES, BeaconTracker, type TrackedBeacon } from '@shared/beacon/beacon-tracker';
import type { ClearSkyConditions, SkyLevels } from '@shared/beacon/clear-sky';
import { UserError } from '@shared/errors';
import { adviceConditions, clearSkyOutdated, fadeOnPath } from '@shared/fade/rules';
import type { FadeSettings } from '@shared/fade/settings';
import { UplinkAdviser, type UplinkAdvice, type UplinkSighting } from '@shared/fade/uplink-advice';
import { readingsOf, type Reading } from '@shared/history/quantities';
import type { BeaconSighting } from '@shared/plan/band-report';
import type { PathFade } from '@shared/plan/sinking';
import { correctionAtDb } from '@shared/setup/level-correction';
import type { BeaconSetup, ReceivePath, View } from '@shared/setup/setup';
import { bandAround, type Band } from '@shared/spectrum/band-power';
import type { Trace } from '@shared/spectrum/trace';
import type { Figure } from '@shared/transmit/result';
import type { Clock } from '@shared/time/clock';
import type { History } from '../../history/history';
import type { ClearSkyKeeper } from '../fade/clear-sky-keeper';
import { FadeWatch } from '../fade/fade-watch';
import { rfOrNull } from '../fade/uplink-sighting';
import type { Circumstances, Findings, Monitor } from './monitor';

/** Rain cancels out of an EIRP only if beacon and carrier were read this close in time. */
const SAME_WEATHER_MS = 3000;
/** A fade that was assessed longer ago than this explains nothing. */
const FRESH_FADE_MS = 15_000;

/** What a beacon's job needs to know of the station. All of it may change between sweeps. */
export interface BeaconSources {
  clock: Clock;
  history: History;
  settings(): FadeSettings;
  analyzer(): { identity: string; startupCommands: string };
  /** The position, to a tenth of a degree; null when it is not set. */
  site(): string | null;
  /** Transponders and carriers, where the noise is not the sky's. */
  occupied(simulated: boolean): Band[];
  uplink(pathId: string | null): UplinkSighting | null;
}

const exactly = (figure: Figure | null | undefined): number | null =>
  figure && !figure.atLeast ? figure.valueDb : null;

function readingsIn(path: ReceivePath, result: BeaconResult): Reading[] {
  const { tone, fade } = result;
  const reference = fade && result.clearSky;
  return readingsOf(path, {
    'beacon.level': tone?.levelDbm,
    'beacon.n0': result.n0InTransponder ? null : result.n0DbmPerHz,
    'beacon.cn0': tone?.cn0DbHz,
    'beacon.offset': result.offsetHz,
    'beacon.attenuation': result.attenuationDb,
    'fade.depth': exactly(fade?.depth),
    'fade.deeper-than': fade?.depth?.atLeast ? fade.depth.valueDb : null,
    'fade.by-noise': exactly(fade?.byNoise),
    'fade.by-cn0': exactly(fade?.byCn0),
    'fade.uplink-advice': result.advice?.valueDb,
    'clear-sky.level': reference?.levelDbm,
    'clear-sky.n0': reference?.n0DbmPerHz,
  });
}

export class BeaconWindow implements Monitor {
  readonly kind = 'beacon';
  readonly title = 'beacon';
  /** Leaves room for the sweep under way and a retune, within a reading a second. */
  readonly revisitMs = 400;
  readonly measureEveryMs = 0;
  readonly logEveryMs = 1000;

  private tracker: BeaconTracker;
  private watch: FadeWatch | null = null;
  private adviser = new UplinkAdviser();
  private advice: UplinkAdvice | null = null;
  private readAtMs = -Infinity;

  constructor(
    private readonly path: ReceivePath,
    private readonly beacon: BeaconSetup,
    private readonly sources: BeaconSources,
  ) {
    this.tracker = new BeaconTracker(beacon);
  }

  view(): View {
    const { referenceLevelDbm } = this.path.view;
    return { ...this.tracker.window, vbwHz: null, referenceLevelDbm, averages: BEACON_AVERAGES };
  }

  measure(trace: Trace, { timeMs, simulated }: Circumstances): Findings {
    const { path, beacon, sources } = this;
    const atMs = sources.clock.monotonicMs();
    const watch = this.watchFor(simulated, this.conditionsOf(trace), timeMs);
    const { keeper } = watch;
    const tracked = this.tracker.read(trace, atMs, keeper.usable, sources.occupied(simulated));
    if (!tracked) throw new UserError('The trace has too few points beside the beacon to measure the noise.');
    const settings = sources.settings();
    if (trace.overloaded) {
      watch.interrupt();
      this.advice = null;
    } else {
      this.advise(watch, watch.add(tracked, timeMs, atMs, settings), settings);
      this.readAtMs = atMs;
    }

    const result = this.resultOf(tracked, watch);
    const changes = [...result.changedSinceClearSky, ...result.analyzerChanges];
    return {
      result,
      readings: readingsIn(path, result),
      conditions: [
        ...(tracked.tone
          ? []
          : [beaconLost(path.name, this.tracker.frequencyHz, beacon.searchSpanHz, watch.assessment?.depth)]),
        ...(changes.length > 0 ? [clearSkyOutdated(path.name, changes)] : []),
        ...adviceConditions(path.name, this.advice, settings),
      ],
    };
  }

  sighting(): BeaconSighting {
    const fresh = this.sources.clock.monotonicMs() - this.readAtMs < SAME_WEATHER_MS;
    // The last second's mean, like the wide view's own average.
    const levels = fresh ? this.watch?.recent.meanSince(this.readAtMs - 1000) : null;
    return {
      band: bandAround(this.tracker.frequencyHz, this.beacon.searchSpanHz),
      levelDbm: levels?.levelDbm ?? null,
    };
  }

  /** For the path's wide view, whose alarms a fade gathers. */
  fade(standing: Standing): PathFade | null {
    const fade =
      this.sources.clock.monotonicMs() - this.readAtMs < FRESH_FADE_MS ? this.watch?.assessment : null;
    return fade ? fadeOnPath(this.path.name, fade, this.sources.settings(), standing) : null;
  }

  /** Where the beacon is, or was last. */
  get frequencyHz(): number {
    return this.tracker.frequencyHz;
  }

  interrupt(): void {
    this.tracker.interrupt();
  }

  /** The dish may be turned meanwhile, so no fade runs across a pause and the beacon is chosen afresh. */
  pause(): void {
    this.tracker = new BeaconTracker(this.beacon, this.tracker.frequencyHz);
    this.watch?.interrupt();
  }

  get keeper(): ClearSkyKeeper {
    if (!this.watch) throw new UserError('The beacon has not been swept yet.');
    return this.watch.keeper;
  }

  /** The mean of the last ten seconds: long enough to average out scintillation, and still the weather that the user sees. */
  get recentLevels(): SkyLevels {
    const levels = this.watch?.recent.meanSince(-Infinity);
    if (!levels) throw new UserError('There is no sound beacon reading to take as clear sky.');
    return levels;
  }

  private watchFor(simulated: boolean, conditions: ClearSkyConditions, timeMs: number): FadeWatch {
    if (this.watch?.simulated !== simulated) {
      if (this.watch) [this.tracker, this.adviser] = [new BeaconTracker(this.beacon), new UplinkAdviser()];
      this.watch = new FadeWatch(this.sources.history, this.path.id, simulated, conditions);
    }
    this.watch.keeper.noteConditions(conditions, timeMs);
    return this.watch;
  }

  private advise({ assessment }: FadeWatch, elapsedMs: number, { advice }: FadeSettings): void {
    if (!assessment) return void (this.advice = null);
    const { depth, byBeacon, byCn0, cause } = assessment;
    // Unless the noise vouches for rain, the lesser figure is the safer one.
    const lesserDb = Math.min(
      (depth ?? byBeacon).valueDb,
      cause === 'rain' ? Infinity : (byCn0?.valueDb ?? Infinity),
    );
    const frequencyHz = rfOrNull(this.path.loHz, this.beacon.frequencyHz);
    const inDoubt = cause === 'unclear' && byCn0 !== null;
    const downlink = { frequencyHz, attenuationDb: byBeacon.atLeast ? null : lesserDb, cause, inDoubt };
    this.advice = this.adviser.advise(downlink, this.sources.uplink(advice.uplinkPathId), elapsedMs, advice);
  }

  private resultOf(tracked: TrackedBeacon, { keeper, assessment, noiseRiseDb }: FadeWatch): BeaconResult {
    const { tone, belowDbm } = tracked;
    const { path, analyzer } = keeper.changes;
    // For the few sweeps in which a missing beacon is not yet lost, neither a depth nor a bound is known.
    const unsure = !tone && belowDbm === null;
    const fade = assessment && (unsure ? { ...assessment, depth: null, byCn0: null } : assessment);
    return {
      ...tracked,
      kind: 'beacon',
      offsetHz: tone && tone.frequencyHz - this.beacon.frequencyHz,
      clearSky: keeper.clearSky,
      changedSinceClearSky: path,
      analyzerChanges: analyzer,
      attenuationDb: tone ? exactly(fade?.byBeacon) : null,
      noiseRiseDb,
      fade,
      advice: this.advice,
    };
  }

  private conditionsOf({ settings, unit }: Trace): ClearSkyConditions {
    const { satellite, instrumentId, loHz, view, correction } = this.path;
    const levelOffsetDb = this.path.levelOffsetDb + correctionAtDb(correction, this.beacon.frequencyHz);
    const site = this.sources.site();
    const detection = `${settings.detector} ${settings.averaging}`;
    const analyzer = { ...this.sources.analyzer(), referenceLevelDbm: view.referenceLevelDbm, detection };
    return {
      ownScale: unit === 'dB' ? view.referenceLevelDbm : null,
      satellite,
      instrumentId,
      loHz,
      levelOffsetDb,
      beaconHz: this.beacon.frequencyHz,
      analyzer,
      site,
    };
  }
}
