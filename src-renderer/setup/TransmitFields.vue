<script setup lang="ts">
import { newUplink } from '@shared/setup/defaults';
import type { TransmitPath } from '@shared/setup/setup';
import { useStation } from '../station/station-store';
import { DBM, DECIBELS } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import { ifHint } from './if-hint';
import UplinkFields from './UplinkFields.vue';

defineProps<{ at: string }>();
const path = defineModel<TransmitPath>({ required: true });
const station = useStation();
</script>

<template>
  <div class="fields">
    <NumberField
      v-if="station.capabilitiesOf(path)?.hasReferenceLevel !== false"
      v-model="path.referenceLevelDbm"
      label="Reference level"
      :path="`${at}.referenceLevelDbm`"
      :notation="DBM"
    />
    <NumberField
      v-if="path.uplinks.length > 1"
      v-model="path.intermodLimitDb"
      label="C/IM limit"
      :path="`${at}.intermodLimitDb`"
      :notation="DECIBELS"
      hint="Weakest carrier over worst product"
    />
  </div>
  <h3>Transmitted carriers</h3>
  <UplinkFields
    v-for="(uplink, index) in path.uplinks"
    :key="uplink.id"
    :model-value="uplink"
    :at="`${at}.uplinks.${index}`"
    :center-hint="ifHint(path, uplink.centerHz)"
    :removable="path.uplinks.length > 1"
    @remove="path.uplinks.splice(index, 1)"
  />
  <div><button type="button" @click="path.uplinks.push(newUplink(path.uplinks))">Add carrier</button></div>
</template>
