import type { Trend } from '@shared/api/trend-commands';
import type { Quantity } from '@shared/history/quantities';
import { computed, onScopeDispose, shallowRef, watch, type ShallowRef } from 'vue';
import { useStation } from '../station/station-store';
import type { TimeWindow } from './time-window';

/** Three charts that are dragged together then send 7.5 of a socket's 20 commands a second. */
const MIN_SPACING_MS = 400;
const RETRY_MS = 2000;
const SLOWEST_POLL_MS = 30_000;

/**
 * Keeps the trends of a window up to date. The last answer stays while the window moves, but is
 * dropped when the subject changes, so that one path's figures never stand under another's name.
 */
export function useTrends(
  subjectId: () => string,
  quantities: () => Quantity[],
  shown: () => TimeWindow,
): ShallowRef<Partial<Record<Quantity, Trend>>> {
  const station = useStation();
  const trends = shallowRef<Partial<Record<Quantity, Trend>>>({});
  const subject = computed(() => `${station.state?.sessionId} ${station.still?.archiveId} ${subjectId()}`);
  const question = computed(() => `${subject.value} ${quantities()} ${shown().lastMs} ${shown().endMs}`);
  let timer: number | undefined;
  let askedAtMs = -Infinity;
  let waiting = false;
  let disposed = false;

  function askAfter(spacingMs: number): void {
    clearTimeout(timer);
    if (!waiting) timer = window.setTimeout(ask, Math.max(0, askedAtMs + spacingMs - performance.now()));
  }

  async function ask(): Promise<void> {
    const asked = { subject: subject.value, question: question.value, quantities: quantities() };
    const { lastMs, endMs } = shown();
    [waiting, askedAtMs] = [true, performance.now()];
    // When the station cannot be reached, the shell says so and the last answer stays.
    const answer = await station
      .call('history.trends', {
        subjectId: subjectId(),
        quantities: asked.quantities,
        lastMs,
        endMs,
        past: station.pastOf(subjectId().split('/')[0]!),
      })
      .catch(() => null);
    waiting = false;
    if (disposed) return;
    if (answer && asked.subject === subject.value)
      trends.value = Object.fromEntries(asked.quantities.map((quantity, index) => [quantity, answer[index]]));
    if (asked.question !== question.value) askAfter(MIN_SPACING_MS);
    else if (!answer) askAfter(RETRY_MS);
    else if (endMs === null) askAfter(Math.min(SLOWEST_POLL_MS, Math.max(1000, lastMs / 1000)));
  }

  watch(subject, () => (trends.value = {}));
  watch(question, () => askAfter(MIN_SPACING_MS), { immediate: true });
  onScopeDispose(() => {
    disposed = true;
    clearTimeout(timer);
  });
  return trends;
}
