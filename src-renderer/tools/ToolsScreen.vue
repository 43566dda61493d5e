<script setup lang="ts">
import type { Calculator } from '@shared/calculators/calculator';
import { CALCULATOR_GROUPS, CALCULATORS } from '@shared/calculators/calculators';
import { computed } from 'vue';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import { usePreference } from '../ui/preferences';
import StatusText from '../ui/StatusText.vue';
import CalculatorSheet from './CalculatorSheet.vue';
import { useKnownValues } from './use-known-values';

const names = CALCULATORS.map(({ name }) => name);
const chosen = usePreference('tools.calculator', names[0]!, names);
const calculator = computed(() => CALCULATORS.find(({ name }) => name === chosen.value)!);
const source = useKnownValues();
const titlesOf = (calculators: readonly Calculator[]): Record<string, string> =>
  Object.fromEntries(calculators.map(({ name, title }) => [name, title]));
</script>

<template>
  <div class="tools">
    <div class="panel scroll list" role="group" aria-label="Calculators">
      <template v-for="(calculators, group) in CALCULATOR_GROUPS" :key="group">
        <h2 class="muted small">{{ group }}</h2>
        <ChoiceButtons v-model="chosen" :label="group" :choices="titlesOf(calculators)" vertical />
      </template>
    </div>
    <CalculatorSheet :key="chosen" :calculator="calculator" :known="source.values">
      <div v-if="source.paths.length > 0" class="row compact">
        <label for="tools-signal" class="muted">Fill from</label>
        <select v-if="source.paths.length > 1" v-model="source.pathId" aria-label="Receive path">
          <option v-for="{ id, name } in source.paths" :key="id" :value="id">{{ name }}</option>
        </select>
        <select id="tools-signal" v-model="source.signalKey">
          <option v-for="{ key, name } in source.signals" :key="key" :value="key">{{ name }}</option>
        </select>
      </div>
      <template #trouble
        ><StatusText v-if="source.trouble" tone="warning" class="small">{{
          source.trouble
        }}</StatusText></template
      >
    </CalculatorSheet>
  </div>
</template>

<style scoped>
.tools {
  display: grid;
  grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
  gap: 0.7rem;
}

.list {
  grid-row: span 2;
  display: flex;
  flex-direction: column;
  gap: 0.15rem;
}

.list h2 {
  padding: 0.2rem 0.65rem;
  font-size: 0.86rem;
  font-weight: 500;
}

.list h2:not(:first-child) {
  margin-top: 0.8rem;
}

select {
  max-width: 14rem;
}
</style>
