import type { BeaconSetup } from '../setup/setup';
import { bandAround, sweptBand, type Band } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import {
  FINE_RBW_HZ,
  FINE_SPAN_HZ,
  searchWindow,
  USUAL_RBW_HZ,
  type BeaconWindowShape,
} from './beacon-search';
import type { SkyLevels } from './clear-sky';
import { LINE_WIDTH_HZ, measureBeacon, type BeaconReading, type BeaconTone } from './measure-beacon';
import { OtherTones } from './other-tones';

export interface TrackedBeacon extends Pick<BeaconReading, 'n0DbmPerHz' | 'n0InTransponder'> {
  tone: BeaconTone | null;
  /** While the beacon is lost, a level that it is surely below. With no tone and no bound, it is too soon to say. */
  belowDbm: number | null;
}

export const BEACON_AVERAGES = 4;
/** The window moves once the beacon has drifted this share of the span from its middle. */
const RECENTRE_SHARE = 0.2;
const SAME_PLACE_HZ = 3 * LINE_WIDTH_HZ;
const SEARCH_DWELL_MS = 2000;
/** With hysteresis. In the usual RBW this is an S/N of 13 to 15 dB. */
const FINE_BELOW_DBHZ = 46;
const USUAL_ABOVE_DBHZ = 48;
/** The fine RBW is given up on an analyzer that cannot sweep it once a second, and can the usual one. */
const SLOW_SWEEP_MS = 1000;
const SLOW_SWEEPS = 5;
/** A tone at a new place is the beacon only if it is about as strong as the beacon was, or as in clear sky. */
const LIKE_LAST_DB = 6;
const LIKE_CLEAR_DB = 4;
const DRY_NOISE_RISE_DB = 1.5;
const FADED_DB = 1;

/** Follows one beacon from trace to trace, and says which window to sweep next. Times are monotonic. */
export class BeaconTracker {
  window: BeaconWindowShape;
  private last: BeaconTone | null = null;
  /** Null while the beacon is held. */
  private search: { step: number; sinceMs: number; traces: number; belowDbm: number } | null = null;
  private misses = 0;
  private candidate: { frequencyHz: number; sightings: number } | null = null;
  private readonly others = new OtherTones();
  private pace = { atMs: NaN, usualMs: Infinity, slowSweeps: 0 };

  constructor(
    private readonly beacon: BeaconSetup,
    private readonly expectedHz = beacon.frequencyHz,
  ) {
    this.window = { centerHz: Math.round(expectedHz), spanHz: beacon.searchSpanHz, rbwHz: USUAL_RBW_HZ };
  }

  /** Where the beacon is, or was last. */
  get frequencyHz(): number {
    return this.last?.frequencyHz ?? this.expectedHz;
  }

  /** Null when the trace cannot give the noise. */
  read(trace: Trace, nowMs: number, clearSky: SkyLevels | null, occupied: Band[]): TrackedBeacon | null {
    const beside = bandAround(this.frequencyHz, this.beacon.searchSpanHz);
    const reading = measureBeacon(trace, { beside, occupied });
    if (!reading) return null;
    this.notePace(nowMs);
    const { n0DbmPerHz, n0InTransponder, tones } = reading;
    const chosen = this.choose(reading, clearSky);
    const tone = this.confirm(chosen) ? chosen : null;
    if (tone) {
      const swept = sweptBand(trace);
      this.others.see(
        tones.filter((each) => each !== tone),
        swept,
        nowMs,
      );
      this.hold(tone, clearSky);
    } else if (!chosen && ++this.misses > BEACON_AVERAGES) {
      this.seek(reading, nowMs);
    }
    return { n0DbmPerHz, n0InTransponder, tone, belowDbm: this.search?.belowDbm ?? null };
  }

  private choose({ tones, n0DbmPerHz }: BeaconReading, clearSky: SkyLevels | null): BeaconTone | null {
    const { last, beacon } = this;
    const isNear = (tone: BeaconTone, reachHz: number): boolean =>
      Math.abs(tone.frequencyHz - this.frequencyHz) <= reachHz;
    const overClearDb = (tone: BeaconTone): number =>
      clearSky ? tone.cn0DbHz - (clearSky.levelDbm - clearSky.n0DbmPerHz) : -Infinity;
    const isDry = clearSky !== null && n0DbmPerHz - clearSky.n0DbmPerHz < DRY_NOISE_RISE_DB;
    const isPlausible = (tone: BeaconTone): boolean => {
      // It may be far better than the reference, if that was learned before the dish was peaked.
      if (overClearDb(tone) >= -LIKE_CLEAR_DB && (isDry || overClearDb(tone) <= LIKE_CLEAR_DB)) return true;
      if (last) return Math.abs(tone.levelDbm - last.levelDbm) <= LIKE_LAST_DB;
      return !clearSky || isNear(tone, beacon.searchSpanHz / 2) || this.search !== null;
    };
    const unknown = tones.filter((tone) => !this.others.includes(tone));
    const inPlace = last && unknown.find((tone) => isNear(tone, SAME_PLACE_HZ));
    const strongest = unknown.find(isPlausible);
    if (!inPlace || !strongest) return inPlace || strongest || null;
    // A spur may have been taken for the beacon while that was away.
    return strongest.levelDbm > inPlace.levelDbm + LIKE_CLEAR_DB ? strongest : inPlace;
  }

