<script setup lang="ts">
import { MODCOD_NAMES } from '@shared/plan/modcod';
import type { Plan, PlannedCarrier } from '@shared/plan/plan';
import { computed } from 'vue';
import RemoveButton from '../ui/RemoveButton.vue';
import FormField from '../ui/forms/FormField.vue';
import TextField from '../ui/forms/TextField.vue';
import { cellNotation } from './cell-notations';
import NumberCell from './NumberCell.vue';

const plan = defineModel<Plan>({ required: true });

type NumberKey = {
  [Key in keyof PlannedCarrier]: number extends PlannedCarrier[Key] ? Key : never;
}[keyof PlannedCarrier];

const column = (
  key: NumberKey,
  title: string,
  unit: string,
  widthRem: number,
  label = title,
  blank?: string,
) => ({ key, title, unit, label, blank, width: `${widthRem}rem`, notation: cellNotation(unit) }) as const;

const SHAPE = [
  column('centerHz', 'Frequency', 'MHz', 6.6),
  column('symbolRateHz', 'Rate', 'Msym/s', 4.6, 'Symbol rate'),
  column('rollOff', 'Roll-off', '', 3.8),
];
const LIMITS = [
  column('overheadPercent', 'Overhead', '%', 4.7),
  column('powerDbm', 'Power', 'dBm', 4.4, 'Expected power', 'Any'),
  column('powerToleranceDb', '±', 'dB', 3.2, 'Power tolerance'),
  column('eirpDbw', 'EIRP', 'dBW', 4, 'Expected EIRP', 'Any'),
  column('eirpToleranceDb', '±', 'dB', 3.2, 'EIRP tolerance'),
  column('beamOffsetDb', 'Off beam', 'dB', 4.2, 'Beam offset'),
  column('frequencyToleranceHz', 'Freq. ±', 'kHz', 4, 'Frequency tolerance'),
  column('bandwidthTolerancePercent', 'Width ±', '%', 4, 'Bandwidth tolerance'),
  column('minMarginDb', 'Margin ≥', 'dB', 4.4, 'Least margin'),
];

/** By transponder, and otherwise as entered, so that a row stays put while its frequency is typed. */
const rows = computed(() => {
  const ids: (string | null)[] = plan.value.transponders.map(({ id }) => id);
  const rank = (carrier: PlannedCarrier): number =>
    ids.includes(carrier.transponderId) ? ids.indexOf(carrier.transponderId) : ids.length;
  const sorted = plan.value.carriers
    .map((carrier, index) => ({ carrier, index }))
    .sort((a, b) => rank(a.carrier) - rank(b.carrier));
  return sorted.map((row, place) => ({
    ...row,
    opensGroup: place > 0 && rank(sorted[place - 1]!.carrier) !== rank(row.carrier),
  }));
});
</script>

<template>
  <table class="editor" aria-label="Planned carriers">
    <thead>
      <tr>
        <th :style="{ width: '6.5rem' }">Transponder</th>
        <th>Name</th>
        <th v-for="{ key, title, unit, width } in SHAPE" :key="key" class="number" :style="{ width }">
          {{ title }}<br />{{ unit }}
        </th>
        <th :style="{ width: '14.2rem' }">MODCOD<br />or modulation and FEC</th>
        <th
          v-for="{ key, title, unit, width, label } in LIMITS"
          :key="key"
          class="number"
          :style="{ width }"
          :title="label"
        >
          {{ title }}<br />{{ unit }}
        </th>
        <th class="tick">Alarm</th>
        <th class="remove"><span class="visually-hidden">Remove</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ carrier, index, opensGroup } in rows" :key="carrier.id" :class="{ opens: opensGroup }">
        <td>
          <FormField v-slot="{ control }" bare label="Transponder" :path="`carriers.${index}.transponderId`">
            <select v-model="carrier.transponderId" v-bind="control">
              <option :value="null">None</option>
              <option v-for="{ id, name } in plan.transponders" :key="id" :value="id">{{ name }}</option>
            </select>
          </FormField>
        </td>
        <td><TextField v-model="carrier.name" bare label="Name" :path="`carriers.${index}.name`" /></td>
        <NumberCell
          v-for="each in SHAPE"
          :key="each.key"
          v-model="carrier[each.key]"
          :at="`carriers.${index}`"
          :column="each"
        />
        <td>
          <FormField v-slot="{ control }" bare label="MODCOD" :path="`carriers.${index}.modcod`">
            <input
              v-model="carrier.modcod"
              v-bind="control"
              list="modcods"
              placeholder="Not known"
              autocomplete="off"
              spellcheck="false"
            />
          </FormField>
        </td>
        <NumberCell
          v-for="each in LIMITS"
          :key="each.key"
          v-model="carrier[each.key]"
          :at="`carriers.${index}`"
          :column="each"
        />
        <td class="tick">
          <input v-model="carrier.alarmed" type="checkbox" :aria-label="`Alarms for ${carrier.name}`" />
        </td>
        <td>
          <RemoveButton :name="carrier.name" @click="plan.carriers.splice(index, 1)" />
        </td>
      </tr>
    </tbody>
  </table>
  <datalist id="modcods">
    <option v-for="name in MODCOD_NAMES" :key="name" :value="name" />
  </datalist>
</template>

<style scoped>
table {
  min-width: 84rem;
}

.opens td {
  border-top: 1px solid var(--line-strong);
}
</style>
