<script setup lang="ts">
import type { BeaconResult } from '@shared/api/state';
import { fadeSettingsOf, fadeSettingsSchema } from '@shared/fade/settings';
import { formatNumber } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import FormField from '../ui/forms/FormField.vue';
import { DECIBELS, inUnit } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import OperatorFields from '../ui/forms/OperatorFields.vue';
import SaveBar from '../ui/forms/SaveBar.vue';
import { useDraft } from '../ui/forms/use-draft';
import AdviceCard from './live/AdviceCard.vue';
import FadeSummary from './live/FadeSummary.vue';

const { pathId, beacon } = defineProps<{
  pathId: string;
  beacon: BeaconResult | undefined;
  stale: boolean;
}>();

const KELVIN = inUnit('K');

const station = useStation();
const stored = computed(() => ({
  ...station.fadeSettings!,
  value: fadeSettingsOf(station.fadeSettings!.value, pathId),
}));
const draft = useDraft(
  () => stored.value,
  fadeSettingsSchema,
  (edit) => station.call('fade.saveSettings', { ...edit, pathId }),
);
const uplinks = computed(
  () => station.setup?.value.paths.filter((path) => path.direction === 'transmit') ?? [],
);
const ratioHint = computed(() => {
  if (!beacon?.advice) return 'Type it, or give both paths their LO in Setup.';
  return `dB of uplink for each dB of downlink; now ${formatNumber(beacon.advice.ratio, 2)}.`;
});
</script>

<template>
  <form class="settings grow scroll" novalidate @submit.prevent="draft.save()">
    <!-- The figures that these settings change. -->
    <div class="figures compact" :class="{ stale }">
      <FadeSummary :beacon="beacon" /><AdviceCard :beacon="beacon" />
    </div>
    <OperatorFields>
      <section class="panel stack">
        <h2>Noise temperatures</h2>
        <p class="muted">
          The noise-rise and C/N0 methods are only as good as these. The beacon’s fall needs neither.
        </p>
        <div class="fields">
          <NumberField
            v-model="draft.value.systemNoiseK"
            label="System temperature Ts"
            path="systemNoiseK"
            :notation="KELVIN"
            hint="In clear sky."
          />
          <NumberField
            v-model="draft.value.mediumK"
            label="Medium temperature Tm"
            path="mediumK"
            :notation="KELVIN"
            hint="Of the rain."
          />
        </div>
      </section>
      <section class="panel stack">
        <h2>Events and alarm</h2>
        <p class="muted">
          A carrier that a shallower fade takes below its limits raises the alarm too. Its delays are under
          Alarms › Rules.
        </p>
        <div class="fields">
          <NumberField
            v-model="draft.value.eventDepthDb"
            label="List a fade from"
            path="eventDepthDb"
            hint="It is then logged as an event."
            :notation="DECIBELS"
          />
          <NumberField
            v-model="draft.value.alarmDepthDb"
            label="Raise an alarm from"
            path="alarmDepthDb"
            hint="One alarm, named for the cause."
            :notation="DECIBELS"
          />
        </div>
      </section>
      <section class="panel stack advice">
        <h2>Uplink power advice</h2>
        <p class="muted">Clearsky only advises. It never adjusts a transmitter.</p>
        <div class="fields">
          <FormField v-slot="{ control }" label="Transmit path" path="advice.uplinkPathId">
            <select v-model="draft.value.advice.uplinkPathId" v-bind="control">
              <option :value="null">
                {{ uplinks[0] ? `The first (${uplinks[0].name})` : 'None is set up' }}
              </option>
              <option v-for="{ id, name } in uplinks" :key="id" :value="id">{{ name }}</option>
            </select>
          </FormField>
          <NumberField
            v-model="draft.value.advice.ratio"
            label="Ratio"
            path="advice.ratio"
            :notation="inUnit('')"
            blank="(f up / f down)²"
            :hint="ratioHint"
          />
          <NumberField
            v-model="draft.value.advice.rangeDb"
            label="Range"
            path="advice.rangeDb"
            :notation="DECIBELS"
            hint="The most that is advised."
          />
          <NumberField
            v-model="draft.value.advice.slewDbPerS"
            label="Slew"
            path="advice.slewDbPerS"
            :notation="inUnit('dB/s')"
            hint="The fastest that it moves."
          />
          <NumberField
            v-model="draft.value.advice.holdS"
            label="Hold"
            path="advice.holdS"
            :notation="inUnit('s')"
            hint="With the beacon lost; then to 0 dB."
          />
        </div>
        <label class="check">
          <input v-model="draft.value.advice.headroomAlarm" type="checkbox" />
          Raise an alarm when the advice exceeds the transmitter’s headroom
        </label>
      </section>
    </OperatorFields>
    <div class="panel row screen-bar compact"><SaveBar :draft="draft" /></div>
  </form>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template: auto 1fr 1fr auto / 1fr 1fr;
  gap: 0.7rem;
}

.figures {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 25rem;
  gap: 0.7rem;
}

.figures,
.screen-bar {
  grid-column: 1 / -1;
}

section.stack {
  min-height: auto;
}

.advice {
  grid-area: 2 / 2 / 4;
}

.fields {
  grid-template-columns: 1fr 1fr;
}
</style>
