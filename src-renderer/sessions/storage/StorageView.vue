<script setup lang="ts">
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import BackupCard from '../archives/BackupCard.vue';
import SetupFileCard from '../archives/SetupFileCard.vue';
import RetentionForm from './RetentionForm.vue';

const REFRESH_MS = 1000;

const station = useStation();
const report = useQuery(
  () => 'storage',
  () => station.call('storage.report', {}),
  () => REFRESH_MS,
);
</script>

<template>
  <div class="storage grow">
    <RetentionForm v-if="report" :key="report.retention.station" :report="report" />
    <p v-else class="panel muted">Waiting for the station…</p>
    <div class="stack scroll">
      <BackupCard />
      <SetupFileCard />
    </div>
  </div>
</template>

<style scoped>
.storage {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 28.5rem;
  gap: 0.7rem;
  min-height: 0;
}
</style>
