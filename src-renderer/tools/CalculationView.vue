<script setup lang="ts">
import type { Calculation } from '@shared/calculators/calculator';
import { figureText } from '@shared/calculators/figures';
import { computed } from 'vue';
import BerPlot from './BerPlot.vue';

const { calculation } = defineProps<{ calculation: Calculation }>();

const results = computed(() =>
  Object.values(calculation.results).flatMap((figure) =>
    figure ? { ...figure, ...figureText(figure) } : [],
  ),
);
const steps = computed(() => calculation.steps.map((step) => ({ ...step, ...figureText(step) })));
</script>

<template>
  <BerPlot v-if="calculation.workingPoint" class="grow" :point="calculation.workingPoint" />
  <div v-else class="results" :class="{ six: results.length === 6 }">
    <div v-for="{ label, digits, unit } in results" :key="label" role="group" :aria-label="label">
      <div class="muted small">{{ label }}</div>
      <span class="value">{{ digits }}</span> <span class="muted">{{ unit }}</span>
    </div>
  </div>
  <table aria-label="Steps">
    <thead>
      <tr>
        <th>Step</th>
        <th>How</th>
        <th class="number">Value</th>
        <th><span class="visually-hidden">Unit</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, formula, digits, unit } in steps" :key="label">
        <td>{{ label }}</td>
        <td class="muted formula">{{ formula }}</td>
        <td class="number">{{ digits }}</td>
        <td class="muted unit">{{ unit }}</td>
      </tr>
    </tbody>
  </table>
  <p v-for="note in calculation.notes" :key="note" class="muted small">{{ note }}</p>
</template>

<style scoped>
.results {
  display: flex;
  flex-wrap: wrap;
  gap: 0.6rem 2rem;
  padding: 0.3rem 0.6rem 0.6rem;
}

/* Clear sky above, and rain below. */
.six {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
}

.value {
  font-size: 1.9rem;
  font-weight: 600;
  line-height: 1.2;
}

.formula {
  width: 100%;
  font-variant-numeric: normal;
  white-space: normal;
}

td.number {
  padding-right: 0;
  font-weight: 600;
}

.unit {
  padding-left: 0.35rem;
}

p {
  padding-inline: 0.6rem;
}
</style>
