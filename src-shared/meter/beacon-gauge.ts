import {
  FINE_RBW_HZ,
  USUAL_RBW_HZ,
  WIDEST_FINE_SPAN_HZ,
  type BeaconWindowShape,
} from '../beacon/beacon-search';
import { measureBeacon } from '../beacon/measure-beacon';
import type { Trace } from '../spectrum/trace';
import type { Gauge } from './gauge';
import type { MeterLevels } from './meter';

const RECENTRE_SHARE = 0.35;
/** The fine RBW is tried on an analyzer this quick, and kept while a hand on the dish does not outrun it. */
const QUICK_SWEEP_MS = 250;
const SLOW_SWEEP_MS = 500;
const SWEEPS_TO_JUDGE = 3;
/** A search span that is too wide for the fine RBW is swept whole again after this long without the beacon. */
const FORGOTTEN_MS = 30_000;
/** An averaged trace has little ripple across so narrow a window, and a null is sought far down. */
const LEAST_RISE = 1.25;

/** Stays on one window and takes its strongest tone, so that a dish swung through the beam is seen at once. */
export class BeaconGauge implements Gauge {
  window: BeaconWindowShape;
  private gear: 'untried' | 'fine' | 'too-slow' = 'untried';
  private verdicts = 0;
  private lastMs = NaN;
  private seenMs = -Infinity;

  constructor(
    centerHz: number,
    private readonly searchSpanHz: number,
  ) {
    this.window = { centerHz: Math.round(centerHz), spanHz: searchSpanHz, rbwHz: USUAL_RBW_HZ };
  }

  read(trace: Trace): MeterLevels | null {
    const reading = measureBeacon(trace, { leastRise: LEAST_RISE });
    if (!reading) return null;
    const { n0DbmPerHz, detectableDbm, tones } = reading;
    const { levelDbm = null, sigmaDb = null, frequencyHz = null } = tones[0] ?? {};
    return { levelDbm, sigmaDb, frequencyHz, n0DbmPerHz, belowDbm: levelDbm === null ? detectableDbm : null };
  }

  follow({ frequencyHz }: MeterLevels, nowMs: number): void {
    this.judgePace(nowMs - this.lastMs);
    this.lastMs = nowMs;
    if (frequencyHz !== null) this.seenMs = nowMs;
    const fits = this.searchSpanHz <= WIDEST_FINE_SPAN_HZ || nowMs - this.seenMs < FORGOTTEN_MS;
    const fine = this.gear === 'fine' && fits;
    const spanHz = fine ? Math.min(this.searchSpanHz, WIDEST_FINE_SPAN_HZ) : this.searchSpanHz;
    const drifted =
      frequencyHz !== null && Math.abs(frequencyHz - this.window.centerHz) > RECENTRE_SHARE * spanHz;
    const centerHz = drifted ? Math.round(frequencyHz) : this.window.centerHz;
    this.window = { centerHz, spanHz, rbwHz: fine ? FINE_RBW_HZ : USUAL_RBW_HZ };
  }

  private judgePace(tookMs: number): void {
    const speaksForChange =
      this.gear === 'untried' ? tookMs < QUICK_SWEEP_MS : this.gear === 'fine' && tookMs > SLOW_SWEEP_MS;
    this.verdicts = speaksForChange ? this.verdicts + Math.max(1, tookMs / SLOW_SWEEP_MS) : 0;
    if (this.verdicts < SWEEPS_TO_JUDGE) return;
    [this.gear, this.verdicts] = [this.gear === 'untried' ? 'fine' : 'too-slow', 0];
  }
}
