<script setup lang="ts">
import { depthExceeded, type Exceedance } from '@shared/fade/exceedance';
import { rainAttenuationDb, type RainLink } from '@shared/propagation/rain-attenuation';
import { formatQuantity, NO_VALUE } from '@shared/units/format';
import { computed } from 'vue';

const { rain, link } = defineProps<{ rain: Exceedance | null; link: RainLink | null }>();

const PERCENTS = [1, 0.5, 0.1, 0.05, 0.01, 0.001];

const rows = computed(() =>
  PERCENTS.map((percent) => {
    const depth = rain && depthExceeded(rain, percent);
    return {
      percent,
      measured: depth && `${depth.atLeast ? '≥ ' : ''}${formatQuantity(depth.depthDb, 1, 'dB')}`,
      predicted: formatQuantity(link && rainAttenuationDb(link, percent), 1, 'dB'),
    };
  }),
);
</script>

<template>
  <table class="tight">
    <thead>
      <tr>
        <th scope="col">Availability</th>
        <th scope="col" class="number">Exceeded for</th>
        <th scope="col" class="number">Measured</th>
        <th scope="col" class="number">P.618</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ percent, measured, predicted } in rows" :key="percent">
        <th scope="row">{{ 100 - percent }} %</th>
        <td class="number">{{ percent }} %</td>
        <td v-if="measured" class="number figure">{{ measured }}</td>
        <td v-else class="number muted small">{{ rain?.totalMs ? 'record too short' : NO_VALUE }}</td>
        <td class="number">{{ predicted }}</td>
      </tr>
    </tbody>
  </table>
  <p class="muted small">These are falls in level. Rain also adds noise, so C/N falls further.</p>
</template>
