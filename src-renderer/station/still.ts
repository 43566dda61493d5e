import type { Still } from '@shared/api/still';
import type { BandReport } from '@shared/plan/band-report';
import { fromSavedTrace } from '@shared/spectrum/saved-trace';
import type { Trace } from '@shared/spectrum/trace';
import { computed, shallowRef, type ComputedRef } from 'vue';
import { hash } from '../shell/address';

/** The screens on which each kind stands in for the present. All others stay live. */
const SCREENS = {
  file: ['#spectrum', '#transmit'],
  replay: ['', '#overview', '#spectrum', '#transmit', '#fade'],
};

type StillKind = keyof typeof SCREENS;

interface StillState {
  /** Null unless the screen in view shows it. */
  still: ComputedRef<Still | null>;
  /** What is open, whichever screen is in view. */
  stillKind: ComputedRef<StillKind | null>;
  stillParts: ComputedRef<Map<string, { trace: Trace | undefined; report: BandReport | undefined }> | null>;
  showStill(kind: StillKind, still: Still): void;
  dropStill(kind: StillKind): void;
}

/** A file or a moment of the past, shown through the ordinary screens by this page alone. */
export function useStill(): StillState {
  const open = shallowRef<{ kind: StillKind; still: Still } | null>(null);
  const still = computed(() =>
    open.value && SCREENS[open.value.kind].includes(hash.value) ? open.value.still : null,
  );
  const partsOf = ({ jobs }: Still): NonNullable<StillState['stillParts']['value']> =>
    new Map(
      jobs.map(({ job, trace, report }) => [
        job.id,
        { trace: trace ? fromSavedTrace(trace) : undefined, report: report ?? undefined },
      ]),
    );
  return {
    still,
    stillKind: computed(() => open.value?.kind ?? null),
    stillParts: computed(() => still.value && partsOf(still.value)),
    showStill: (kind, shown) => void (open.value = { kind, still: shown }),
    dropStill(kind) {
      if (open.value?.kind === kind) open.value = null;
    },
  };
}
