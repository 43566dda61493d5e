/** Far more than a dongle's crystal and the computer's differ by. */
const CLOCK_ERROR = 500e-6;

/**
 * Works out when each byte of an unmarked stream was sampled. No byte arrives before it was made, so the
 * most punctual arrival so far dates them all. A backlog makes arrivals later, and so moves no date.
 * Lost samples make what follows seem older than it is, which errs on the safe side.
 */
export class SampleTimeline {
  bytes = 0;
  private originMs = Infinity;
  private lastArrivalMs = 0;

  constructor(private readonly bytesPerMs: number) {}

  arrived(bytes: number, nowMs: number): void {
    this.bytes += bytes;
    const driftedMs = this.originMs + CLOCK_ERROR * (nowMs - this.lastArrivalMs);
    this.originMs = Math.min(driftedMs, nowMs - this.bytes / this.bytesPerMs);
    this.lastArrivalMs = nowMs;
  }

  /** The position in the stream of the first I value that was sampled at or after a time. */
  positionAt(timeMs: number): number {
    return 2 * Math.ceil(((timeMs - this.originMs) * this.bytesPerMs) / 2);
  }
}
