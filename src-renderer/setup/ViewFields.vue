<script setup lang="ts">
import { toRfHz } from '@shared/setup/frequency-conversion';
import type { SignalPath, View } from '@shared/setup/setup';
import { formatFrequency } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import FormField from '../ui/forms/FormField.vue';
import { DBM, inUnit, KILOHERTZ, MEGAHERTZ } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';

const {
  path,
  showsReach,
  centerHint = '',
} = defineProps<{
  /** What comes before each field's name in the form's document, such as `paths.0.view.`. */
  at: string;
  /** Its analyzer decides what is offered. */
  path: SignalPath | undefined;
  centerHint?: string;
  showsReach?: boolean;
}>();
const view = defineModel<View>({ required: true });

const SWEEPS = inUnit('sweeps');

const station = useStation();
const can = computed(() => station.capabilitiesOf(path));
const reach = computed(() => {
  const range = can.value?.range;
  if (!showsReach || !range || !path) return undefined;
  const [lowHz, highHz] = [range.lowHz, range.highHz]
    .map((hz) => Math.max(0, toRfHz(path, hz)))
    .sort((a, b) => a - b);
  return `The analyzer reaches ${formatFrequency(lowHz, 1e6)} to ${formatFrequency(highHz, 1e6)}.`;
});
</script>

<template>
  <NumberField
    v-model="view.centerHz"
    label="Centre"
    :path="`${at}centerHz`"
    :notation="MEGAHERTZ"
    :hint="centerHint"
  />
  <NumberField v-model="view.spanHz" label="Span" :path="`${at}spanHz`" :notation="MEGAHERTZ" :hint="reach" />
  <FormField v-if="can?.rbwsHz" v-slot="{ control }" label="RBW" :path="`${at}rbwHz`">
    <select v-model="view.rbwHz" v-bind="control">
      <option :value="null">Auto</option>
      <option v-if="view.rbwHz !== null && !can.rbwsHz.includes(view.rbwHz)" :value="view.rbwHz">
        Near {{ formatFrequency(view.rbwHz) }}
      </option>
      <option v-for="rbwHz in can.rbwsHz" :key="rbwHz" :value="rbwHz">{{ formatFrequency(rbwHz) }}</option>
    </select>
  </FormField>
  <NumberField
    v-else
    v-model="view.rbwHz"
    label="RBW"
    :path="`${at}rbwHz`"
    :notation="KILOHERTZ"
    blank="Auto"
  />
  <NumberField
    v-if="can?.hasVbw !== false"
    v-model="view.vbwHz"
    label="VBW"
    :path="`${at}vbwHz`"
    :notation="KILOHERTZ"
    blank="Off"
  />
  <NumberField
    v-if="can?.hasReferenceLevel !== false"
    v-model="view.referenceLevelDbm"
    label="Reference level"
    :path="`${at}referenceLevelDbm`"
    :notation="DBM"
  />
  <NumberField v-model="view.averages" label="Average" :path="`${at}averages`" :notation="SWEEPS" />
</template>
