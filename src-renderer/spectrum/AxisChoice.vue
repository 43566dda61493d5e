<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import { hasMixer } from '../charts/frequency-unit';
import { useStation } from '../station/station-store';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import { frequencyAxis } from './use-frequency-axis';

defineProps<{ job: JobState }>();
const station = useStation();
</script>

<template>
  <ChoiceButtons
    v-if="hasMixer(station.pathOf(job))"
    v-model="frequencyAxis"
    label="Frequency axis"
    :choices="{ rf: 'RF', if: 'IF' }"
  />
</template>
