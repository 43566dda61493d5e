<script setup lang="ts">
import { useStation } from '../station/station-store';

defineProps<{ title: string }>();
const station = useStation();
</script>

<template>
  <section class="panel stack empty">
    <h2>{{ title }}</h2>
    <p class="muted"><slot /></p>
    <div class="row">
      <a v-if="station.mayOperate" class="button primary" href="#setup">Open Setup</a><slot name="actions" />
    </div>
  </section>
</template>

<style scoped>
.empty {
  align-items: center;
  justify-content: center;
  text-align: center;
}

h2 {
  font-size: 1.4rem;
}

p {
  max-width: 34rem;
}
</style>
