<script setup lang="ts">
import { axesOption, numberAxis, type Range } from '../charts/axes';
import { areaStyle } from '../charts/plot-area';
import { useChart } from '../charts/use-chart';
import { usePlotFrame } from '../charts/use-plot-frame';

const { x, y } = defineProps<{ x: Range; y: Range; xUnit: string; yUnit: string }>();
defineSlots<{ default(props: { width: number; height: number }): unknown; caption(): unknown }>();

const { canvas, size, area } = usePlotFrame();
defineExpose({ area });

useChart(canvas, size, () => {
  const { remPx } = size.value;
  const { width, height } = area.value;
  const labelRem = 0.55 * numberAxis(x, width, 4 * remPx).label(x.max).length;
  const across = numberAxis(x, width, Math.max((labelRem + 1.4) * remPx, width / 14));
  // Clear of the unit on the left, and of the frame on the right.
  const margin = ((labelRem / 2) * remPx * (x.max - x.min)) / width;
  const label = (tick: number): string =>
    tick < x.min + margin || tick > x.max - margin ? '' : across.label(tick);
  return {
    ...axesOption(area.value, remPx, { ...across, label }, numberAxis(y, height, 1.9 * remPx)),
    series: [],
  };
});
</script>

<template>
  <figure ref="frame" class="plot-frame">
    <div ref="canvas" class="layer" />
    <span class="layer unit up muted small">{{ yUnit }}</span>
    <span class="layer unit across muted small">{{ xUnit }}</span>
    <figcaption class="layer row small" :style="{ left: `${area.left}px`, width: `${area.width}px` }">
      <slot name="caption" />
    </figcaption>
    <div class="layer" :style="areaStyle(area)"><slot :width="area.width" :height="area.height" /></div>
  </figure>
</template>

<style scoped>
.layer {
  white-space: nowrap;
}

.unit {
  width: 3.75rem;
  text-align: right;
}

.across {
  bottom: 0;
}
</style>
