<script setup lang="ts">
import { skyLevelsSchema } from '@shared/api/fade-commands';
import type { BeaconResult, JobState } from '@shared/api/state';
import { fieldErrors } from '@shared/setup/fields';
import { formatQuantity } from '@shared/units/format';
import { computed, reactive, ref } from 'vue';
import { useStation } from '../../station/station-store';
import { provideFormErrors } from '../../ui/forms/form-errors';
import { DBM, inUnit } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';

const { job, beacon } = defineProps<{ job: JobState; beacon: BeaconResult }>();
const emit = defineEmits<{ close: []; pick: [] }>();

const WAYS = {
  present: ['Take the present readings', 'The mean of the last 10 s. It stays as it is set.'],
  trend: ['Pick a stretch of the trend', 'For when it is raining now. It stays as it is set.'],
  typed: ['Type the levels', 'From a record of this station.'],
  learned: ['Learn it', 'It follows the daily wander and stands still in rain.'],
} as const;

const station = useStation();
const notices = useNotices();
const way = ref<keyof typeof WAYS>('present');
const holds = computed(
  () => beacon.clearSky !== null && beacon.changedSinceClearSky.length + beacon.analyzerChanges.length === 0,
);
const fromReference = ref(holds.value);
const takesPresent = computed(
  () => way.value === 'present' || (way.value === 'learned' && !fromReference.value),
);

const rounded = (value: number | undefined): number => Math.round(10 * (value ?? NaN)) / 10;
const levels = reactive({
  levelDbm: rounded(beacon.clearSky?.levelDbm),
  n0DbmPerHz: rounded(beacon.clearSky?.n0DbmPerHz),
});
const errors = computed(() => fieldErrors(skyLevelsSchema, levels));
const submitted = ref(false);
provideFormErrors({ errors, submitted });

function confirm(): void {
  submitted.value = true;
  if (way.value === 'typed' && Object.keys(errors.value).length > 0) return;
  emit('close');
  if (way.value === 'trend') return emit('pick');
  const { pathId } = job;
  const work =
    way.value === 'learned'
      ? station.call('beacon.learnClearSky', { pathId, from: fromReference.value ? 'reference' : 'present' })
      : station.call('beacon.setClearSky', {
          pathId,
          levels: way.value === 'typed' ? { ...levels } : undefined,
        });
  void notices.attempt(() => work, 'Clear sky is set.');
}
</script>

<template>
  <ModalDialog
    title="Clear-sky reference"
    :action="way === 'trend' ? 'Pick' : 'Set'"
    @confirm="confirm"
    @cancel="emit('close')"
  >
    <label v-for="([title, text], each) in WAYS" :key="each" class="row way">
      <input v-model="way" type="radio" name="way" :value="each" />
      <span
        >{{ title }}<br /><span class="muted small">{{ text }}</span></span
      >
    </label>
    <div v-if="way === 'typed'" class="fields">
      <NumberField v-model="levels.levelDbm" label="Clear-sky level" path="levelDbm" :notation="DBM" />
      <NumberField
        v-model="levels.n0DbmPerHz"
        label="Clear-sky N0"
        path="n0DbmPerHz"
        :notation="inUnit('dBm/Hz')"
      />
    </div>
    <label v-if="way === 'learned' && holds" class="check">
      <input v-model="fromReference" type="checkbox" />Begin from the reference, not from the present readings
    </label>
    <StatusText v-if="takesPresent && beacon.fade?.cause" tone="warning">
      The beacon is {{ formatQuantity(beacon.fade.byBeacon.valueDb, 1, 'dB') }} below the reference. If it is
      raining, every later fade will read too small.
    </StatusText>
  </ModalDialog>
</template>

<style scoped>
.way {
  align-items: start;
  cursor: pointer;
}

.way input {
  min-height: 1.35rem;
  margin: 0;
  accent-color: var(--accent);
}
</style>
