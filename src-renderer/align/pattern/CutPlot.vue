<script setup lang="ts">
import type { Axis } from '@shared/antenna/cut';
import type { CutReport } from '@shared/antenna/pattern-report';
import { clamp } from '@shared/statistics';
import { formatQuantity } from '@shared/units/format';
import { computed } from 'vue';
import { axesOption, numberAxis } from '../../charts/axes';
import { areaStyle } from '../../charts/plot-area';
import { useChart } from '../../charts/use-chart';
import { usePlotFrame } from '../../charts/use-plot-frame';
import { AXIS_NAMES } from './pattern-words';

const { axis, cut } = defineProps<{ axis: Axis; cut: CutReport | null }>();

const DEPTH_DB = { least: 35, most: 70 };
const HEADROOM_DB = 3;
const MOST_DOTS = 150;

const { canvas, size, area } = usePlotFrame();

const points = computed(() => cut?.net ?? []);
const levels = computed(() => points.value.filter(({ kind }) => kind !== 'bound'));
const bounds = computed(() => points.value.filter(({ kind }) => kind === 'bound'));
const topDb = computed(
  () => cut?.beam?.peak.levelDb ?? Math.max(...points.value.map(({ levelDb }) => levelDb)),
);
const depthDb = computed(() => {
  const deepestDb = Math.max(0, ...points.value.map(({ levelDb }) => topDb.value - levelDb));
  return clamp(5 * Math.ceil((deepestDb + 1) / 5), DEPTH_DB.least, DEPTH_DB.most);
});
const angles = computed(() => {
  const [first, last] = [points.value[0]?.angleDeg ?? 0, points.value.at(-1)?.angleDeg ?? 0];
  const marginDeg = last > first ? 0.04 * (last - first) : 1;
  return { min: first - marginDeg, max: last + marginDeg };
});

const x = (angleDeg: number): number =>
  (area.value.width * (angleDeg - angles.value.min)) / (angles.value.max - angles.value.min);
const y = (levelDb: number): number =>
  area.value.height * Math.min(1, (HEADROOM_DB + topDb.value - levelDb) / (HEADROOM_DB + depthDb.value));
const placeOf = ({ angleDeg, levelDb }: { angleDeg: number; levelDb: number }): string =>
  `${x(angleDeg).toFixed(1)} ${y(levelDb).toFixed(1)}`;

/** The line breaks at a bound, where the level is unknown. */
const line = computed(() =>
  points.value
    .map((point, index) =>
      point.kind === 'bound'
        ? ''
        : `${(points.value[index - 1]?.kind ?? 'bound') === 'bound' ? 'M' : 'L'}${placeOf(point)}h0`,
    )
    .join(''),
);
const dots = computed(() =>
  levels.value.length > MOST_DOTS ? '' : levels.value.map((point) => `M${placeOf(point)}h0`).join(''),
);
const arrows = computed(() => bounds.value.map((point) => `M${placeOf(point)}m-3.5 0h7l-3.5 6z`).join(''));
const widths = computed(() =>
  ([3, 10] as const).flatMap((dropDb) => {
    const width = cut?.beam?.widths[dropDb];
    return width ? [{ dropDb, x1: x(width.fromDeg), x2: x(width.toDeg), y: y(topDb.value - dropDb) }] : [];
  }),
);

useChart(canvas, size, () => {
  const { remPx } = size.value;
  const across = numberAxis(angles.value, area.value.width, 3.6 * remPx);
  const up = numberAxis({ min: -depthDb.value, max: HEADROOM_DB }, area.value.height, 2.2 * remPx);
  const label = (angleDeg: number): string => {
    if (points.value.length === 0 || x(angleDeg) < remPx || x(angleDeg) > area.value.width - remPx) return '';
    const passesNorth = axis === 'azimuth' && angles.value.max > 360 && angleDeg >= 360;
    return `${across.label(passesNorth ? angleDeg - 360 : angleDeg)}°`;
  };
  return {
    ...axesOption(area.value, remPx, { ...across, label }, { ...up, label: (db) => `${up.label(db)} dB` }),
    series: [],
  };
});
</script>

<template>
  <figure ref="frame" class="plot-frame" :aria-label="`${AXIS_NAMES[axis]} cut`" :data-points="points.length">
    <div ref="canvas" class="layer" />
    <figcaption class="layer row small muted" :style="{ left: `${area.left}px`, width: `${area.width}px` }">
      Level against the peak
      <span v-if="bounds.length > 0" class="push">▼ Under the noise</span>
    </figcaption>
    <svg class="layer" :style="areaStyle(area)">
      <g v-for="width in widths" :key="width.dropDb">
        <path class="width" :d="`M${width.x1} ${width.y - 5}v10m0 -5H${width.x2}m0 -5v10`" />
        <text :x="width.x2 + 9" :y="width.y" dy="0.35em">−{{ width.dropDb }} dB</text>
      </g>
      <path class="line" :d="line" />
      <path class="line dots" :d="dots" />
      <path class="bounds" :d="arrows" />
      <text
        v-for="lobe in cut?.beam?.sidelobes"
        :key="lobe.angleDeg"
        :x="clamp(x(lobe.angleDeg), 2.2 * size.remPx, area.width - 2.2 * size.remPx)"
        :y="y(lobe.levelDb) - 11"
        text-anchor="middle"
      >
        {{ formatQuantity(lobe.levelDb - topDb, 1, 'dB') }}
      </text>
      <text v-if="points.length === 0" class="hint" x="50%" y="42%" text-anchor="middle">
        <template v-if="cut">Waiting for the first point…</template>
        <template v-else>
          <tspan>No {{ axis }} cut yet.</tspan>
          <tspan x="50%" dy="1.5em">Peak the dish, then take one on the right.</tspan>
        </template>
      </text>
    </svg>
  </figure>
</template>

<style scoped>
text {
  fill: var(--text);
  font-size: 0.86rem;
}

.hint {
  fill: var(--muted);
  font-size: 1rem;
}

.line {
  fill: none;
  stroke: var(--trace-average);
  stroke-width: 2;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.dots {
  stroke-width: 5.5;
}

.width {
  fill: none;
  stroke: var(--text);
}

.bounds {
  fill: var(--muted);
}
</style>
