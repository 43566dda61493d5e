<script setup lang="ts">
import type { ReceiverRecord, YInputs, YMethod } from '@shared/receiver/measurement';
import { formatQuantity, formatUtcDateTime } from '@shared/units/format';
import ChoiceButtons from '../../ui/ChoiceButtons.vue';
import { DECIBELS, inUnit } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import OperatorFields from '../../ui/forms/OperatorFields.vue';

defineProps<{ method: YMethod; record: ReceiverRecord; analyzerMeasured: boolean }>();
const inputs = defineModel<YInputs>({ required: true });

const KELVIN = inUnit('K');
const HOT_BY = { temperature: 'Temperature', enr: 'ENR' };
const GAIN_BY = { diameter: 'From size', typed: 'Typed', measured: 'Measured' };
</script>

<template>
  <section class="panel scroll pairs" aria-label="What is known">
    <OperatorFields>
      <h2>Temperatures</h2>
      <NumberField
        v-model="inputs.ambientK"
        :label="method === 'system' ? 'Absorber' : 'Diode when off'"
        path="ambientK"
        :notation="KELVIN"
        hint="17 °C is 290 K."
      />
      <NumberField
        v-model="inputs.ambientToleranceK"
        label="Its tolerance, ±"
        path="ambientToleranceK"
        :notation="KELVIN"
      />
      <template v-if="method === 'system'">
        <NumberField
          v-model="inputs.lnbK"
          label="LNB temperature"
          path="lnbK"
          :notation="KELVIN"
          :blank="
            record.lnb ? `${formatQuantity(record.lnb.noiseK.value, 0, 'K')}, measured` : 'From data sheet'
          "
        />
        <NumberField
          v-if="inputs.lnbK !== null"
          v-model="inputs.lnbToleranceK"
          label="LNB tolerance, ±"
          path="lnbToleranceK"
          :notation="KELVIN"
        />
      </template>
      <template v-else>
        <ChoiceButtons v-model="inputs.hotBy" class="whole" label="The diode is given by" :choices="HOT_BY" />
        <NumberField
          v-if="inputs.hotBy === 'enr'"
          v-model="inputs.enrDb"
          label="Diode’s ENR"
          path="enrDb"
          :notation="DECIBELS"
          blank="From its label"
        />
        <NumberField
          v-else
          v-model="inputs.hotK"
          label="Diode when on"
          path="hotK"
          :notation="KELVIN"
          blank="From its label"
        />
        <NumberField
          v-model="inputs.enrToleranceDb"
          label="ENR tolerance, ±"
          path="enrToleranceDb"
          :notation="DECIBELS"
        />
      </template>

      <h2>Analyzer</h2>
      <p v-if="analyzerMeasured" class="muted small">Its share was measured with the LNB unpowered.</p>
      <NumberField
        v-else
        v-model="inputs.analyzerK"
        label="Its noise share"
        path="analyzerK"
        :notation="KELVIN"
        hint="At the LNB’s input."
      />
      <NumberField
        v-model="inputs.linearityDb"
        label="Linearity, ±"
        path="linearityDb"
        :notation="DECIBELS"
      />

      <template v-if="method === 'system'">
        <h2>Antenna gain</h2>
        <ChoiceButtons v-model="inputs.gainBy" class="whole" label="The gain is" :choices="GAIN_BY" />
        <template v-if="inputs.gainBy === 'diameter'">
          <NumberField
            v-model="inputs.diameterM"
            label="Diameter"
            path="diameterM"
            :notation="inUnit('m')"
            blank="For G/T"
          />
          <NumberField
            v-model="inputs.efficiencyPercent"
            label="Efficiency"
            path="efficiencyPercent"
            :notation="inUnit('%')"
          />
        </template>
        <NumberField
          v-else-if="inputs.gainBy === 'typed'"
          v-model="inputs.gainDbi"
          label="Gain at the LNB"
          path="gainDbi"
          :notation="inUnit('dBi')"
          blank="For G/T"
        />
        <NumberField
          v-if="inputs.gainBy !== 'measured'"
          v-model="inputs.gainToleranceDb"
          label="Gain tolerance, ±"
          path="gainToleranceDb"
          :notation="DECIBELS"
        />
        <p v-else-if="record.patternGain" class="whole muted">
          {{ formatQuantity(record.patternGain.gainDbi, 1, 'dBi') }}, from the pattern of
          {{ formatUtcDateTime(record.patternGain.timeMs) }} UTC.
        </p>
        <p v-else class="whole muted">None yet. Make an azimuth and an elevation cut under Pattern.</p>
      </template>
    </OperatorFields>
  </section>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  gap: 0.45rem 0.7rem;
}

h2,
.whole {
  grid-column: 1 / -1;
}

h2:not(:first-child) {
  margin-top: 0.35rem;
}
</style>
