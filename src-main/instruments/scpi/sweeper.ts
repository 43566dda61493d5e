import type { AppliedSettings } from '@shared/instruments/sweep-settings';
import { clamp } from '@shared/statistics';
import { formatDuration } from '@shared/units/format';
import { LinkError, RefusalError } from '../analyzer';
import type { Family } from './families';
import { levelsIn, numberIn } from './replies';
import { type ScpiLink, SILENCE_LIMIT_MS } from './scpi-link';

const LONGEST_SWEEP_MS = 1_500_000;
const SHORTEST_GUESS_MS = 100;
/** A reported sweep time leaves out retrace and processing. */
const SWEEP_TIME_MARGIN = 1.2;
const SWEEP_COMPLETE_BIT = 256;
const POLL_GAP_MS = { least: 20, most: 500 };
const ATTEMPTS = 3;

export interface SweepTime {
  expectedMs: number;
  limitMs: number;
}

/** Starts one sweep, waits for its end and fetches the levels. */
export class Sweeper {
  /** A polled analyzer may still be in its last continuous sweep, whose end would pass for ours. */
  private mayBeMidSweep: boolean;

  constructor(
    private readonly link: ScpiLink,
    private readonly family: Family,
    private readonly singleSweeps: boolean,
  ) {
    this.mayBeMidSweep = family.completion.kind === 'polled';
  }

  async timeOf({ spanHz, rbwHz, vbwHz }: AppliedSettings): Promise<SweepTime> {
    const { sweepTimeQuery } = this.family;
    const reply = sweepTimeQuery && (await this.link.tryQuery(sweepTimeQuery));
    const reportedMs = reply ? Math.min(1000 * numberIn(reply), LONGEST_SWEEP_MS) : 0;
    // What a swept filter needs. An FFT is faster, but may report its acquisition time alone.
    const sweptMs = (3_000 * spanHz) / (rbwHz * Math.min(rbwHz, vbwHz ?? rbwHz));
    const guessMs = clamp(sweptMs, SHORTEST_GUESS_MS, LONGEST_SWEEP_MS);
    return reportedMs > 0
      ? { expectedMs: reportedMs, limitMs: 2 * SILENCE_LIMIT_MS + 2 * reportedMs }
      : { expectedMs: guessMs, limitMs: 6 * SILENCE_LIMIT_MS + 2 * guessMs };
  }

  async sweep(time: SweepTime): Promise<Float32Array> {
    if (this.mayBeMidSweep) await this.runSweep(time);
    this.mayBeMidSweep = false;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      await this.runSweep(time);
      const levels = await this.fetchLevels(time);
      if (levels.some(Number.isFinite)) return levels;
    }
    throw new RefusalError(`The analyzer had no valid trace after ${ATTEMPTS} sweeps.`);
  }

  private async runSweep({ expectedMs, limitMs }: SweepTime): Promise<void> {
    const { link } = this;
    const { trigger, completion } = this.family;
    const waitMs = SWEEP_TIME_MARGIN * expectedMs + POLL_GAP_MS.least;
    if (!this.singleSweeps) return link.wait(2 * waitMs);
    const startMs = link.clock.monotonicMs();
    const elapsedMs = (): number => link.clock.monotonicMs() - startMs;
    if (trigger) link.send(trigger);
    switch (completion.kind) {
      case 'reply':
        numberIn(await link.query(completion.query, limitMs));
        return;
      case 'timed':
        await link.tryQuery(completion.query, limitMs);
        return link.wait(waitMs - elapsedMs());
      case 'polled':
        while (elapsedMs() < limitMs) {
          await link.wait(clamp(elapsedMs() / 8, POLL_GAP_MS.least, POLL_GAP_MS.most));
          if (numberIn(await link.query(completion.query, limitMs)) & SWEEP_COMPLETE_BIT) return;
        }
        throw new LinkError(`The analyzer did not finish a sweep in ${formatDuration(limitMs)}.`);
    }
  }

  private async fetchLevels({ limitMs }: SweepTime): Promise<Float32Array> {
    const { traceQueries } = this.family;
    for (const query of traceQueries.slice(0, -1)) {
      const reply = await this.link.tryQuery(query);
      if (reply !== null) return levelsIn(reply);
    }
    return levelsIn(await this.link.query(traceQueries.at(-1)!, limitMs));
  }
}
