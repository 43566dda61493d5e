<script setup lang="ts">
import { jobIdOf } from '@shared/api/state';
import type { CarrierRow } from '@shared/plan/band-report';
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import { useBandReport } from '../../station/use-band-report';
import SortableTable from '../../ui/SortableTable.vue';
import StatusText from '../../ui/StatusText.vue';
import { numberColumn, textColumn } from '../../ui/table-columns';

const { pathId } = defineProps<{ pathId: string }>();

const MARGIN = numberColumn<CarrierRow>('Margin', 'dB', (row) => row.marginDb);
const COLUMNS = [
  textColumn<CarrierRow>('Carrier', (row) => row.name),
  numberColumn<CarrierRow>('Es/N0', 'dB', (row) => row.measured?.cnDb),
  MARGIN,
];
/** Near-equal margins would otherwise swap places with every sweep. */
const REORDER_DB = 1;

const station = useStation();
const report = useBandReport(() => jobIdOf(pathId, 'wide'));
const stale = computed(() => station.jobs.find(({ id }) => id === jobIdOf(pathId, 'wide'))?.stale);
const rank = (row: CarrierRow): number => (row.presence === 'missing' ? -100 : (row.marginDb ?? 100));

const rows = computed<CarrierRow[]>((previous = []) => {
  const place = (row: CarrierRow): number => previous.findIndex((each) => each.plannedId === row.plannedId);
  const planned = (report.value?.carriers ?? [])
    .filter((row) => row.plannedId !== null)
    .sort((a, b) => place(a) - place(b));
  const inOrder = planned.every(
    (row, index) => index === 0 || rank(planned[index - 1]!) - rank(row) < REORDER_DB,
  );
  return inOrder && previous.length > 0 ? planned : planned.sort((a, b) => rank(a) - rank(b));
});
</script>

<template>
  <SortableTable
    v-if="rows.length > 0"
    class="grow"
    :class="{ stale }"
    label="Margin left on each carrier"
    :rows="rows"
    :columns="COLUMNS"
  >
    <template #Carrier="{ row }"
      ><div class="ellipsis name">{{ row.name }}</div></template
    >
    <template #Margin="{ row }">
      <StatusText v-if="row.presence === 'missing'" tone="critical">Missing</StatusText>
      <StatusText v-else-if="(row.marginDb ?? 0) < 0" tone="critical">{{ MARGIN.text(row) }}</StatusText>
      <span v-else-if="row.measured && row.marginDb === null" class="muted">No MODCOD</span>
      <template v-else>{{ MARGIN.text(row) }}</template>
    </template>
  </SortableTable>
  <p v-else-if="report" class="muted">
    Margins need carriers with a MODCOD. <a href="#plan">Add them to the plan.</a>
  </p>
</template>

<style scoped>
.name {
  max-width: 11rem;
}
</style>
