<script setup lang="ts">
import { computed } from 'vue';
import { useStation } from '../station/station-store';

defineProps<{ title: string }>();
const station = useStation();
const isPast = computed(() => station.still !== null && station.stillKind === 'replay');
</script>

<template>
  <section class="panel stack empty">
    <h2>{{ isPast ? 'Nothing was monitored here at that time' : title }}</h2>
    <p v-if="!isPast" class="muted"><slot /></p>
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
