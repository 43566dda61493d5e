<script setup lang="ts">
import type { TraceLayer } from '@shared/api/topics';
import { toIfHz, type Conversion } from '@shared/setup/frequency-conversion';
import type { Band } from '@shared/spectrum/band-power';
import { computed, useTemplateRef } from 'vue';
import type { Traces } from '../station/use-traces';
import { themeColor } from '../ui/theme';
import { axesOption, numberAxis, type Range } from './axes';
import { envelopeSeries } from './envelope';
import { fitLevels } from './level-range';
import { areaStyle, plotArea } from './plot-area';
import { reduceTrace } from './reduce-trace';
import { SpectrumScale } from './spectrum-scale';
import { useChart, useSize } from './use-chart';

const {
  traces,
  ifOf = undefined,
  unit = 'MHz',
  band,
  stale = false,
  labelled = false,
} = defineProps<{
  traces: Traces;
  /** Numbers the axis in the IF of this path. */
  ifOf?: Conversion;
  /** The caption of the frequency axis. */
  unit?: string;
  band: Band;
  stale?: boolean;
  /** Leaves room above the trace for labels. */
  labelled?: boolean;
}>();
defineSlots<{ default(props: { scale: SpectrumScale }): unknown }>();

const BACK_TO_FRONT: TraceLayer[] = ['live', 'reference', 'min', 'max', 'average'];
const LABEL_ROOM_REM = 2.6;
const NO_SIGNAL: Range = { min: -100, max: -20 };

const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');
const size = useSize(frame);
const area = computed(() => plotArea(size.value));

const mainTrace = computed(() => traces.average ?? Object.values(traces).find(Boolean));
const fitted = computed<Range | undefined>((previous) => {
  // One sweep's noise would make the axis jump.
  const steady = [mainTrace.value, traces.max, traces.min, traces.reference];
  return fitLevels(
    steady.filter((trace) => trace !== undefined),
    previous,
  );
});
const scale = computed(() => {
  const { width, height } = area.value;
  const { remPx } = size.value;
  const { min, max } = fitted.value ?? NO_SIGNAL;
  const labelShare = labelled ? Math.min(0.3, (LABEL_ROOM_REM * remPx) / height) : 0;
  const levels = { min, max: max + ((max - min) * labelShare) / (1 - labelShare) };
  return new SpectrumScale(band, levels, width, height, ifOf?.inverted ?? false, remPx);
});
defineExpose({ scale });

useChart(canvas, size, () => {
  const { remPx } = size.value;
  const edgesMhz = [band.lowHz, band.highHz].map((rfHz) => (ifOf ? toIfHz(ifOf, rfHz) : rfHz) / 1e6);
  const x = numberAxis(
    { min: Math.min(...edgesMhz), max: Math.max(...edgesMhz) },
    area.value.width,
    6.5 * remPx,
  );
  // Clear of the axis's name on the left, and of the frame on the right.
  const marginMhz = (1.8 * remPx * (x.max - x.min)) / area.value.width;
  x.ticks = x.ticks.filter((tick) => tick > x.min + marginMhz && tick < x.max - marginMhz);
  const y = numberAxis(scale.value.levels, area.value.height, 2.6 * remPx);
  const series = BACK_TO_FRONT.flatMap((layer, depth) => {
    const trace = traces[layer];
    if (!trace) return [];
    // With no average on show, the live trace is the one to read.
    const shade = layer === 'live' && !traces.average ? 'average' : layer;
    const color = themeColor(stale ? 'line-strong' : `trace-${shade}`);
    return [
      { ...envelopeSeries(layer, reduceTrace(trace, scale.value), color, area.value, 1), z: 2 + depth },
    ];
  });
  return { ...axesOption(area.value, remPx, x, y), series };
});
</script>

<template>
  <figure ref="frame" class="plot" :data-stale="stale">
    <div ref="canvas" class="layer" />
    <span class="unit level muted small">{{ mainTrace?.unit ?? 'dBm' }}</span>
    <span class="unit frequency muted small">{{ unit }}</span>
    <div class="layer" :style="areaStyle(area)">
      <slot :scale="scale" />
    </div>
  </figure>
</template>

<style scoped>
.plot {
  position: relative;
  min-height: 8rem;
  overflow: hidden;
}

.layer,
.unit {
  position: absolute;
}

.level {
  top: 0;
  left: 0;
  width: 3.75rem;
  text-align: right;
}

.frequency {
  bottom: 0;
  left: 0;
}
</style>
