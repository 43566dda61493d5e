<script setup lang="ts">
import type { ReceivePath } from '@shared/setup/setup';
import { toDb } from '@shared/units/decibels';
import { formatNumber } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import BigReading from '../../ui/BigReading.vue';
import { useNotices } from '../../ui/notices';
import MeterFace, { type MeterView } from './MeterFace.vue';
import { useMeter } from './use-meter';

const { path } = defineProps<{ path: ReceivePath; small?: boolean }>();

const MARKS_DB = [20, 10, 6, 3, 2, 1];
/** Where the best stands on the bar, which leaves room to beat it. */
const BEST_AT = 0.88;

const station = useStation();
const notices = useNotices();
const meter = useMeter(path);

const view = computed<MeterView | null>(() => {
  if (!meter.result) return null;
  const { reading, bestDbm } = meter.result;
  const topDbm = bestDbm ?? reading.levelDbm ?? 0;
  const marks = MARKS_DB.map((db) => ({ valueDb: topDbm - db, label: `−${db} dB` }));
  return {
    label: 'Level',
    text: reading.levelDbm === null ? 'No signal' : formatNumber(reading.levelDbm, 1),
    unit: 'dBm',
    valueDb: reading.levelDbm,
    bestDb: bestDbm,
    scale: {
      // Stretched near the best, where the last tenths are won.
      position: (dbm) => BEST_AT * (1 - Math.asinh((topDbm - dbm) / 2) / Math.asinh(17)),
      marks: bestDbm === null ? [] : [...marks, { valueDb: bestDbm, label: 'Best', strong: true }],
    },
  };
});
const figures = computed(() => {
  const { reading, bestDbm = null, target } = meter.result ?? {};
  const levelDbm = reading?.levelDbm ?? null;
  const cn0DbHz = levelDbm === null ? null : levelDbm - reading!.n0DbmPerHz;
  return {
    belowBestDb: levelDbm === null || bestDbm === null ? null : Math.max(0, bestDbm - levelDbm),
    quality:
      target?.kind === 'carrier'
        ? { label: 'C/N', unit: 'dB', value: cn0DbHz && cn0DbHz - toDb(target.symbolRateHz) }
        : { label: 'C/N0', unit: 'dBHz', value: cn0DbHz },
  };
});
</script>

<template>
  <MeterFace :meter="meter" :view="view" :small="small" @target="meter.targetId = $event">
    <template #purpose>
      <h2>Peak the dish</h2>
      <p>
        Go through the peak and back to it, in azimuth and then in elevation. The tone is highest at the peak.
      </p>
    </template>
    <template #controls>
      <button type="button" @click="notices.attempt(() => station.call('meter.resetBest', {}))">
        Reset best
      </button>
    </template>
    <BigReading class="distance" label="Below the best" :value="figures.belowBestDb" unit="dB" />
    <BigReading label="Best so far" :value="meter.result?.bestDbm" unit="dBm" />
    <BigReading v-bind="figures.quality" />
  </MeterFace>
</template>

<style scoped>
.distance {
  --reading-size: calc(0.45 * var(--huge));
  grid-column: span 2;
}
</style>
