import type { Trace } from '@shared/spectrum/trace';
import type { Evidence } from '../../history/tables/alarm-spectra';

const KEPT = 16;
const SPACING_MS = 1000;
/** A fault is under way a little before it crosses its limit. */
const LEAD_MS = 2000;

/** A job's last few averages, from which an alarm takes the spectra that show what happened. */
export class RecentSpectra {
  private kept: { timeMs: number; trace: Trace }[] = [];
  private latest: Trace | undefined;
  /** Set aside when a delay begins, since a long one outlasts the rest. */
  private beforeDelays: { timeMs: number; trace: Trace }[] = [];

  add(trace: Trace, timeMs: number): void {
    this.latest = trace;
    if (Math.abs(timeMs - (this.kept.at(-1)?.timeMs ?? -Infinity)) < SPACING_MS) return;
    this.kept = [...this.kept.slice(1 - KEPT), { timeMs, trace }];
  }

  /** Called when a condition is first seen. */
  faultBegins(timeMs: number): void {
    const before = this.kept.findLast((each) => each.timeMs <= timeMs - LEAD_MS);
    if (before && before !== this.beforeDelays.at(-1))
      this.beforeDelays = [...this.beforeDelays.slice(1 - KEPT), before];
  }

  evidenceFor(sinceMs: number): Evidence {
    const earlier = [...this.beforeDelays, ...this.kept].filter((each) => each.timeMs <= sinceMs - LEAD_MS);
    return { before: earlier.sort((a, b) => a.timeMs - b.timeMs).at(-1)?.trace, trigger: this.latest };
  }
}
