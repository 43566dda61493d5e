<script setup lang="ts">
import type { Revised } from '@shared/api/topics';
import {
  linkOfPath,
  predictionSettingsSchema,
  workOut,
  type PredictionSettings,
} from '@shared/propagation/path-prediction';
import { rainCaveats } from '@shared/propagation/rain-attenuation';
import type { ReceivePath, Setup } from '@shared/setup/setup';
import { HOUR_MS } from '@shared/time/durations';
import { formatDuration, formatFrequency } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import ChoiceButtons from '../../ui/ChoiceButtons.vue';
import { DECIBELS } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import { useDraft } from '../../ui/forms/use-draft';
import { usePreference } from '../../ui/preferences';
import StatusText from '../../ui/StatusText.vue';
import AvailabilityTable from './AvailabilityTable.vue';
import DepthTable from './DepthTable.vue';
import ExceedancePlot from './ExceedancePlot.vue';
import PredictionFields from './PredictionFields.vue';
import { comparisonNote } from './statistics-words';

const { path, site, settings, store } = defineProps<{
  path: ReceivePath;
  site: Setup['site'];
  settings: Revised<PredictionSettings>;
  store: (edit: Revised<PredictionSettings>) => Promise<void>;
}>();

const PERIODS = { '1': 'Today', '7': '7 days', '30': '30 days', '365': 'Year', all: 'All' };

const station = useStation();
const period = usePreference('fade.statisticsDays', 'all', Object.keys(PERIODS) as (keyof typeof PERIODS)[]);
const measured = useQuery(
  () => period.value,
  () =>
    station.call('statistics.measured', {
      pathId: path.id,
      days: period.value === 'all' ? null : Number(period.value),
    }),
  // A long record hardly moves in seconds, and costs the station more to sum.
  (): number => ((measured.value?.allLosses.totalMs ?? 0) < HOUR_MS ? 2000 : 30_000),
);
const monitoredMs = computed(() => measured.value?.allLosses.totalMs ?? 0);

const draft = useDraft(() => settings, predictionSettingsSchema, store);
const marginDb = computed(
  () => predictionSettingsSchema.shape.marginDb.safeParse(draft.value.marginDb).data ?? null,
);
const prediction = computed(() => {
  const typed = predictionSettingsSchema.safeParse({ ...draft.value, marginDb: undefined });
  return typed.success ? linkOfPath(site, path, typed.data) : null;
});
const link = computed(() => (prediction.value && !('lacking' in prediction.value) ? prediction.value : null));
</script>

<template>
  <form
    class="statistics grow compact"
    :class="{ stale: !station.reachable }"
    novalidate
    @submit.prevent="station.mayOperate && draft.save()"
  >
    <section class="panel stack" aria-label="Exceedance">
      <div class="row">
        <h2>Rain fade exceeded</h2>
        <span v-if="measured" class="muted" data-testid="monitored">
          {{ monitoredMs ? `${formatDuration(monitoredMs)} monitored` : 'Nothing monitored'
          }}{{ period === '1' ? ' since 00:00 UTC' : '' }}
        </span>
        <span v-if="measured?.simulated" class="simulated">Simulated</span>
        <ChoiceButtons v-model="period" class="push" label="Period" :choices="PERIODS" />
      </div>
      <ExceedancePlot class="grow" :rain="measured?.rain ?? null" :link="link" :margin-db="marginDb" />
      <p class="muted small">{{ comparisonNote(monitoredMs) }}</p>
    </section>

    <div class="side stack scroll">
      <section class="panel stack" aria-label="Availability">
        <div class="row heading">
          <h2>Availability</h2>
          <NumberField
            v-model="draft.value.marginDb"
            class="push margin"
            label="Fade margin"
            path="marginDb"
            :notation="DECIBELS"
          />
        </div>
        <AvailabilityTable :measured="measured" :link="link" :margin-db="marginDb" />
      </section>
      <section class="panel stack depths" aria-label="Margin needed">
        <h2>Margin needed against rain</h2>
        <DepthTable :rain="measured?.rain ?? null" :link="link" />
      </section>
    </div>

    <section class="panel stack prediction" aria-label="Prediction">
      <div class="row">
        <h2>
          ITU-R P.618 prediction<template v-if="path.beacon">
            at {{ formatFrequency(path.beacon.frequencyHz) }}</template
          >
        </h2>
        <StatusText v-if="!prediction" tone="warning"
          >Correct the values below to see the prediction.</StatusText
        >
        <p v-else-if="'lacking' in prediction">
          No prediction yet. {{ prediction.lacking }} <a href="#setup">Open Setup</a>
        </p>
        <p v-else-if="rainCaveats(prediction).length > 0">{{ rainCaveats(prediction).join(' ') }}</p>
        <p
          v-else-if="draft.value.rainRateMmPerH === null || draft.value.rainHeightKm === null"
          class="muted small"
        >
          Rough values come from the latitude alone. Type your site’s, from ITU-R P.837 and P.839 or local
          records.
        </p>
      </div>
      <div class="row inputs">
        <PredictionFields
          v-model="draft.value"
          class="grow"
          :worked-out="workOut(site, path, draft.value.polarisation)"
        />
        <div class="row actions">
          <button type="button" :disabled="!draft.changed" @click="draft.discard()">Discard</button>
          <button v-if="station.mayOperate" :class="{ primary: draft.changed }" :disabled="!draft.changed">
            Save
          </button>
          <span v-else class="muted small">Only an operator can save.</span>
        </div>
      </div>
    </section>
  </form>
</template>

<style scoped>
.statistics {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) 29rem;
  gap: 0.6rem;
}

h2 {
  white-space: nowrap;
}

.simulated {
  color: var(--simulated);
}

.side > * {
  flex: none;
}

.side > .depths {
  flex: 1 0 auto;
}

.heading {
  align-items: baseline;
}

.heading > .margin {
  display: grid;
  grid-template-columns: auto 6rem;
  align-items: center;
  justify-items: end;
  column-gap: 0.5rem;
}

.margin :deep(p) {
  grid-column: span 2;
}

.prediction {
  grid-column: span 2;
}

.inputs {
  align-items: start;
}

.actions {
  margin-top: 1.35rem;
}
</style>
