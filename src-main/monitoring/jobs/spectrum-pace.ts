/** Points a second that one job may store: about 90 MB a day. */
const CALM_POINTS_PER_S = 1000;
const SHORTEST_CALM_MS = 2000;
const TROUBLE_TIMES = 4;
const SHORTEST_MS = 1000;
/** An alarm that stands for weeks must not fill the disk four times as fast. */
const TROUBLE_MS = 10 * 60_000;

export function calmSpectrumIntervalMs(points: number): number {
  return Math.max(SHORTEST_CALM_MS, (1000 * points) / CALM_POINTS_PER_S);
}

/** Decides which of a job's traces are stored for replay: few while all is calm, more after something has happened. */
export class SpectrumPace {
  private storedAtMs = -Infinity;
  private troubleAtMs = -Infinity;

  /** A fault has begun, so the next trace is stored within a second. Times are monotonic. */
  noteTrouble(nowMs: number): void {
    this.troubleAtMs = nowMs;
  }

  takes(points: number, nowMs: number): boolean {
    const calmMs = calmSpectrumIntervalMs(points);
    const unseenTrouble = this.troubleAtMs >= this.storedAtMs;
    const hurriedMs = unseenTrouble ? SHORTEST_MS : Math.max(SHORTEST_MS, calmMs / TROUBLE_TIMES);
    if (nowMs - this.storedAtMs < (nowMs - this.troubleAtMs < TROUBLE_MS ? hurriedMs : calmMs)) return false;
    this.storedAtMs = nowMs;
    return true;
  }
}
