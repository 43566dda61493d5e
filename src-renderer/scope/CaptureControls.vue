<script setup lang="ts">
import { formatSeconds, parseSeconds } from '@shared/scope/views/time-units';
import { formatFrequency } from '@shared/units/format';
import { computed, ref } from 'vue';
import { useStation } from '../station/station-store';
import { provideFormErrors } from '../ui/forms/form-errors';
import FormField from '../ui/forms/FormField.vue';
import { inUnit, MEGAHERTZ, type Notation } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import StatusText from '../ui/StatusText.vue';
import { useCapture } from './capture-store';

const SECONDS: Notation = { parse: parseSeconds, format: (timeS) => formatSeconds(timeS) };

const station = useStation();
const capture = useCapture();
provideFormErrors({ errors: computed(() => capture.errors), submitted: ref(true) });
const offer = computed(() => (capture.offer && 'unit' in capture.offer ? capture.offer : null));
const whyNot = computed(() => {
  if (station.still) return 'Go back to live to capture.';
  if (!station.mayOperate) return 'View only. An operator can capture.';
  if (capture.paths.length === 0) return 'To capture, add an analyzer and a path in Setup.';
  return capture.offer && 'unavailable' in capture.offer ? capture.offer.unavailable : null;
});
</script>

<template>
  <form class="row" aria-label="Capture" @submit.prevent="capture.start(false)">
    <FormField
      v-if="station.mayOperate && capture.paths.length > 1"
      v-slot="{ control }"
      label="Path"
      path="pathId"
    >
      <select v-model="capture.pathId" v-bind="control">
        <option v-for="{ id, name } in capture.paths" :key="id" :value="id">{{ name }}</option>
      </select>
    </FormField>
    <StatusText v-if="whyNot" tone="idle" class="why">{{ whyNot }} Files can still be opened.</StatusText>
    <template v-else-if="offer && capture.form">
      <NumberField
        v-model="capture.form.centerHz"
        class="wide"
        label="Centre"
        path="centerHz"
        :notation="MEGAHERTZ"
      />
      <FormField v-slot="{ control }" class="wide" label="Bandwidth" path="bandwidthHz">
        <select v-model="capture.form.bandwidthHz" v-bind="control">
          <option v-for="each in offer.bandwidthsHz" :key="each" :value="each">
            {{ formatFrequency(each) }}
          </option>
        </select>
      </FormField>
      <NumberField
        v-model="capture.form.durationS"
        class="narrow"
        label="Length"
        path="durationS"
        :notation="SECONDS"
      />
      <FormField v-slot="{ control }" class="edge" label="Trigger" path="edge">
        <select v-model="capture.form.edge" v-bind="control">
          <option value="rising">Rising</option>
          <option value="falling">Falling</option>
          <option value="off">Off</option>
        </select>
      </FormField>
      <fieldset :disabled="capture.form.edge === 'off'" class="row">
        <NumberField
          v-model="capture.form.trigger.level"
          label="Level"
          path="trigger.level"
          :notation="inUnit(offer.unit)"
        />
        <NumberField
          v-model="capture.form.trigger.preTriggerPercent"
          class="narrow"
          label="Pre-trigger"
          path="trigger.preTriggerPercent"
          :notation="inUnit('%')"
        />
      </fieldset>
      <button class="primary" :disabled="!capture.isValid || capture.running !== null">Single</button>
      <button
        type="button"
        class="run"
        :disabled="!capture.isValid && !capture.running"
        @click="capture.running ? capture.stop() : capture.start(true)"
      >
        {{ !capture.running ? 'Repeat' : capture.running.repeats ? 'Stop' : 'Cancel' }}
      </button>
    </template>
  </form>
</template>

<style scoped>
form {
  align-items: flex-end;
  gap: 0.5rem;
}

fieldset {
  gap: 0.5rem;
  margin: 0;
  padding: 0;
  border: 0;
}

.why {
  align-self: center;
}

.field {
  flex: 0 1 auto;
  width: 7.2rem;
  gap: 0.05rem;
}

.wide {
  width: 8.6rem;
}

.edge {
  width: 6.3rem;
}

.narrow,
.run {
  width: 5.4rem;
}

/* Floats, so that the plot does not jump while a value is typed. */
.field :deep(p) {
  position: absolute;
  top: 100%;
  z-index: 3;
  width: 14rem;
  padding: 0.3rem 0.5rem;
  border: 1px solid var(--critical);
  border-radius: 0.4rem;
  background: var(--critical-wash);
}
</style>
