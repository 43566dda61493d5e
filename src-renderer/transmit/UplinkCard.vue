<script setup lang="ts">
import type { Uplink } from '@shared/setup/setup';
import { formatOffset, frequencyResolutionHz } from '@shared/transmit/diagnose';
import { isBroken } from '@shared/transmit/limits';
import type { LimitCheck, MaskResult } from '@shared/transmit/result';
import { formatFrequency, formatQuantity } from '@shared/units/format';
import BigReading from '../ui/BigReading.vue';
import StatusText from '../ui/StatusText.vue';
import { boundSign } from './verdicts';
import { useLevelScale } from '../ui/level-unit';

const { uplink } = defineProps<{ uplink: Uplink; mask: MaskResult | undefined; stale: boolean }>();

const SIDES = { lower: 'Lower', upper: 'Upper' } as const;
const LIMITS: Record<LimitCheck['limit'], string> = {
  'min-power': 'Minimum power',
  'max-power': 'Maximum power',
  'lower-edge': 'Lower edge limit',
  'upper-edge': 'Upper edge limit',
};

const frequency = (valueHz: number | null | undefined): string =>
  formatFrequency(valueHz, frequencyResolutionHz(uplink));
const onScale = useLevelScale();
</script>

<template>
  <section class="panel stack card" :class="{ stale }" :aria-label="uplink.name">
    <div>
      <h2 class="ellipsis">{{ uplink.name }}</h2>
      <p class="muted small">
        {{ formatFrequency(uplink.centerHz) }}, {{ formatFrequency(uplink.bandwidthHz) }} wide,
        {{
          uplink.maskPoints.length > 0
            ? 'own mask'
            : `limit ${formatQuantity(uplink.shoulderLimitDb, 1, 'dB')}`
        }}
      </p>
    </div>
    <div class="readings">
      <div v-for="(name, side) in SIDES" :key="side">
        <BigReading
          :label="`${name} shoulder`"
          :value="mask?.[side]?.shoulderDb"
          :prefix="boundSign(mask?.[side]?.atLeast)"
          unit="dB"
        />
        <p v-if="mask?.[side]" class="muted small">
          worst point
          <span class="figure"
            >{{ boundSign(mask[side].atLeast) }}{{ formatQuantity(mask[side].worstPointDb, 1, 'dB') }}</span
          ><br />
          at
          <span class="figure">{{ formatFrequency(mask[side].worstPointHz, uplink.bandwidthHz / 100) }}</span>
        </p>
        <p v-else-if="mask && mask.referenceLevel !== null" class="muted small">under another carrier</p>
      </div>
    </div>
    <dl>
      <dt class="muted">Frequency offset</dt>
      <dd class="figure" data-testid="frequency-offset">
        {{ formatOffset(mask?.offsetHz ?? null, uplink) }}
      </dd>
      <dt class="muted">Power</dt>
      <dd class="figure">{{ formatQuantity(mask?.power, 1, onScale('dBm')) }}</dd>
      <dt class="muted">Density in 4 kHz</dt>
      <dd class="figure">{{ formatQuantity(mask?.densityIn4kHz, 1, onScale('dBm')) }}</dd>
      <template v-for="(name, side) in SIDES" :key="side">
        <dt class="muted">{{ name }} edge, −10 dB</dt>
        <dd class="figure">{{ frequency(mask?.measuredEdges[`${side}Hz`]) }}</dd>
      </template>
    </dl>
    <dl v-if="mask?.limits.length && !stale">
      <template v-for="check in mask.limits" :key="check.limit">
        <dt class="muted">{{ LIMITS[check.limit] }}</dt>
        <dd :title="check.text">
          <StatusText :tone="check.margin === null ? 'warning' : isBroken(check) ? 'critical' : 'good'">{{
            check.bound
          }}</StatusText>
        </dd>
      </template>
    </dl>
  </section>
</template>

<style scoped>
.card {
  flex: none;
  gap: 0.5rem;
}

.readings,
dl {
  display: grid;
  grid-template-columns: 1fr 1fr;
  column-gap: 0.9rem;
}

dl {
  padding-top: 0.5rem;
  border-top: 1px solid var(--line);
}
</style>
