<script setup lang="ts">
defineSlots<{ default(): unknown; readings(): unknown }>();
</script>

<template>
  <div class="screen">
    <div class="stack"><slot /></div>
    <div class="stack scroll" tabindex="0" role="region" aria-label="Readings"><slot name="readings" /></div>
  </div>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 24rem;
  gap: 0.7rem;
}
</style>
