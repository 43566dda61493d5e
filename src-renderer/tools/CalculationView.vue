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
  <div class="calculation" :class="{ plotted: calculation.workingPoint }">
    <BerPlot v-if="calculation.workingPoint" :point="calculation.workingPoint" />
    <div v-else class="results" :class="{ six: results.length === 6, few: results.length <= 3 }">
      <div v-for="{ label, digits, unit } in results" :key="label" role="group" :aria-label="label">
        <div class="muted">{{ label }}</div>
        <span class="value">{{ digits }}</span><span class="muted" :class="unit === '°' ? 'value' : 'unit'">{{
          unit
        }}</span>
      </div>
    </div>
    <div class="stack scroll" tabindex="0" role="group" aria-label="Working">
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
    </div>
  </div>
</template>

<style scoped>
.calculation {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(17rem, auto) minmax(0, 1fr);
  gap: 1.2rem;
}

.plotted {
  grid-template-columns: minmax(0, 1.35fr) minmax(0, 1fr);
}

.results {
  display: grid;
  align-content: space-evenly;
  column-gap: 1.6rem;
  padding: 0 1.2rem 0 0.6rem;
  border-right: 1px solid var(--line);
  white-space: nowrap;
}

/* Clear sky on the left, and rain on the right. */
.six {
  grid-auto-flow: column;
  grid-template-rows: repeat(3, auto);
}

.value {
  font-size: 2.3rem;
  font-weight: 600;
  line-height: 1.1;
}

.few {
  align-content: start;
  row-gap: 1.5rem;
  padding-top: 0.5rem;
}

.few .value {
  font-size: 3.2rem;
}

/* The rows share out the height, up to a point. */
table {
  flex: 1 0 auto;
  max-height: calc(2rem + 3.6rem * v-bind('steps.length'));
}

thead {
  height: 2rem;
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
