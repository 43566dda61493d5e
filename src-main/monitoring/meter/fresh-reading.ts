import { UserError } from '@shared/errors';
import type { MeterReading } from '@shared/meter/meter';
import { RunningAverage } from '@shared/spectrum/running-average';
import { onSameGrid, type Trace } from '@shared/spectrum/trace';
import { every, type Clock } from '@shared/time/clock';
import type { MeterWindow, SweepListener } from './meter-window';

const MAX_SWEEPS = 250;
const CHECK_MS = 100;

export interface FreshReadingOptions {
  dwellMs: number;
  clock: Clock;
  /** Why no sweep can be expected, or null. */
  trouble(): string | null;
  signal?: AbortSignal;
}

/** The average of the sweeps that begin from now on, for at least `dwellMs`. */
export function freshReading(
  window: MeterWindow,
  { dwellMs, clock, trouble, signal }: FreshReadingOptions,
): Promise<MeterReading> {
  return new Promise((resolve, reject) => {
    let beganMs: number | null = null;
    let run: { first: Trace; average: RunningAverage } | null = null;

    const end = (outcome: MeterReading | string): void => {
      window.listeners.delete(onSweep);
      signal?.removeEventListener('abort', check);
      stopChecking();
      if (typeof outcome === 'string') reject(new UserError(outcome));
      else resolve(outcome);
    };
    const check = (): void => {
      const cause = signal?.aborted ? 'The measurement was stopped.' : trouble();
      if (cause !== null) end(cause);
    };
    const onSweep: SweepListener = (reading, trace) => {
      const nowMs = clock.monotonicMs();
      // The sweep that was under way may be from before the dish stood still.
      if (beganMs === null) return void (beganMs = nowMs);
      if (reading.overloaded)
        return end('The analyzer is overloaded. Raise the reference level or fit an attenuator.');
      if (!run || !onSameGrid(run.first, trace))
        run = { first: trace, average: new RunningAverage(trace.levels.length, MAX_SWEEPS) };
      const average = run.average.add(trace);
      if (nowMs - beganMs < dwellMs) return;
      end({ ...reading, ...window.gauge.read(average), atMs: (beganMs + nowMs) / 2 });
    };
    const stopChecking = every(clock, CHECK_MS, check);
    window.listeners.add(onSweep);
    signal?.addEventListener('abort', check);
    check();
  });
}
