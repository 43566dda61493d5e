import { messageOf } from '@shared/errors';
import type { Burst, BurstFindings, RecoveryHints } from '@shared/scope/results';
import type { SampleRange } from '@shared/scope/samples';
import type { Span } from '@shared/scope/views/timeline';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { Stopped } from './analysis/analyst';
import type { Recording } from './recording';

/** Samples, in either order. */
export type Cursors = [number, number];

/** Of its width, on each side of a selection that is zoomed to. */
const ZOOM_MARGIN = 0.12;

/** The recording on the Scope screen and how it is being looked at. It outlasts a visit to another screen. */
export const useScopeView = defineStore('scope view', () => {
  const recording = shallowRef<Recording | null>(null);
  const span = shallowRef<Span>({ min: 0, max: 1 });
  const cursors = shallowRef<Cursors>([0, 0]);
  const findings = shallowRef<BurstFindings | null>(null);
  /** Why there are no findings, once the search has ended without them. */
  const searchProblem = ref<string | null>(null);
  const hints = ref<RecoveryHints>({ symbolRateHz: null, modulation: null });
  /** Changes with the recording, unless that is a capture like the one before. */
  const series = ref(0);
  let placedByHand = false;

  const selection = computed<SampleRange>(() => ({
    from: Math.min(...cursors.value),
    to: Math.max(...cursors.value) + 1,
  }));
  const selectedBurst = computed(
    () =>
      findings.value?.bursts.find(
        ({ from, to }) => from === selection.value.from && to === selection.value.to,
      ) ?? null,
  );
  const selectionName = computed(() => {
    if (selectedBurst.value) return `burst ${findings.value!.bursts.indexOf(selectedBurst.value) + 1}`;
    const { from, to } = selection.value;
    return to - from === recording.value?.overview.facts.count ? 'the whole' : 'the selection';
  });

  function placeCursors(samples: Cursors): void {
    cursors.value = samples;
    placedByHand = true;
  }

  function showSpan(wanted: Span): void {
    span.value = recording.value!.timeline.fit(wanted);
  }

  function zoomToCursors(): void {
    const [min = 0, max = 0] = [selection.value.from, selection.value.to - 1].map((sample) =>
      recording.value!.timeline.positionOf(sample),
    );
    showSpan({ min: min - ZOOM_MARGIN * (max - min), max: max + ZOOM_MARGIN * (max - min) });
  }

  function selectBurst({ from, to }: Burst): void {
    cursors.value = [from, to - 1];
    placedByHand = false;
    zoomToCursors();
  }

  /** Unless the user has placed the cursors, they go to the first whole burst in view, from the trigger on. */
  function takeFindings(found: BurstFindings | null): void {
    findings.value = found;
    if (placedByHand || !found) return;
    const { timeline, overview, zero } = recording.value!;
    const middle = (burst: Burst): number => timeline.positionOf(Math.floor((burst.from + burst.to) / 2));
    const inView = found.bursts.filter(
      (each) => middle(each) >= span.value.min && middle(each) <= span.value.max,
    );
    const burst = inView.find((each) => !each.cut && middle(each) >= zero) ?? inView[0];
    if (burst) cursors.value = [burst.from, burst.to - 1];
    else if (found.bursts.length === 0) cursors.value = [0, overview.facts.count - 1];
  }

  async function findBursts(): Promise<void> {
    const searched = recording.value!;
    searchProblem.value = null;
    try {
      const found = await searched.measurer.ask('bursts');
      // Ending the worker frees at once all that the search has left behind.
      searched.measurer.stop();
      takeFindings(found);
    } catch (error) {
      if (searched === recording.value)
        searchProblem.value =
          error instanceof Stopped ? 'The search for bursts was cancelled.' : messageOf(error);
    }
  }

  /** A capture like the one before keeps its zoom and cursors, counted from the trigger. */
  function show(next: Recording, found: BurstFindings | null): void {
    const before = recording.value;
    const { timeline, overview } = next;
    const isAlike =
      before?.origin.kind === 'capture' &&
      next.origin.kind === 'capture' &&
      before.periodS === next.periodS &&
      before.overview.facts.centerHz === overview.facts.centerHz &&
      Math.abs(before.timeline.whole.max / timeline.whole.max - 1) < 0.1;
    recording.value = next;
    searchProblem.value = null;
    if (isAlike) {
      const shift = next.zero - before.zero;
      const wasWhole = span.value.max - span.value.min >= before.timeline.whole.max;
      showSpan(wasWhole ? timeline.whole : { min: span.value.min + shift, max: span.value.max + shift });
      cursors.value = cursors.value.map((sample) =>
        timeline.sampleAt(before.timeline.positionOf(sample) + shift),
      ) as Cursors;
    } else {
      series.value++;
      [span.value, cursors.value, placedByHand] = [timeline.whole, [0, overview.facts.count - 1], false];
      // What was known of one signal says nothing of a file, or of the signal after it.
      if (before?.origin.kind !== 'capture' || next.origin.kind !== 'capture')
        hints.value = { symbolRateHz: null, modulation: null };
    }
    before?.close();
    takeFindings(found);
    if (!found) void findBursts();
  }

  return {
    ...{
      recording,
      series,
      span,
      cursors,
      selection,
      findings,
      searchProblem,
      selectedBurst,
      selectionName,
      hints,
    },
    ...{ show, showSpan, zoomToCursors, placeCursors, selectBurst, findBursts },
  };
});
