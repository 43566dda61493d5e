import type { AlarmText, Condition } from './alarm';
import type { AlarmKind, Rule } from './policy';

interface Watch {
  condition: Condition;
  confirmed: boolean;
  /** Whether the last report had it. */
  present: boolean;
  firstSeenMs: number;
  /**
   * How much of the running delay has passed. Before it is confirmed, that is its time present less its
   * time absent, so that a fault which comes and goes still raises. Afterwards, its unbroken time absent.
   */
  servedMs: number;
  /** The cause that it is counted under, and since when the reports have stopped naming it. */
  cause: AlarmText | undefined;
  leavingSinceMs: number | null;
}

export interface Confirmed extends Condition {
  lastedMs: number;
}

/** Applies the on and off delays to one source's conditions. All times are on the monotonic clock. */
export class Debouncer {
  private readonly watches = new Map<string, Watch>();
  /** Null after a gap, whose time counts towards no delay. */
  private lastReportMs: number | null = null;

  constructor(private readonly ruleOf: (kind: AlarmKind) => Rule) {}

  confirmed(nowMs: number): Confirmed[] {
    return [...this.watches.values()]
      .filter((watch) => watch.confirmed)
      .map(({ condition, cause, firstSeenMs }) => ({ ...condition, cause, lastedMs: nowMs - firstSeenMs }));
  }

  isConfirmed(key: string): boolean {
    return this.watches.get(key)?.confirmed ?? false;
  }

  /** Whether it is confirmed, but was absent from the last report. */
  isClearing(key: string): boolean {
    const watch = this.watches.get(key);
    return watch !== undefined && watch.confirmed && !watch.present;
  }

  /** True when an on delay has run out and only a fresh report is lacking. */
  awaitsReport(nowMs: number): boolean {
    const elapsedMs = nowMs - (this.lastReportMs ?? nowMs);
    return [...this.watches.values()].some(
      (watch) =>
        !watch.confirmed && watch.present && watch.servedMs + elapsedMs >= this.delayMs(watch, 'onDelayS'),
    );
  }

  /** For a condition that stood before a restart. */
  restore(condition: Condition, nowMs: number): void {
    this.watches.set(condition.key, { ...this.newWatch(condition, nowMs), confirmed: true, present: true });
  }

  /** With `complete`, whatever is not among the conditions is taken to be over; without, it is left as it is. */
  report(conditions: Condition[], complete: boolean, nowMs: number): void {
    const elapsedMs = nowMs - (this.lastReportMs ?? nowMs);
    this.lastReportMs = nowMs;
    const present = new Set(conditions.map(({ key }) => key));
    for (const [key, watch] of this.watches) {
      if (complete && !present.has(key) && this.isOver(watch, elapsedMs)) this.watches.delete(key);
    }
    for (const condition of conditions) this.see(condition, elapsedMs, nowMs);
  }

  /** Pauses the running delays until the next report. */
  interrupt(): void {
    this.lastReportMs = null;
  }

  private isOver(watch: Watch, elapsedMs: number): boolean {
    const wasPresent = watch.present;
    watch.present = false;
    if (!watch.confirmed) return (watch.servedMs -= elapsedMs) <= 0;
    watch.servedMs = wasPresent ? 0 : watch.servedMs + elapsedMs;
    return watch.servedMs >= this.delayMs(watch, 'offDelayS');
  }

  private see(condition: Condition, elapsedMs: number, nowMs: number): void {
    const watch = this.watches.get(condition.key) ?? this.newWatch(condition, nowMs);
    this.watches.set(condition.key, watch);
    watch.condition = condition;
    if (!watch.confirmed) {
      if (watch.present) watch.servedMs += elapsedMs;
      watch.cause = condition.cause;
      watch.confirmed = watch.servedMs >= this.delayMs(watch, 'onDelayS');
    }
    watch.present = true;

    // A fault that was raised by itself stays so. One that outlasts its shared cause gets an alarm of its own.
    if (!watch.confirmed || !watch.cause) return;
    const stays = condition.cause?.key === watch.cause.key;
    watch.leavingSinceMs = stays ? null : (watch.leavingSinceMs ?? nowMs);
    if (stays || nowMs - watch.leavingSinceMs! >= this.delayMs(watch, 'onDelayS')) {
      watch.cause = condition.cause;
      watch.leavingSinceMs = null;
    }
  }

  private newWatch(condition: Condition, nowMs: number): Watch {
    const { cause } = condition;
    return {
      condition,
      cause,
      confirmed: false,
      present: false,
      firstSeenMs: nowMs,
      servedMs: 0,
      leavingSinceMs: null,
    };
  }

  private delayMs({ condition }: Watch, delay: 'onDelayS' | 'offDelayS'): number {
    return 1000 * this.ruleOf(condition.kind)[delay];
  }
}
