<script setup lang="ts">
import type { Aim } from '@shared/pointing/aim';
import DialFace from './DialFace.vue';
import { polar, sector } from './polar';

defineProps<{ aim: Aim }>();
</script>

<template>
  <svg
    viewBox="-120 -104 240 208"
    role="img"
    aria-label="Compass with the satellite’s bearing from true north"
  >
    <path class="sector" :d="sector(0, aim.azimuthDeg, 34)" />
    <DialFace :from-deg="0" :to-deg="350" />
    <text v-for="(letter, index) in 'NESW'" :key="letter" v-bind="polar(90 * index, 95)">{{ letter }}</text>
    <path d="M0 0V-75" />
    <g v-if="aim.magnetic">
      <path class="guide needle" d="M0 0V-54" :transform="`rotate(${aim.magnetic.declinationDeg})`" />
      <text class="halo" v-bind="polar(aim.magnetic.declinationDeg, 63)">magnetic N</text>
    </g>
    <path class="beam" d="M0 0V-70m-5 0h10l-5 -12z" :transform="`rotate(${aim.azimuthDeg})`" />
    <circle class="body" r="4" />
  </svg>
</template>

<style scoped src="./drawing.css" />
<style scoped>
.needle {
  stroke: var(--text);
}

.halo {
  stroke: var(--panel);
  stroke-width: 4;
  paint-order: stroke;
}
</style>
