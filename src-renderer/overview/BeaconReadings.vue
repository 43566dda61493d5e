<script setup lang="ts">
import type { BeaconResult } from '@shared/api/state';
import BoundedReading from '../ui/BoundedReading.vue';
import BigReading from '../ui/BigReading.vue';

defineProps<{ beacon: BeaconResult | undefined }>();
</script>

<template>
  <BigReading label="Beacon level" :value="beacon?.tone?.levelDbm" unit="dBm" />
  <BoundedReading label="Attenuation" :figure="beacon?.fade?.depth" />
  <BigReading label="N0" :value="beacon?.n0DbmPerHz" unit="dBm/Hz" />
  <BigReading label="C/N0" :value="beacon?.tone?.cn0DbHz" unit="dBHz" />
</template>
