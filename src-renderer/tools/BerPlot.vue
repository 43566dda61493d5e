<script setup lang="ts">
import type { WorkingPoint } from '@shared/calculators/calculator';
import { BER_CURVES, berCurveOf, ebN0ForBerDb } from '@shared/link/bit-errors';
import { clamp } from '@shared/statistics';
import { formatQuantity } from '@shared/units/format';
import { computed } from 'vue';
import { axesOption, multiplesIn, numberAxis } from '../charts/axes';
import { areaStyle } from '../charts/plot-area';
import CurveKey from '../charts/CurveKey.vue';
import { useChart } from '../charts/use-chart';
import { usePlotFrame } from '../charts/use-plot-frame';

const { point } = defineProps<{ point: WorkingPoint }>();

const DECADES = { min: -10, max: 0 };
/** Pairs of curves run close, so their names stand on opposite sides. */
const NAME_PLACES: Record<string, { ber: number; left: boolean }> = {
  'BPSK, QPSK': { ber: 1e-9, left: true },
  '8PSK': { ber: 1e-9, left: true },
  '16QAM': { ber: 2e-8, left: false },
  '16PSK': { ber: 1e-9, left: true },
  '64QAM': { ber: 2e-8, left: false },
  '256QAM': { ber: 3e-5, left: false },
};
const POINTS = 160;
const RANGE_STEP_DB = 4;
const USUAL_MAX_DB = 28;

const { canvas, size, area } = usePlotFrame();

const minDb = computed(
  () =>
    RANGE_STEP_DB *
    Math.floor(Math.min(0, point.ebN0Db - 1, (point.threshold?.ebN0Db ?? 1) - 1) / RANGE_STEP_DB),
);
const maxDb = computed(
  () => RANGE_STEP_DB * Math.ceil(Math.max(USUAL_MAX_DB, point.ebN0Db + 1) / RANGE_STEP_DB),
);
const x = (ebN0Db: number): number =>
  (area.value.width * (ebN0Db - minDb.value)) / (maxDb.value - minDb.value);
const y = (ber: number): number =>
  (area.value.height * Math.max(Math.log10(ber), 2 * DECADES.min)) / DECADES.min;

const curves = computed(() =>
  BER_CURVES.map((curve) => {
    const stepsDb = Array.from(
      { length: POINTS + 1 },
      (_, at) => minDb.value + (at * (maxDb.value - minDb.value)) / POINTS,
    );
    const { ber, left } = NAME_PLACES[curve.name]!;
    return {
      curve,
      points: stepsDb.map((db) => `${x(db).toFixed(1)},${y(curve.berAt(db)).toFixed(1)}`).join(' '),
      name: { x: x(ebN0ForBerDb(curve, ber)), y: y(ber), left },
    };
  }),
);
const chosen = computed(() => berCurveOf(point.modulation));
const dotY = computed(() => chosen.value && clamp(y(chosen.value.berAt(point.ebN0Db)), 0, area.value.height));

useChart(canvas, size, () => {
  const { remPx } = size.value;
  const across = numberAxis({ min: minDb.value, max: maxDb.value }, area.value.width, 5 * remPx);
  const label = (db: number): string =>
    x(db) > area.value.width - 1.2 * remPx ? '' : `${across.label(db)} dB`;
  const up = {
    ...DECADES,
    ticks: multiplesIn({ ...DECADES, min: DECADES.min + 1 }, 2),
    label: (decade: number) => (decade === 0 ? '1' : `1e−${-decade}`),
  };
  return { ...axesOption(area.value, remPx, { ...across, label }, up), series: [] };
});
</script>

<template>
  <figure ref="frame" class="plot-frame" aria-label="BER against Eb/N0">
    <div ref="canvas" class="layer" />
    <figcaption class="layer row small muted" :style="{ left: `${area.left}px`, width: `${area.width}px` }">
      BER without FEC
      <CurveKey>
        <li v-if="point.threshold">
          <svg viewBox="0 0 24 12"><path class="threshold" d="M0 6h24" /></svg
          >{{ point.threshold.name }} needs
          {{ formatQuantity(point.threshold.ebN0Db, 1, 'dB') }}
        </li>
        <li>
          <svg viewBox="0 0 24 12">
            <path class="working" d="M0 6h24" />
            <circle cx="12" cy="6" r="4" /></svg
          >Eb/N0
          {{ formatQuantity(point.ebN0Db, 1, 'dB') }}
        </li>
      </CurveKey>
    </figcaption>
    <svg class="layer" :style="areaStyle(area)">
      <line
        v-if="point.threshold"
        class="threshold"
        :x1="x(point.threshold.ebN0Db)"
        :x2="x(point.threshold.ebN0Db)"
        y2="100%"
      />
      <line class="working" :x1="x(point.ebN0Db)" :x2="x(point.ebN0Db)" y2="100%" />
      <polyline
        v-for="{ curve, points } in curves"
        :key="curve.name"
        :points="points"
        :class="{ chosen: curve === chosen }"
      />
      <text
        v-for="{ curve, name } in curves"
        :key="curve.name"
        :class="{ chosen: curve === chosen }"
        :x="name.x + (name.left ? -7 : 7)"
        :y="name.y"
        :text-anchor="name.left ? 'end' : 'start'"
      >
        {{ curve.name }}
      </text>
      <circle
        v-if="dotY !== undefined && dotY < area.height"
        data-testid="working-point"
        :cx="x(point.ebN0Db)"
        :cy="dotY"
        r="5"
      />
    </svg>
  </figure>
</template>

<style scoped>
figure {
  min-height: 16rem;
}

polyline {
  fill: none;
  stroke: var(--line-strong);
  stroke-width: 1.3;
}

polyline.chosen {
  stroke: var(--trace-average);
  stroke-width: 2.5;
}

text {
  fill: var(--muted);
  stroke: var(--plot);
  stroke-width: 4;
  paint-order: stroke;
  font-size: 0.86rem;
}

text.chosen {
  fill: var(--trace-average);
  font-weight: 600;
}

.working {
  stroke: var(--text);
}

circle {
  fill: var(--text);
}

.threshold {
  stroke: var(--trace-noise);
  stroke-width: 1.6;
  stroke-dasharray: 6 4;
}
</style>
