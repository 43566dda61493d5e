import type { SkyLevels } from '../beacon/clear-sky';
import { mean } from '../statistics';
import { meanDb } from '../units/decibels';

export interface BeaconSample extends SkyLevels {
  /** Monotonic. */
  atMs: number;
  sigmaDb: number;
}

const KEPT_MS = 10_000;
const WANTED_SIGMA_DB = 0.08;
const LONGEST_MS = 3000;
/** A sample this far from the newest belongs to the time before a step. */
const STEP_SIGMAS = 4;
const MIN_STEP_DB = 0.5;
const MIN_SLOPE_MS = 3000;

/** The last ten seconds of a beacon. */
export class BeaconSmoother {
  private samples: BeaconSample[] = [];

  /** Each sample is an average of this many sweeps, and shares all but one with the sample before. */
  constructor(private readonly sweepsPerSample: number) {}

  add(sample: BeaconSample): void {
    this.samples = [...this.samples.filter(({ atMs }) => sample.atMs - atMs < KEPT_MS), sample];
  }

  clear(): void {
    this.samples = [];
  }

  get spanMs(): number {
    return (this.samples.at(-1)?.atMs ?? 0) - (this.samples[0]?.atMs ?? 0);
  }

  /** Null when there is no sample since then. */
  meanSince(fromMs: number): SkyLevels | null {
    const samples = this.samples.filter(({ atMs }) => atMs >= fromMs);
    return samples.length === 0 ? null : meanLevels(samples);
  }

  /** Averaged over no longer than its noise demands, so that a strong beacon is not delayed. */
  get present(): SkyLevels {
    const newest = this.samples.at(-1)!;
    const wanted = this.sweepsPerSample * ((newest.sigmaDb / WANTED_SIGMA_DB) ** 2 - 1) + 1;
    const isBeforeStep = ({ levelDbm, sigmaDb }: BeaconSample): boolean =>
      Math.abs(levelDbm - newest.levelDbm) >
      Math.max(MIN_STEP_DB, STEP_SIGMAS * Math.hypot(sigmaDb, newest.sigmaDb));
    const samples = this.samples.slice(-Math.max(1, Math.ceil(wanted)));
    const first =
      samples.findLastIndex((each) => newest.atMs - each.atMs > LONGEST_MS || isBeforeStep(each)) + 1;
    return meanLevels(samples.slice(first));
  }

  /** Positive while the beacon falls. By least squares. */
  get fallDbPerS(): number | null {
    if (this.spanMs < MIN_SLOPE_MS) return null;
    const middleMs = mean(this.samples.map(({ atMs }) => atMs));
    const middleDbm = mean(this.samples.map(({ levelDbm }) => levelDbm));
    const covariance = mean(
      this.samples.map(({ atMs, levelDbm }) => (atMs - middleMs) * (middleDbm - levelDbm)),
    );
    return (1000 * covariance) / mean(this.samples.map(({ atMs }) => (atMs - middleMs) ** 2));
  }
}

export function meanLevels(samples: SkyLevels[]): SkyLevels {
  return {
    levelDbm: meanDb(samples.map(({ levelDbm }) => levelDbm)),
    n0DbmPerHz: meanDb(samples.map(({ n0DbmPerHz }) => n0DbmPerHz)),
  };
}
