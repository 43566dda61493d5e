<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import { FADE_CAUSES } from '@shared/fade/fade-event';
import { computed } from 'vue';
import TrendPlot from '../charts/TrendPlot.vue';
import BeaconReadings from './BeaconReadings.vue';
import FreshnessTag from '../station/FreshnessTag.vue';
import StatusText from '../ui/StatusText.vue';
import { provideLevelUnit } from '../ui/level-unit';

const { job } = defineProps<{ job: JobState }>();

const TREND_MS = 2 * 60_000;

const beacon = computed(() => (job.result?.kind === 'beacon' ? job.result : undefined));
provideLevelUnit(() => job.levelUnit);
</script>

<template>
  <section class="panel stack tile" :class="{ stale: job.stale }" :aria-label="job.name">
    <div class="row">
      <h2 class="ellipsis grow">{{ job.name }}</h2>
      <FreshnessTag v-if="job.stale || job.overloaded" :job="job" />
      <StatusText v-else-if="!beacon?.tone" tone="warning">Not found</StatusText>
      <a v-else-if="beacon.changedSinceClearSky.length > 0" href="#fade">Set clear sky</a>
      <a v-else-if="beacon.fade?.event" href="#fade">{{ FADE_CAUSES[beacon.fade.cause ?? 'unclear'] }}</a>
    </div>
    <div class="readings"><BeaconReadings :beacon="beacon" /></div>
    <TrendPlot
      class="grow"
      title="Beacon level"
      :lines="[{ quantity: 'beacon.level' }]"
      :subject-id="job.pathId"
      :window="{ lastMs: TREND_MS, endMs: null }"
    />
  </section>
</template>

<style scoped>
.tile {
  flex: 1 0 20rem;
}

.readings {
  display: grid;
  grid-template-columns: 1.2fr 1fr;
  gap: 0.7rem;
}
</style>
