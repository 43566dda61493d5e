<script setup lang="ts">
import type { ReceiverStatus } from '@shared/api/receiver-commands';
import { FieldFault } from '@shared/calculators/calculator';
import { UserError } from '@shared/errors';
import { planInForce, planOf } from '@shared/plan/plan';
import { yInputsSchema, type YResult } from '@shared/receiver/measurement';
import { NOISE_SPAN_HZ, occupantAt, quietFrequencyHz } from '@shared/receiver/quiet-frequency';
import { workOutY } from '@shared/receiver/work-out';
import { fieldErrors, frequencyField, type FieldErrors } from '@shared/setup/fields';
import { whyUnreachable } from '@shared/setup/reach';
import type { ReceivePath } from '@shared/setup/setup';
import { formatFrequency, formatQuantity } from '@shared/units/format';
import { computed, ref, watchEffect } from 'vue';
import { useStation } from '../../station/station-store';
import ChoiceButtons from '../../ui/ChoiceButtons.vue';
import { provideFormErrors } from '../../ui/forms/form-errors';
import { MEGAHERTZ } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import OperatorFields from '../../ui/forms/OperatorFields.vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';
import { inputsInUse, useReceiverForms } from './receiver-forms';
import { METHOD_NAMES } from './steps';
import type { YRunControls } from './use-y-run';
import YFields from './YFields.vue';
import YResults from './YResults.vue';
import YSteps from './YSteps.vue';
import { useLevelScale } from '../../ui/level-unit';

const { path, status, controls } = defineProps<{
  path: ReceivePath;
  status: ReceiverStatus;
  controls: YRunControls;
}>();
const station = useStation();
const notices = useNotices();
const form = useReceiverForms().formOf(station.state?.kind === 'demo', path.id, status.record);

watchEffect(() => {
  if (status.holding && status.run) form.method = status.run.method;
});
const run = computed(() => (status.run?.method === form.method ? status.run : null));
const inputs = computed(() => inputsInUse(form, Boolean(run.value?.readings.unpowered)));

const plan = computed(() =>
  planInForce(planOf(station.plans?.value ?? {}, path.id), station.state?.simulated ?? false),
);
const quietHz = computed(() => quietFrequencyHz(path, plan.value));
const centerHz = computed(() => form.centerHz ?? quietHz.value);
const frequencyFault = computed(
  () =>
    frequencyField(1e6).safeParse(centerHz.value).error?.issues[0]?.message ??
    whyUnreachable(path, centerHz.value, NOISE_SPAN_HZ),
);
const occupant = computed(() =>
  form.method === 'system'
    ? occupantAt(path, plan.value, status.holding ? status.run!.centerHz : centerHz.value)
    : null,
);

const outcome = computed((): { result?: YResult; problem?: string; errors: FieldErrors } => {
  const errors = fieldErrors(yInputsSchema, inputs.value);
  if (!run.value?.readings.cold || !run.value.readings.hot) return { errors };
  const problem = 'Correct the marked field.';
  if (Object.keys(errors).length > 0) return { errors, problem };
  try {
    return { errors, result: workOutY(run.value, inputs.value, status.record) };
  } catch (error) {
    if (error instanceof FieldFault) return { errors: { [error.input]: error.message }, problem };
    if (error instanceof UserError) return { errors, problem: error.message };
    throw error;
  }
});
provideFormErrors({
  errors: computed(() => ({
    ...outcome.value.errors,
    ...(frequencyFault.value && { centerHz: frequencyFault.value }),
  })),
  submitted: ref(true),
});

const confirming = ref(false);

function start(confirmed = false): void {
  confirming.value = !confirmed && status.transmitWarning !== null;
  if (!confirming.value) void controls.start(form.method, centerHz.value);
}

async function save(): Promise<void> {
  const { method } = form;
  await notices.attempt(async () => {
    const { fadeSystemNoiseK } = await station.call('receiver.save', {
      pathId: path.id,
      inputs: inputs.value,
    });
    if (method === 'lnb') form.inputs.lnbK = null;
    if (fadeSystemNoiseK !== null)
      notices.tell(`Saved. The fade methods now take Ts as ${formatQuantity(fadeSystemNoiseK, 1, 'K')}.`);
    else if (method === 'lnb') notices.tell('Saved. The system measurement now takes this LNB temperature.');
    else
      notices.tell('Saved as simulated. A simulator’s result does not become your station’s Ts.', {
        stays: true,
      });
  });
  await controls.refresh();
}
const onScale = useLevelScale();
</script>

<template>
  <div class="columns">
    <section class="panel stack scroll" aria-label="Readings">
      <div v-if="status.holding && status.run" class="row head">
        <div>
          <h2>{{ METHOD_NAMES[form.method] }}, at {{ formatFrequency(status.run.centerHz) }}</h2>
          <p class="muted">
            N0 now {{ formatQuantity(station.reachable ? status.n0DbmPerHz : null, 1, onScale('dBm/Hz')) }}
          </p>
        </div>
        <button v-if="station.mayOperate" type="button" class="push" @click="controls.finish()">Stop</button>
      </div>
      <form v-else class="row head" @submit.prevent="frequencyFault || start()">
        <ChoiceButtons v-model="form.method" class="beside" label="Measure" :choices="METHOD_NAMES" />
        <OperatorFields>
          <NumberField
            v-model="form.centerHz"
            class="grow"
            label="Noise frequency"
            path="centerHz"
            :notation="MEGAHERTZ"
            :blank="formatFrequency(quietHz)"
          />
          <button type="submit" class="beside" :class="{ primary: !outcome.result }">
            {{ run ? 'Start again' : 'Start' }}
          </button>
        </OperatorFields>
      </form>
      <ModalDialog
        v-if="confirming"
        title="Is this dish transmitting?"
        action="Nothing transmits from this dish"
        @confirm="start(true)"
        @cancel="confirming = false"
      >
        <StatusText tone="critical">{{ status.transmitWarning }}</StatusText>
        <p>
          The steps put your hands at the feed, where a transmitter would burn them and your eyes. The
          transmit path is not watched meanwhile.
        </p></ModalDialog
      >
      <StatusText v-if="occupant" tone="warning"
        >{{ occupant }} lies at this frequency. Turn the dish off the satellite, or choose
        another.</StatusText
      >
      <YSteps :method="form.method" :run="run" :controls="controls" />
    </section>
    <YFields
      v-model="form.inputs"
      :method="form.method"
      :record="status.record"
      :analyzer-measured="Boolean(run?.readings.unpowered)"
    />
    <YResults
      :path-id="path.id"
      :method="form.method"
      :record="status.record"
      :fresh="outcome.result"
      :problem="outcome.problem"
      :caution="run?.caution"
    >
      <button
        v-if="outcome.result && station.mayOperate"
        type="button"
        class="primary"
        :disabled="controls.busy !== null"
        @click="save"
      >
        Save and finish
      </button>
    </YResults>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1.45fr) minmax(0, 0.95fr) minmax(0, 1.1fr);
  gap: 0.7rem;
}

.head {
  flex: none;
  align-items: start;
  min-height: 3.5rem;
}

.beside {
  margin-top: 1.35rem;
}
</style>
