<script setup lang="ts">
import { JOURNAL_PAGE } from '@shared/api/alarm-commands';
import type { Severity } from '@shared/alarms/policy';
import { HOUR_MS } from '@shared/time/durations';
import { computed, reactive, ref, watch } from 'vue';
import { useStation } from '../station/station-store';
import { useQuery } from '../station/use-query';
import { SEVERITY_NAMES } from './alarm-words';
import AlarmTable from './AlarmTable.vue';

const selectedId = defineModel<number | null>({ required: true });

const PERIODS = {
  'Last hour': HOUR_MS,
  'Last 24 hours': 24 * HOUR_MS,
  'Last 7 days': 168 * HOUR_MS,
  'Last 30 days': 720 * HOUR_MS,
};

const station = useStation();
const filter = reactive({ text: '', severity: null as Severity | null, lastMs: null as number | null });
const isFiltered = computed(() => Object.values(filter).some(Boolean));
/** The last id of each page that has been left for an older one. */
const pageEnds = ref<number[]>([]);
watch(filter, () => (pageEnds.value = []));

const query = computed(() => ({ ...filter, beforeId: pageEnds.value.at(-1) ?? null }));
const found = useQuery(
  () => JSON.stringify(query.value),
  () => station.call('alarm.journal', query.value),
  () => 2000,
);
/** The journal has each alarm as it was at its last event; one that is still open has fresher figures. */
const alarms = computed(() =>
  found.value?.map((alarm) => station.state?.alarms.find(({ id }) => id === alarm.id) ?? alarm),
);
</script>

<template>
  <div class="row">
    <input
      v-model="filter.text"
      class="grow"
      type="search"
      maxlength="200"
      aria-label="Search the journal"
      placeholder="Search alarms, names and notes"
    />
    <select v-model="filter.severity" aria-label="Severity">
      <option :value="null">Any severity</option>
      <option v-for="(name, severity) in SEVERITY_NAMES" :key="severity" :value="severity">{{ name }}</option>
    </select>
    <select v-model="filter.lastMs" aria-label="Period">
      <option :value="null">Any time</option>
      <option v-for="(lastMs, name) in PERIODS" :key="name" :value="lastMs">{{ name }}</option>
    </select>
  </div>
  <p v-if="alarms?.length === 0" class="muted none">
    {{ isFiltered ? 'No alarm in the journal matches.' : 'No alarm has been raised yet.' }}
  </p>
  <div v-else class="scroll grow">
    <AlarmTable v-model="selectedId" label="Journal" :alarms="alarms ?? []" />
  </div>
  <div v-if="pageEnds.length > 0 || alarms?.length === JOURNAL_PAGE" class="row">
    <button type="button" :disabled="pageEnds.length === 0" @click="pageEnds.pop()">Newer</button>
    <button
      type="button"
      :disabled="alarms?.length !== JOURNAL_PAGE"
      @click="pageEnds.push(alarms!.at(-1)!.id)"
    >
      Older
    </button>
  </div>
</template>

<style scoped>
.none {
  margin: auto;
}
</style>
