<script setup lang="ts">
import { computed } from 'vue';
import { useStation } from '../station/station-store';

defineProps<{ title: string }>();
const station = useStation();
const isPast = computed(() => station.still !== null && station.stillKind === 'replay');
</script>

<template>
  <section class="panel stack vacant">
    <h2>{{ isPast ? 'Nothing was monitored here at that time' : title }}</h2>
    <p v-if="!isPast" class="muted"><slot /></p>
    <div class="row">
      <a v-if="station.mayOperate" class="button primary" href="#setup">Open Setup</a><slot name="actions" />
    </div>
  </section>
</template>
