<script setup lang="ts">
import { formatNumber, NO_VALUE } from '@shared/units/format';
import { computed } from 'vue';
import { useLevelScale } from './level-unit';

const {
  value,
  decimals = 1,
  prefix = '',
} = defineProps<{
  label: string;
  value: number | null | undefined;
  unit: string;
  decimals?: number;
  prefix?: string;
}>();

const digits = computed(() => formatNumber(value, decimals));
const onScale = useLevelScale();
</script>

<template>
  <div role="group" :aria-label="label">
    <div class="muted small">{{ label }}</div>
    <div class="value">
      <span v-if="digits === NO_VALUE" class="muted">{{ digits }}</span>
      <template v-else>
        <span class="figure">{{ prefix }}{{ digits }}</span>
        <span :class="unit === '°' ? 'muted' : 'unit muted'">{{ onScale(unit) }}</span>
      </template>
    </div>
  </div>
</template>

<style scoped>
.value {
  font-size: var(--reading-size, 1.55rem);
  font-weight: 600;
  line-height: 1.2;
  white-space: nowrap;
}

.unit {
  margin-left: 0.3rem;
  font-size: 0.9rem;
  font-weight: 400;
}
</style>