  /** A weak tone that is not yet held has to outlast the average, so that no one sweep's noise can make it. */
  private confirm(tone: BeaconTone | null): boolean {
    const isAt = (place: { frequencyHz: number } | null): boolean =>
      tone !== null && place !== null && Math.abs(tone.frequencyHz - place.frequencyHz) <= SAME_PLACE_HZ;
    const sightings = isAt(this.candidate) ? this.candidate!.sightings + 1 : 1;
    this.candidate = tone && { frequencyHz: tone.frequencyHz, sightings };
    return tone !== null && (tone.strong || sightings > BEACON_AVERAGES || (!this.search && isAt(this.last)));
  }

  private hold(tone: BeaconTone, clearSky: SkyLevels | null): void {
    const wasFine = this.window.rbwHz === FINE_RBW_HZ;
    const fine = this.mayBeFine && tone.cn0DbHz < (wasFine ? USUAL_ABOVE_DBHZ : FINE_BELOW_DBHZ);
    // A tone that is weak without having faded may be a spur, so the beacon's own place stays in view.
    const fadedByDb = this.window.spanHz === FINE_SPAN_HZ ? FADED_DB / 2 : FADED_DB;
    const faded = clearSky !== null && tone.levelDbm < clearSky.levelDbm - fadedByDb;
    const { spanHz: wholeHz, rbwHz } = searchWindow(0, this.beacon, tone.frequencyHz, fine);
    const spanHz = fine && faded ? FINE_SPAN_HZ : wholeHz;
    const drifted = Math.abs(tone.frequencyHz - this.window.centerHz) > RECENTRE_SHARE * spanHz;
    if (drifted || spanHz !== this.window.spanHz || rbwHz !== this.window.rbwHz) {
      this.window = { centerHz: USUAL_RBW_HZ * Math.round(tone.frequencyHz / USUAL_RBW_HZ), spanHz, rbwHz };
    }
    this.last = tone;
    this.misses = 0;
    this.search = null;
  }

  private seek({ detectableDbm }: BeaconReading, nowMs: number): void {
    // The wide windows say less of a beacon that has stayed in its place, so they leave the bound as it is.
    const belowDbm = detectableDbm + (this.last?.spreadDb ?? 0);
    const search = (this.search ??= { step: 0, sinceMs: nowMs, traces: 0, belowDbm });
    if (++search.traces >= BEACON_AVERAGES) {
      if (search.step % 2 === 0) search.belowDbm = belowDbm;
      if (nowMs - search.sinceMs >= SEARCH_DWELL_MS)
        Object.assign(search, { step: search.step + 1, sinceMs: nowMs, traces: 0 });
    }
    const lastHz = USUAL_RBW_HZ * Math.round(this.frequencyHz / USUAL_RBW_HZ);
    this.window = searchWindow(search.step, this.beacon, lastHz, this.mayBeFine);
  }

  /** The time until the next trace is then no measure of the analyzer's pace. */
  interrupt(): void {
    this.pace.atMs = NaN;
  }

  private get mayBeFine(): boolean {
    return this.pace.slowSweeps < SLOW_SWEEPS;
  }

  private notePace(nowMs: number): void {
    const { pace, window } = this;
    const tookMs = nowMs - pace.atMs;
    pace.atMs = nowMs;
    if (window.rbwHz === FINE_RBW_HZ) {
      // One very slow sweep is proof enough, and five of them would blind the station for minutes.
      const slowness = tookMs / Math.max(SLOW_SWEEP_MS, 2 * pace.usualMs);
      pace.slowSweeps = slowness > 1 ? pace.slowSweeps + slowness : 0;
    } else if (!this.search && tookMs > 0) {
      pace.usualMs = Number.isFinite(pace.usualMs) ? (3 * pace.usualMs + tookMs) / 4 : tookMs;
    }
  }
}
