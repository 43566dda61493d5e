<script setup lang="ts">
import type { Aim } from '@shared/pointing/aim';
import { computed } from 'vue';
import { polar, sector } from './polar';

const { aim } = defineProps<{ aim: Aim }>();

/** An offset feed sits across the rim's normal from the beam. */
const feed = computed(() => {
  const offsetDeg = aim.elevationDeg - aim.rimTiltDeg;
  return { ...polar(90 + 1.5 * offsetDeg, 52), armY: offsetDeg < 0 ? -46 : 46 };
});
</script>

<template>
  <svg viewBox="-75 -134 240 208" role="img" aria-label="The dish from the side, with its beam and its rim">
    <path class="sector" :d="sector(90, 90 - aim.elevationDeg, 92)" />
    <path class="guide" d="M0 0H158M0 -84V50" />
    <text x="138" :y="aim.visible ? 10 : -10">horizon</text>
    <text v-if="aim.elevationDeg < 70" y="-93">vertical</text>
    <path d="M-13 0V70M-50 70H50" stroke-width="3" />
    <g :transform="`rotate(${-aim.rimTiltDeg})`">
      <path class="body" d="M0 -46Q-30 0 0 46Z" />
      <path :d="`M0 ${feed.armY}L${feed.x} ${feed.y}`" stroke-width="2" />
      <circle class="body" :cx="feed.x" :cy="feed.y" r="4.5" />
      <path class="rim" d="M0 -66V58" />
    </g>
    <path class="beam" d="M0 0H116m0 -5v10l12 -5z" :transform="`rotate(${-aim.elevationDeg})`" />
  </svg>
</template>

<style scoped src="./drawing.css" />
<style scoped>
.rim {
  stroke: var(--text);
  stroke-width: 1.5;
}
</style>
