<script setup lang="ts">
import { aimAt } from '@shared/pointing/aim';
import { positionOf } from '@shared/pointing/look-angles';
import { beamwidthDeg, sunOutages } from '@shared/pointing/sun-outages';
import type { ReceivePath } from '@shared/setup/setup';
import { formatNumber } from '@shared/units/format';
import { MINUTE_MS } from '@shared/time/durations';
import { computed, watch, watchEffect } from 'vue';
import { useStation } from '../../station/station-store';
import StatusText from '../../ui/StatusText.vue';
import AimCards from './AimCards.vue';
import PointForm from './PointForm.vue';
import { usePointing } from './pointing-store';
import SunOutages from './SunOutages.vue';

const { path } = defineProps<{ path: ReceivePath | undefined }>();

const station = useStation();
const pointing = usePointing();
watchEffect(() => pointing.follow(path));
watch([() => station.state?.kind, () => station.reachable], pointing.load, { immediate: true });

const minuteMs = computed(() => MINUTE_MS * Math.floor((station.state?.nowMs ?? 0) / MINUTE_MS));
const faulty = computed(() => Object.keys(pointing.errors).some((field) => !field.endsWith('.name')));
const result = computed(() => {
  const { site, satellite, dish, frequencyHz } = pointing.form;
  const position = positionOf(site);
  if (faulty.value || position === null || satellite.longitudeDeg === null) return null;
  const widthDeg = beamwidthDeg(dish.diameterM, frequencyHz);
  return {
    aim: aimAt(position, satellite.longitudeDeg, dish, minuteMs.value),
    outages: sunOutages(position, satellite.longitudeDeg, widthDeg, minuteMs.value),
    widthDeg,
  };
});
</script>

<template>
  <div class="grow point">
    <PointForm :path="path" />
    <div v-if="result?.aim.visible" class="stack">
      <div v-if="result.aim.cautions.length > 0" class="panel stack cautions" role="status">
        <StatusText v-for="caution in result.aim.cautions" :key="caution" tone="warning">{{
          caution
        }}</StatusText>
      </div>
      <AimCards class="grow" :aim="result.aim" />
      <SunOutages :outages="result.outages" :beamwidth-deg="result.widthDeg" />
    </div>
    <section v-else class="panel stack vacant" role="status">
      <template v-if="result">
        <h2><StatusText tone="critical">The satellite is below the horizon</StatusText></h2>
        <p class="muted">
          Its elevation here is {{ formatNumber(result.aim.elevationDeg, 1) }}°, so no dish at this site can
          see it. Check east and west in the longitude and the slot, or choose another satellite.
        </p>
      </template>
      <template v-else-if="faulty">
        <h2>No angles yet</h2>
        <p class="muted">Correct the marked field.</p>
      </template>
      <template v-else>
        <h2>Where is the dish, and which satellite?</h2>
        <p class="muted">
          Enter the latitude, the longitude and the orbital slot. A position pasted from a map fills both of
          its fields.
        </p>
      </template>
    </section>
  </div>
</template>

<style scoped>
.point {
  display: grid;
  grid-template: minmax(0, 1fr) / 25rem minmax(0, 1fr);
  gap: 0.7rem;
}

.cautions {
  flex: none;
  gap: 0.2rem;
  padding-block: 0.4rem;
}
</style>
