import { median } from '../statistics';

/** From a fifth to four fifths of the depth. Rain that fast does not then stand still. */
const ABRUPT_RISE_MS = 3000;
const PLATEAU_MS = 3000;
const PROVEN_STAY_MS = 6000;
/** The verdict stands from this long after an event's start. */
const WATCH_MS = 14_000;
const KEPT_MS = 40_000;

export type OnsetKind = 'gradual' | 'abrupt' | 'abrupt-and-stays';

/** Tells how a fall of the beacon began. Times are monotonic. */
export class Onset {
  private samples: { atMs: number; fallDb: number }[] = [];
  private settled: { startMs: number; kind: OnsetKind; plateauDb: number } | null = null;

  add(atMs: number, fallDb: number): void {
    this.samples = [...this.samples.filter((sample) => atMs - sample.atMs < KEPT_MS), { atMs, fallDb }];
  }

  kindOf(startMs: number): OnsetKind {
    const nowMs = this.samples.at(-1)!.atMs;
    const plateauDb = this.medianBetween(nowMs - PLATEAU_MS, nowMs);
    if (this.settled?.startMs === startMs) {
      // Rain may follow, but what comes and goes in front of a dish does not creep deeper.
      if (plateauDb > 1.5 * this.settled.plateauDb + 1.5) this.settled.kind = 'gradual';
      return this.settled.kind;
    }
    const kind = this.judge(
      nowMs,
      Math.max(plateauDb, nowMs - startMs < PLATEAU_MS ? this.samples.at(-1)!.fallDb : 0),
    );
    if (nowMs - startMs >= WATCH_MS) this.settled = { startMs, kind, plateauDb };
    return kind;
  }

  private judge(nowMs: number, plateauDb: number): OnsetKind {
    const leftMs = this.samples.findLast(({ fallDb }) => fallDb <= 0.2 * plateauDb)?.atMs;
    const reachedMs = this.samples.find(
      ({ atMs, fallDb }) => atMs > (leftMs ?? Infinity) && fallDb >= 0.8 * plateauDb,
    )?.atMs;
    if (leftMs === undefined || reachedMs === undefined || reachedMs - leftMs > ABRUPT_RISE_MS)
      return 'gradual';
    return nowMs - reachedMs >= PROVEN_STAY_MS ? 'abrupt-and-stays' : 'abrupt';
  }

  private medianBetween(fromMs: number, toMs: number): number {
    return median(
      this.samples.filter(({ atMs }) => atMs >= fromMs && atMs <= toMs).map(({ fallDb }) => fallDb),
    )!;
  }
}
