<script setup lang="ts">
import { formatFrequency, formatNumber, formatSigned } from '@shared/units/format';
import { computed, ref } from 'vue';
import FreshnessTag from '../station/FreshnessTag.vue';
import JobPicker from '../station/JobPicker.vue';
import { useStation } from '../station/station-store';
import { useJobChoice } from '../station/use-job-choice';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import EmptyScreen from '../ui/EmptyScreen.vue';
import StatusText from '../ui/StatusText.vue';
import FadeSettingsForm from './FadeSettingsForm.vue';
import LiveFade from './live/LiveFade.vue';
import LevelLogs from './logs/LevelLogs.vue';
import FadeStatistics from './statistics/FadeStatistics.vue';
import { provideLevelUnit } from '../ui/level-unit';

const VIEWS = { live: 'Live', statistics: 'Statistics', logs: 'Imported logs', settings: 'Settings' };

const station = useStation();
const { jobs, job, jobId } = useJobChoice('fade', ['beacon']);
const view = ref<keyof typeof VIEWS>('live');
const beacon = computed(() => (job.value?.result?.kind === 'beacon' ? job.value.result : undefined));
const path = computed(() => station.pathOf(job.value));
const isSlow = computed(() => (job.value?.sweepsPerSecond ?? 1) < 1);
provideLevelUnit(() => (view.value === 'logs' ? undefined : job.value?.levelUnit));
</script>

<template>
  <div class="stack">
    <div class="panel row screen-bar compact">
      <ChoiceButtons v-if="!station.still" v-model="view" label="View" :choices="VIEWS" />
      <template v-if="job && view !== 'logs'">
        <JobPicker v-model="jobId" :jobs="jobs" />
        <FreshnessTag :job="job" />
        <StatusText v-if="isSlow && !job.stale" tone="warning">
          Only {{ formatNumber(job.sweepsPerSecond, 1) }} readings a second
        </StatusText>
        <span v-if="beacon?.tone && !job.stale" class="muted push">
          {{ formatFrequency(beacon.tone.frequencyHz, 100) }},
          {{ formatSigned((beacon.offsetHz ?? NaN) / 1e3, 1, 'kHz') }} from nominal
        </span>
        <StatusText v-else-if="beacon && beacon.belowDbm !== null && !job.stale" class="push" tone="warning">
          Beacon lost: searching ±{{ formatFrequency(job.view.spanHz / 2) }}
        </StatusText>
      </template>
    </div>
    <LevelLogs v-if="view === 'logs'" />
    <template v-else-if="job && path?.direction === 'receive'">
      <LiveFade v-if="view === 'live'" :key="job.id" :job="job" :beacon="beacon" />
      <FadeStatistics v-else-if="view === 'statistics'" :path="path" />
      <FadeSettingsForm v-else :key="path.id" :path-id="path.id" :beacon="beacon" :stale="job.stale" />
    </template>
    <EmptyScreen v-else class="grow" title="No beacon is being watched">
      Give a receive path its satellite’s beacon frequency. Its level and the noise beside it are then logged
      every second.
    </EmptyScreen>
  </div>
</template>
