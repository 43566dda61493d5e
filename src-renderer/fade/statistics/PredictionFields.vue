<script setup lang="ts">
import { POLARISATIONS, type PredictionSettings, type WorkedOut } from '@shared/propagation/path-prediction';
import { parseDegrees } from '@shared/units/angles';
import { formatNumber } from '@shared/units/format';
import FormField from '../../ui/forms/FormField.vue';
import { inUnit, type Notation } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';

defineProps<{ workedOut: WorkedOut }>();
const settings = defineModel<PredictionSettings>({ required: true });

const MM_PER_HOUR = inUnit('mm/h');
const KILOMETRES = inUnit('km');
const DEGREES: Notation = { parse: parseDegrees, format: (value) => `${String(value).replace('-', '−')}°` };

const rough = (value: number | null, unit: string): string =>
  value === null ? 'Not set' : `Rough: ${value} ${unit}`;
const auto = (valueDeg: number | null): string =>
  valueDeg === null ? 'Not set' : `Auto: ${formatNumber(valueDeg, 1)}°`;
</script>

<template>
  <div class="fields">
    <NumberField
      v-model="settings.rainRateMmPerH"
      label="Rain rate at 0.01 %"
      path="rainRateMmPerH"
      :notation="MM_PER_HOUR"
      :blank="rough(workedOut.rainRateMmPerH, 'mm/h')"
    />
    <NumberField
      v-model="settings.rainHeightKm"
      label="Rain height above sea level"
      path="rainHeightKm"
      :notation="KILOMETRES"
      :blank="rough(workedOut.rainHeightKm, 'km')"
    />
    <NumberField
      v-model="settings.elevationDeg"
      label="Elevation"
      path="elevationDeg"
      :notation="DEGREES"
      :blank="auto(workedOut.elevationDeg)"
    />
    <FormField v-slot="{ control }" label="Polarisation" path="polarisation">
      <select v-model="settings.polarisation" v-bind="control" :disabled="settings.tiltDeg !== null">
        <option v-for="(name, key) in POLARISATIONS" :key="key" :value="key">{{ name }}</option>
      </select>
    </FormField>
    <NumberField
      v-model="settings.tiltDeg"
      label="Tilt from horizontal"
      path="tiltDeg"
      :notation="DEGREES"
      :blank="auto(workedOut.tiltDeg)"
    />
  </div>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(5, minmax(0, 1fr));
}
</style>
