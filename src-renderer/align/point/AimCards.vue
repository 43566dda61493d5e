<script setup lang="ts">
import type { Aim } from '@shared/pointing/aim';
import { formatNumber } from '@shared/units/format';
import { computed } from 'vue';
import BigReading from '../../ui/BigReading.vue';
import CompassRose from './CompassRose.vue';
import SideView from './SideView.vue';
import SkewDial from './SkewDial.vue';

const { aim } = defineProps<{ aim: Aim }>();

const size = (angleDeg: number): string => `${formatNumber(Math.abs(angleDeg), 1)}°`;
const leans = computed(() => (aim.rimTiltDeg < 0 ? 'forward' : 'back'));
const turn = computed(() =>
  aim.skewDeg > 0 ? ['clockwise', 'anticlockwise'] : ['anticlockwise', 'clockwise'],
);
</script>

<template>
  <div class="cards">
    <section class="panel stack" aria-label="Azimuth">
      <div class="readings">
        <BigReading label="True azimuth" :value="aim.azimuthDeg" unit="°" />
        <BigReading label="Magnetic azimuth" :value="aim.magnetic?.azimuthDeg" unit="°" />
      </div>
      <CompassRose class="grow" :aim="aim" />
      <p v-if="aim.magnetic">
        Magnetic north lies {{ size(aim.magnetic.declinationDeg) }}
        {{ aim.magnetic.declinationDeg < 0 ? 'west' : 'east' }} of true north. Hold the compass well away from
        the mount and the vehicle.
      </p>
      <p v-else>Find true north by the sun or a map.</p>
    </section>
    <section class="panel stack" aria-label="Elevation and offset">
      <div class="readings">
        <BigReading label="Elevation" :value="aim.elevationDeg" unit="°" />
        <BigReading :label="`Rim leans ${leans}`" :value="Math.abs(aim.rimTiltDeg)" unit="°" />
      </div>
      <SideView class="grow" :aim="aim" />
      <p>
        An inclinometer on a straight edge from top to bottom of the rim reads
        <strong>{{ size(aim.rimTiltDeg) }} {{ leans }}</strong> from vertical, or
        {{ size(90 - Math.abs(aim.rimTiltDeg)) }} from level.
      </p>
    </section>
    <section class="panel stack" aria-label="Skew and range">
      <div class="readings">
        <BigReading label="Skew" :value="aim.skewDeg" unit="°" :prefix="aim.skewDeg >= 0.05 ? '+' : ''" />
        <BigReading label="Range" :value="aim.rangeKm" :decimals="0" unit="km" />
      </div>
      <SkewDial class="grow" :skew-deg="aim.skewDeg" />
      <p v-if="Math.abs(aim.skewDeg) < 0.05">Leave the feed upright.</p>
      <p v-else>
        From behind the dish, facing the satellite, turn the feed
        <strong>{{ size(aim.skewDeg) }} {{ turn[0] }}</strong
        >. From the front it is {{ turn[1] }}.
      </p>
    </section>
  </div>
</template>

<style scoped>
.cards {
  --reading-size: 2.15rem;
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
  gap: 0.7rem;
}

.readings {
  display: flex;
  justify-content: space-between;
}

.readings > :last-child {
  text-align: right;
}

section {
  gap: 0.4rem;
}

p {
  min-height: 4.05em;
  color: var(--muted);
  font-size: 0.93rem;
  font-variant-numeric: normal;
}

strong {
  color: var(--text);
}
</style>
