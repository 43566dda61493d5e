<script setup lang="ts">
import { sector } from './polar';

defineProps<{ skewDeg: number }>();

const TICKS_DEG = Array.from({ length: 19 }, (_, index) => 10 * index - 90);
</script>

<template>
  <svg viewBox="-120 -104 240 208" role="img" aria-label="The feed’s rotation, seen from behind the dish">
    <path class="sector" :d="sector(0, skewDeg, 75)" />
    <circle r="84" />
    <path
      v-for="tickDeg in TICKS_DEG"
      :key="tickDeg"
      :d="`M0 -84v${tickDeg % 30 === 0 ? 9 : 4}`"
      :transform="`rotate(${tickDeg})`"
    />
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
