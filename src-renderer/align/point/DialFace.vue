<script setup lang="ts">
const { fromDeg, toDeg } = defineProps<{ fromDeg: number; toDeg: number }>();

const ticksDeg = Array.from({ length: (toDeg - fromDeg) / 10 + 1 }, (_, index) => fromDeg + 10 * index);
</script>

<template>
  <g>
    <circle r="84" />
    <path
      v-for="tickDeg in ticksDeg"
      :key="tickDeg"
      :d="`M0 -84v${tickDeg % 30 === 0 ? 9 : 4}`"
      :transform="`rotate(${tickDeg})`"
    />
  </g>
</template>
