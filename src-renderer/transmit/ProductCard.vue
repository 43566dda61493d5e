<script setup lang="ts">
import type { IntermodResult } from '@shared/transmit/result';
import { formatFrequency, formatQuantity } from '@shared/units/format';
import { useLevelScale } from '../ui/level-unit';

defineProps<{ intermod: IntermodResult | null | undefined; stale: boolean }>();
const onScale = useLevelScale();
</script>

<template>
  <section class="panel card" :class="{ stale }" aria-label="Third-order products">
    <h2>Worst third-order product</h2>
    <template v-if="intermod">
      <p v-if="intermod.worst">
        {{ intermod.worst.parents }}
        <span class="muted"
          >at
          {{
            formatFrequency(intermod.worst.centerHz, (intermod.worst.highHz - intermod.worst.lowHz) / 100)
          }}</span
        >
      </p>
      <dl>
        <dt class="muted">Product in 4 kHz</dt>
        <dd class="figure">
          {{ intermod.worst?.reading?.atLeast ? '≤ ' : ''
          }}{{ formatQuantity(intermod.worst?.reading?.densityIn4kHz, 1, onScale('dBm')) }}
        </dd>
        <dt class="muted">Weakest carrier</dt>
        <dd class="ellipsis">
          <span class="figure">{{ formatQuantity(intermod.weakest.densityIn4kHz, 1, onScale('dBm')) }}</span>,
          {{ intermod.weakest.name }}
        </dd>
      </dl>
      <p v-if="intermod.hiddenCount > 0" class="muted small">
        {{ intermod.hiddenCount === 1 ? 'One product is' : `${intermod.hiddenCount} products are` }} hidden
        under a carrier and cannot be measured.
      </p>
    </template>
    <p v-else class="muted">Products arise with two carriers or more on air.</p>
  </section>
</template>

<style scoped>
.card {
  flex: none;
}

dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  column-gap: 0.9rem;
}
</style>
