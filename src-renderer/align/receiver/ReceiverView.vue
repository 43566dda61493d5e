<script setup lang="ts">
import type { ReceivePath } from '@shared/setup/setup';
import { useStation } from '../../station/station-store';
import { useYRun } from './use-y-run';
import YMeasurement from './YMeasurement.vue';

const { path } = defineProps<{ path: ReceivePath }>();
const station = useStation();
const controls = useYRun(path.id);
</script>

<template>
  <YMeasurement
    v-if="controls.status"
    :key="station.state?.kind"
    class="grow"
    :path="path"
    :status="controls.status"
    :controls="controls"
  />
  <p v-else class="muted">Waiting for the station…</p>
</template>
