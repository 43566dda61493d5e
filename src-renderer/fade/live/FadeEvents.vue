<script setup lang="ts">
import { jobIdOf } from '@shared/api/state';
import { FADE_CAUSES, type FadeEvent } from '@shared/fade/fade-event';
import { formatDuration, formatNumber, formatUtcDateTime } from '@shared/units/format';
import { computed, ref, shallowRef } from 'vue';
import ExportDialog from '../../sessions/export/ExportDialog.vue';
import { useStation } from '../../station/station-store';
import ReplayButton from '../../stills/ReplayButton.vue';
import { stretchAround } from '../../stills/stretch-around';
import SortableTable from '../../ui/SortableTable.vue';
import { textColumn, type Column } from '../../ui/table-columns';

const { events, lastingSinceMs } = defineProps<{
  pathId: string;
  events: FadeEvent[] | null;
  lastingSinceMs: number | undefined;
}>();
const emit = defineEmits<{ show: [event: FadeEvent] }>();

function lengthOf({ startMs, endMs, complete }: FadeEvent): string {
  const length = formatDuration(endMs - startMs);
  if (complete) return length;
  return startMs === lastingSinceMs ? `${length}…` : `> ${length}`;
}

const COLUMNS: Column<FadeEvent>[] = [
  {
    title: 'Start, UTC',
    sortValue: (event) => event.startMs,
    text: (event) => formatUtcDateTime(event.startMs).slice(5, 16),
  },
  { title: 'Length', unit: '', sortValue: (event) => event.endMs - event.startMs, text: lengthOf },
  {
    title: 'Depth',
    unit: 'dB',
    sortValue: (event) => event.peakDb,
    text: ({ peakDb, atLeast }) => (atLeast ? `> ${Math.floor(peakDb)}` : formatNumber(peakDb, 1)),
  },
  textColumn('Cause', ({ cause }) => (cause === 'gain-drift' ? 'Gain drift' : FADE_CAUSES[cause])),
];

const chosenStartMs = ref<number | null>(null);
const selected = computed(() => events?.find(({ startMs }) => startMs === chosenStartMs.value) ?? null);

const station = useStation();
const exporting = shallowRef<InstanceType<typeof ExportDialog>['$props'] | null>(null);

function exportEvent({ cause, startMs, endMs }: FadeEvent): void {
  const { sessionId, nowMs } = station.state!;
  const archiveId = station.still?.archiveId ?? null;
  // With a range, any session of the station stands for its whole history.
  const source = archiveId === null ? { sessionId } : { archiveId };
  exporting.value = { source, title: FADE_CAUSES[cause], ...stretchAround(startMs, endMs, nowMs) };
}

function choose(event: FadeEvent): void {
  chosenStartMs.value = event.startMs;
  emit('show', event);
}
</script>

<template>
  <SortableTable
    v-if="events?.length"
    class="grow"
    label="Fade events"
    :rows="events"
    :columns="COLUMNS"
    :selected="selected"
    @select="choose"
  />
  <p v-else-if="events" class="muted">No fade has been logged in the last 30 days, nor in the time shown.</p>
  <div v-if="selected" class="row">
    <ReplayButton
      class="grow"
      :title="FADE_CAUSES[selected.cause]"
      :start-ms="selected.startMs"
      :end-ms="selected.endMs"
      :at-ms="selected.peakMs"
      :job-id="jobIdOf(pathId, 'wide')"
    />
    <button type="button" class="grow" @click="exportEvent(selected)">Export</button>
  </div>
  <ExportDialog v-if="exporting" v-bind="exporting" @close="exporting = null" />
</template>
