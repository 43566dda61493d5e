<script setup lang="ts">
import { planOf } from '@shared/plan/plan';
import { DEFAULT_BEACON_SEARCH_SPAN_HZ } from '@shared/setup/defaults';
import type { ReceivePath } from '@shared/setup/setup';
import { computed } from 'vue';
import { isPlannedAtIf } from '../plan/plan-at-if';
import { useStation } from '../station/station-store';
import { KILOHERTZ, LONGITUDE, MEGAHERTZ } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import TextField from '../ui/forms/TextField.vue';
import StatusText from '../ui/StatusText.vue';
import { ifHint } from './if-hint';
import ViewFields from './ViewFields.vue';

defineProps<{ at: string }>();
const path = defineModel<ReceivePath>({ required: true });

const station = useStation();
const strandsPlan = computed(() =>
  isPlannedAtIf(planOf(station.plans?.value ?? {}, path.value.id), path.value),
);

/** Emptying the field stops the beacon job. */
const beaconHz = computed({
  get: () => path.value.beacon?.frequencyHz ?? null,
  set(frequencyHz) {
    const searchSpanHz = path.value.beacon?.searchSpanHz ?? DEFAULT_BEACON_SEARCH_SPAN_HZ;
    path.value.beacon = frequencyHz === null ? null : { frequencyHz, searchSpanHz };
  },
});
</script>

<template>
  <h3>Band to watch</h3>
  <div class="fields">
    <ViewFields
      v-model="path.view"
      :path="path"
      shows-reach
      :at="`${at}.view.`"
      :center-hint="ifHint(path, path.view.centerHz)"
    />
  </div>
  <StatusText v-if="strandsPlan" tone="warning"
    >This path’s plan is in IF. Once this LO is saved, choose “Convert to RF” on
    <a href="#plan">Plan</a>.</StatusText
  >
  <h3>Satellite and beacon</h3>
  <div class="fields">
    <TextField v-model="path.satellite" label="Satellite" :path="`${at}.satellite`" />
    <NumberField
      v-model="path.satelliteLongitudeDeg"
      label="Orbital slot"
      :path="`${at}.satelliteLongitudeDeg`"
      :notation="LONGITUDE"
      blank="Not set"
    />
    <NumberField
      v-model="beaconHz"
      label="Beacon frequency"
      :path="`${at}.beacon.frequencyHz`"
      :notation="MEGAHERTZ"
      blank="None"
      :hint="ifHint(path, beaconHz ?? NaN)"
    />
    <NumberField
      v-if="path.beacon"
      v-model="path.beacon.searchSpanHz"
      label="Search span"
      :path="`${at}.beacon.searchSpanHz`"
      :notation="KILOHERTZ"
      hint="Twice the LNB’s LO error."
    />
  </div>
</template>
