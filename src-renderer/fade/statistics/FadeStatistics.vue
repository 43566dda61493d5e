<script setup lang="ts">
import type { Revised } from '@shared/api/topics';
import type { PredictionSettings } from '@shared/propagation/path-prediction';
import type { ReceivePath } from '@shared/setup/setup';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import StatisticsPanels from './StatisticsPanels.vue';

const { path } = defineProps<{ path: ReceivePath }>();

const station = useStation();
const settings = useQuery(
  () => path.id,
  () => station.call('statistics.settings', { pathId: path.id }),
  () => 5000,
);

async function store(edit: Revised<PredictionSettings>): Promise<void> {
  settings.value = await station.call('statistics.saveSettings', { ...edit, pathId: path.id });
}
</script>

<template>
  <div class="stack grow">
    <StatisticsPanels
      v-if="settings && station.setup"
      :key="path.id"
      :path="path"
      :site="station.setup.value.site"
      :settings="settings"
      :store="store"
    />
    <p v-else class="panel muted">Waiting for the station…</p>
  </div>
</template>
