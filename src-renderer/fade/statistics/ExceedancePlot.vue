<script setup lang="ts">
import { measuredCurve, supportedPercent, type Exceedance } from '@shared/fade/exceedance';
import { BINS_PER_DB } from '@shared/fade/exceedance-bins';
import {
  MIN_PERCENT,
  predictedCurve,
  type CurvePoint,
  type RainLink,
} from '@shared/propagation/rain-attenuation';
import { formatQuantity } from '@shared/units/format';
import { computed } from 'vue';
import { axesOption, multiplesIn, numberAxis } from '../../charts/axes';
import { areaStyle } from '../../charts/plot-area';
import CurveKey from '../../charts/CurveKey.vue';
import { useChart } from '../../charts/use-chart';
import { usePlotFrame } from '../../charts/use-plot-frame';
import { useStation } from '../../station/station-store';
import { formatPercent } from './statistics-words';

const { rain, link, marginDb } = defineProps<{
  rain: Exceedance | null;
  link: RainLink | null;
  marginDb: number | null;
}>();

const DECADES = { min: Math.log10(MIN_PERCENT), max: 2 };
const MIN_WIDTH_DB = 5;
/** A tropical Ka-band prediction would otherwise squeeze the depths that a link can survive into a corner. */
const MAX_PREDICTED_DB = 40;

const station = useStation();
const { canvas, size, area } = usePlotFrame();

const floorPercent = computed(() =>
  rain?.totalMs ? Math.min(100, Math.max(MIN_PERCENT, supportedPercent(rain))) : MIN_PERCENT,
);
const curve = computed(() => (rain ? measuredCurve(rain) : []));
const measured = computed(() => curve.value.filter(({ percent }) => percent >= floorPercent.value));
const predicted = computed(() => (link ? predictedCurve(link) : []));
const widthDb = computed(() => {
  const predictedDb = Math.min(MAX_PREDICTED_DB, predicted.value.at(-1)?.depthDb ?? 0);
  return Math.ceil(
    1.08 * Math.max(MIN_WIDTH_DB, predictedDb, measured.value.at(-1)?.depthDb ?? 0, marginDb ?? 0),
  );
});

const x = (depthDb: number): number => (area.value.width * depthDb) / widthDb.value;
const y = (percent: number): number =>
  (area.value.height * (DECADES.max - Math.log10(Math.max(percent, MIN_PERCENT)))) /
  (DECADES.max - DECADES.min);
const pointsOf = (points: CurvePoint[]): string =>
  points.map(({ depthDb, percent }) => `${x(depthDb).toFixed(1)},${y(percent).toFixed(1)}`).join(' ');

/** The curve comes down to the floor at the first depth that too little time exceeds. */
const measuredLine = computed(() => {
  if (curve.value.length === 0 || floorPercent.value === 100) return [];
  // Unless the beacon was lost there, and nobody knows that it does.
  if (measured.value.length > 0 && uncertain.value.length > 0) return measured.value;
  const start = measured.value.length === 0 ? [{ depthDb: 0, percent: 100 }] : measured.value;
  return [...start, { depthDb: measured.value.length / BINS_PER_DB, percent: floorPercent.value }];
});

/** Where the true curve may lie, beyond the depth at which the beacon was lost. */
const uncertain = computed(() => {
  const last = curve.value.at(-1);
  if (!last || last.atMostPercent < floorPercent.value) return [];
  const points = [...curve.value, { ...last, depthDb: Math.max(last.depthDb, widthDb.value) }];
  const edge = (side: 'percent' | 'atMostPercent'): CurvePoint[] =>
    points.map((point) => ({ depthDb: point.depthDb, percent: Math.max(point[side], floorPercent.value) }));
  return [...edge('atMostPercent'), ...edge('percent').reverse()];
});

useChart(canvas, size, () => {
  const { remPx } = size.value;
  const across = numberAxis({ min: 0, max: widthDb.value }, area.value.width, 5 * remPx);
  const up = {
    ...DECADES,
    ticks: multiplesIn(DECADES, 1),
    label: (decade: number) => formatPercent(10 ** decade),
  };
  const label = (depthDb: number): string =>
    x(depthDb) > area.value.width - 1.2 * remPx ? '' : `${across.label(depthDb)} dB`;
  return { ...axesOption(area.value, remPx, { ...across, label }, up), series: [] };
});
</script>

<template>
  <figure
    ref="frame"
    class="plot-frame"
    aria-label="Share of the time for which each fade depth is exceeded"
    :class="{ unreachable: !station.reachable }"
    :data-points="measured.length"
  >
    <div ref="canvas" class="layer" />
    <figcaption class="layer row small muted" :style="{ left: `${area.left}px`, width: `${area.width}px` }">
      Time for which the depth is exceeded
      <CurveKey>
        <li>
          <svg viewBox="0 0 24 12"><path class="measured" d="M0 6h24" /></svg>Measured
        </li>
        <li v-if="uncertain.length > 0">
          <svg viewBox="0 0 24 12"><path class="uncertain" d="M0 1h24v10H0z" /></svg>Beacon lost: depth
          unknown
        </li>
        <li v-if="link">
          <svg viewBox="0 0 24 12"><path class="predicted" d="M0 6h24" /></svg>P.618, average year
        </li>
      </CurveKey>
    </figcaption>
    <svg class="layer" :style="areaStyle(area)">
      <g v-if="floorPercent > MIN_PERCENT">
        <rect class="unsupported" :y="y(floorPercent)" width="100%" height="100%" />
        <text
          v-if="area.height - y(floorPercent) > 1.6 * size.remPx"
          :x="area.width - 8"
          :y="y(floorPercent)"
          dy="1.3em"
          text-anchor="end"
        >
          Record too short to measure below {{ formatPercent(floorPercent) }}
        </text>
      </g>
      <polygon class="uncertain" :points="pointsOf(uncertain)" />
      <g v-if="marginDb !== null">
        <line :x1="x(marginDb)" :x2="x(marginDb)" y2="100%" />
        <text
          :x="x(marginDb)"
          y="1.3em"
          :dx="marginDb > 0.8 * widthDb ? -6 : 6"
          :text-anchor="marginDb > 0.8 * widthDb ? 'end' : 'start'"
        >
          Margin {{ formatQuantity(marginDb, 1, 'dB') }}
        </text>
      </g>
      <polyline v-if="link" class="predicted" data-testid="predicted-curve" :points="pointsOf(predicted)" />
      <polyline class="measured" :points="pointsOf(measuredLine)" />
      <text v-if="rain?.totalMs === 0" x="60%" y="30%" text-anchor="middle">
        Nothing measured in this period
      </text>
    </svg>
  </figure>
</template>

<style scoped>
figure {
  min-height: 12rem;
}

.unreachable {
  --trace-average: var(--line-strong);
}

text {
  fill: var(--muted);
  font-size: 0.86rem;
}

line {
  stroke: var(--muted);
}

.measured,
.predicted {
  fill: none;
  stroke-linejoin: round;
}

.measured {
  stroke: var(--trace-average);
  stroke-width: 2.5;
}

.predicted {
  stroke: var(--text);
  stroke-width: 1.6;
  stroke-dasharray: 6 4;
}

.uncertain {
  fill: var(--trace-average);
  opacity: 0.25;
}

.unsupported {
  fill: var(--muted);
  opacity: 0.1;
}
</style>
