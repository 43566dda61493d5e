<script setup lang="ts">
import DialFace from './DialFace.vue';
import { sector } from './polar';

defineProps<{ skewDeg: number }>();
</script>

<template>
  <svg viewBox="-120 -104 240 208" role="img" aria-label="The feed’s rotation, seen from behind the dish">
    <path class="sector" :d="sector(0, skewDeg, 75)" />
    <DialFace :from-deg="-90" :to-deg="90" />
    <text y="-95">0°</text>
    <text x="-103">−90°</text>
    <text x="103">+90°</text>
    <path class="guide" d="M0 -75V75" />
    <g :transform="`rotate(${skewDeg})`">
      <path class="beam" d="M0 0V-70m-5 0h10l-5 -12z" />
      <rect class="body" x="-11" width="22" height="50" rx="4" />
      <circle class="body" r="18" />
    </g>
    <text y="96">seen from behind the dish</text>
  </svg>
</template>

<style scoped src="./drawing.css" />
