<script setup lang="ts">
import type { Figure } from '@shared/transmit/result';
import BigReading from './BigReading.vue';

defineProps<{ label: string; figure: Figure | null | undefined }>();
</script>

<template>
  <BigReading
    v-if="figure?.atLeast"
    :label="label"
    :value="Math.floor(figure.valueDb)"
    :decimals="0"
    prefix="> "
    unit="dB"
  />
  <BigReading v-else :label="label" :value="figure?.valueDb" unit="dB" />
</template>
