<script setup lang="ts">
import type { InstrumentSetup, SignalPath } from '@shared/setup/setup';
import FormField from '../ui/forms/FormField.vue';
import TextField from '../ui/forms/TextField.vue';
import ConversionFields from './ConversionFields.vue';
import CorrectionField from './CorrectionField.vue';
import ReceiveFields from './ReceiveFields.vue';
import TransmitFields from './TransmitFields.vue';

defineProps<{ at: string; instruments: InstrumentSetup[] }>();
const emit = defineEmits<{ remove: [] }>();
const path = defineModel<SignalPath>({ required: true });
</script>

<template>
  <section class="panel stack" :aria-label="path.name">
    <div class="row">
      <h3>{{ path.direction === 'receive' ? 'Receive path' : 'Transmit path' }}</h3>
      <button type="button" class="quiet push" @click="emit('remove')">Remove path</button>
    </div>
    <div class="fields">
      <TextField v-model="path.name" label="Name" :path="`${at}.name`" />
      <FormField v-slot="{ control }" label="Analyzer" :path="`${at}.instrumentId`">
        <select v-model="path.instrumentId" v-bind="control">
          <option v-for="instrument in instruments" :key="instrument.id" :value="instrument.id">
            {{ instrument.name }}
          </option>
        </select>
      </FormField>
      <ConversionFields v-model="path" :at="at" />
    </div>
    <CorrectionField
      v-model="path.correction"
      :at="`${at}.correction`"
      :watched-hz="path.direction === 'receive' ? path.view.centerHz : path.uplinks[0]?.centerHz"
    />
    <ReceiveFields v-if="path.direction === 'receive'" :model-value="path" :at="at" />
    <TransmitFields v-else :model-value="path" :at="at" />
  </section>
</template>

<style scoped>
.row:first-child {
  margin: -0.35rem -0.5rem -0.35rem 0;
}
</style>
