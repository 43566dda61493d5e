<script setup lang="ts">
import { formatFrequency, formatQuantity } from '@shared/units/format';
import { computed } from 'vue';
import type { ShownCarrier } from './carrier-status';
import type { FrequencyAxis } from './use-frequency-axis';
import { useLevelScale } from '../ui/level-unit';

const { carrier, axis } = defineProps<{ carrier: ShownCarrier; axis: FrequencyAxis }>();

const figures = computed(() => {
  const { measured, dataRateBps, siteEirpDbw } = carrier;
  if (!measured) return [];
  const edgeSigmaHz = Math.hypot(measured.centerSigmaHz, (measured.rollOffSigma * measured.symbolRateHz) / 2);
  const edges = [measured.lowerEdgeHz, measured.upperEdgeHz].map(axis.toShownHz).sort((a, b) => a - b);
  return [
    ['Edges', edges.map((edgeHz) => formatFrequency(edgeHz, edgeSigmaHz)).join(' to ')],
    ['Occupied', formatFrequency(measured.occupiedBandwidthHz, 2 * edgeSigmaHz)],
    [measured.floorSeen ? 'N0' : 'N0, inferred', formatQuantity(measured.n0PerHz, 1, onScale('dBm/Hz'))],
    ['(C+N)/N', formatQuantity(measured.cPlusNOverNDb, 1, 'dB')],
    ['C/N0', formatQuantity(measured.cn0DbHz, 1, 'dBHz')],
    ...(siteEirpDbw === null ? [] : [['EIRP to this site', formatQuantity(siteEirpDbw, 1, 'dBW')]]),
    ...(dataRateBps === null
      ? []
      : [['Data rate', formatFrequency(dataRateBps, dataRateBps / 100, 'bit/s')]]),
  ];
});
const onScale = useLevelScale();
</script>

<template>
  <dl class="row small details" aria-label="Selected carrier">
    <div v-for="[name, value] in figures" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd class="figure">{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.details {
  justify-content: space-between;
  padding: 0 0.45rem;
  line-height: 1.2;
  white-space: nowrap;
}
</style>
