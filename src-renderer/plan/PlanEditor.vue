<script setup lang="ts">
import { newCarrier, planOf, planSchema } from '@shared/plan/plan';
import { unusedName } from '@shared/setup/defaults';
import { newId } from '@shared/setup/fields';
import { formatFrequency } from '@shared/units/format';
import { computed } from 'vue';
import JobPicker from '../station/JobPicker.vue';
import { useStation } from '../station/station-store';
import type { JobName } from '../station/use-job-choice';
import { DECIBELS, inUnit } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import DraftForm from '../ui/forms/DraftForm.vue';
import { useDraft } from '../ui/forms/use-draft';
import StatusText from '../ui/StatusText.vue';
import BandListEditor from './BandListEditor.vue';
import CarrierEditor from './CarrierEditor.vue';
import LearnButton from './LearnButton.vue';
import { convertToRf, isPlannedAtIf } from './plan-at-if';
import PlanFileButtons from './PlanFileButtons.vue';

const { pathId } = defineProps<{ pathId: string; jobs: JobName[] }>();
const jobId = defineModel<string>('jobId', { required: true });

const DBW = inUnit('dBW');

const station = useStation();
const stored = computed(() => ({ ...station.plans!, value: planOf(station.plans!.value, pathId) }));
const draft = useDraft(
  () => stored.value,
  planSchema,
  (edit) => station.call('plan.save', { ...edit, pathId }),
);
const plan = computed(() => draft.value);
/** Judged on the saved plan too, since a half-typed RF frequency looks like an IF. */
const pathOfIfPlan = computed(() => {
  const path = station.setup?.value.paths.find(({ id }) => id === pathId);
  if (path?.direction !== 'receive') return null;
  return isPlannedAtIf(stored.value.value, path) && isPlannedAtIf(plan.value, path) ? path : null;
});

/** Frequencies start blank: a guess would be checked as if it were a booking. */
const blank = (noun: string, taken: { name: string }[]): { id: string; name: string; centerHz: number } => ({
  id: newId(noun.toLowerCase()),
  name: unusedName(`${noun} ${taken.length + 1}`, taken),
  centerHz: NaN,
});

function addCarrier(): void {
  const { name } = blank('Carrier', plan.value.carriers);
  plan.value.carriers.push(newCarrier(name, { centerHz: NaN, symbolRateHz: NaN, rollOff: 0.2 }));
}

function removeTransponder(id: string): void {
  plan.value.transponders = plan.value.transponders.filter((each) => each.id !== id);
  for (const carrier of plan.value.carriers) if (carrier.transponderId === id) carrier.transponderId = null;
}
</script>

<template>
  <DraftForm class="compact" :draft="draft">
    <template #bar>
      <JobPicker v-model="jobId" :jobs="jobs" :disabled="draft.changed" />
      <LearnButton
        :job-id="jobId"
        :disabled="draft.changed"
        :class="{ primary: plan.carriers.length === 0 }"
      />
      <PlanFileButtons v-model="draft.value" />
    </template>

    <div class="sections">
      <div v-if="pathOfIfPlan" class="panel row whole">
        <StatusText tone="warning"
          >These frequencies look like IF, but the path has an LO of {{ formatFrequency(pathOfIfPlan.loHz) }}.
          No carrier is being checked.</StatusText
        >
        <button type="button" class="primary" @click="convertToRf(plan, pathOfIfPlan)">Convert to RF</button>
      </div>
      <section class="panel stack carriers" aria-label="Carriers">
        <div class="row">
          <h2>Carriers</h2>
          <span class="muted small"
            >Frequencies are those on the air. A blank power or EIRP is not checked, and a margin needs a
            MODCOD with its standard.</span
          >
          <button type="button" class="push" @click="addCarrier">Add carrier</button>
        </div>
        <CarrierEditor v-if="plan.carriers.length > 0" :model-value="plan" />
        <p v-else class="muted none">
          No carrier is planned. Learn them from the spectrum while the sky is clear, import a list, or add
          them one by one.
        </p>
      </section>
      <BandListEditor
        :model-value="plan.transponders"
        list="transponders"
        title="Transponders"
        noun="transponder"
        about="An unplanned carrier or tone in a watched one raises an alarm."
        @add="plan.transponders.push({ ...blank('TP', plan.transponders), bandwidthHz: 36e6, watched: true })"
        @remove="removeTransponder"
      />
      <BandListEditor
        :model-value="plan.channels"
        list="channels"
        title="Channels"
        noun="channel"
        about="Any bands whose power and density you want shown and logged."
        @add="plan.channels.push({ ...blank('Channel', plan.channels), bandwidthHz: NaN })"
        @remove="plan.channels = plan.channels.filter(({ id }) => id !== $event)"
      />
      <BandListEditor
        :model-value="plan.tones"
        list="tones"
        title="Known tones"
        noun="tone"
        about="Pilots and spurs that should raise no alarm."
        @add="plan.tones.push(blank('Tone', plan.tones))"
        @remove="plan.tones = plan.tones.filter(({ id }) => id !== $event)"
      />
      <section class="panel stack whole" aria-label="EIRP and margin">
        <h2>EIRP and margin</h2>
        <div class="fields">
          <NumberField
            v-model="plan.beaconEirpDbw"
            label="Beacon EIRP"
            path="beaconEirpDbw"
            :notation="DBW"
            blank="Not known"
            hint="At the centre of its beam."
          />
          <NumberField
            v-model="plan.beaconBeamOffsetDb"
            label="Beacon’s beam offset"
            path="beaconBeamOffsetDb"
            :notation="DECIBELS"
            hint="How much weaker it is here."
          />
          <NumberField
            v-model="plan.beaconPolarisationLossDb"
            label="Polarisation loss"
            path="beaconPolarisationLossDb"
            :notation="DECIBELS"
            hint="3 dB for circular into linear."
          />
          <NumberField
            v-model="plan.implementationAllowanceDb"
            label="Modem allowance"
            path="implementationAllowanceDb"
            :notation="DECIBELS"
            hint="Added to DVB-S2 thresholds."
          />
        </div>
      </section>
    </div>
  </DraftForm>
</template>

<style scoped>
.sections {
  display: grid;
  grid-template-columns: 1.15fr 1fr 0.85fr;
  grid-auto-rows: max-content;
  gap: 0.5rem;
}

.carriers,
.whole {
  grid-column: 1 / -1;
}

.carriers {
  min-width: min-content;
}

.none {
  padding: 2.5rem 0;
  text-align: center;
}
</style>
