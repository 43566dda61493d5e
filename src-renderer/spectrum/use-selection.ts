import { holds, occupiedBand } from '@shared/plan/plan';
import { lowest } from '@shared/statistics';
import { computed, shallowRef, type ComputedRef } from 'vue';
import type { ShownCarrier } from './carrier-status';

interface Selection {
  selected: ComputedRef<ShownCarrier | undefined>;
  select(carrier: ShownCarrier | undefined): void;
  selectAt(frequencyHz: number): void;
}

/** The carrier that is marked on the plot and in the table. One with no name is followed by its frequency. */
export function useSelection(carriersOf: () => ShownCarrier[]): Selection {
  const chosen = shallowRef<ShownCarrier>();
  const at = (frequencyHz: number, among: ShownCarrier[]): ShownCarrier | undefined =>
    lowest(
      among.filter(({ shape }) => holds(occupiedBand(shape), frequencyHz)),
      ({ shape }) => shape.symbolRateHz,
    );
  const selected = computed(() => {
    if (!chosen.value) return undefined;
    const { plannedId, shape } = chosen.value;
    if (plannedId !== null) return carriersOf().find((carrier) => carrier.plannedId === plannedId);
    return at(
      shape.centerHz,
      carriersOf().filter((carrier) => carrier.measured),
    );
  });
  return {
    selected,
    select: (carrier) => (chosen.value = carrier),
    selectAt: (frequencyHz) => (chosen.value = at(frequencyHz, carriersOf())),
  };
}
