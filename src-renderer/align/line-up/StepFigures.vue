<script setup lang="ts">
import type { StepFigure } from '@shared/line-up/finding';
import BigReading from '../../ui/BigReading.vue';

defineProps<{ figures: StepFigure[] }>();

const SIGNS = { 'at least': '≥ ', below: '< ' };
</script>

<template>
  <div class="figures">
    <BigReading
      v-for="{ label, value, unit, decimals, bound } in figures"
      :key="label"
      v-bind="{ label, value, unit, decimals }"
      :prefix="bound ? SIGNS[bound] : ''"
    />
  </div>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  align-content: flex-start;
  gap: 0.8rem 2.4rem;
}
</style>
