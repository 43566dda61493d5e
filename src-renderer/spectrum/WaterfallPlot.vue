<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import type { Trace } from '@shared/spectrum/trace';
import { computed, onBeforeUnmount, shallowRef, triggerRef, useTemplateRef, watch } from 'vue';
import { canvasFont } from '../charts/canvas-font';
import PaintedLayer from '../charts/PaintedLayer.vue';
import { plotArea } from '../charts/plot-area';
import type { SpectrumScale } from '../charts/spectrum-scale';
import { timeAxis } from '../charts/time-axis';
import { useSize } from '../charts/use-chart';
import { useStation } from '../station/station-store';
import { theme, themeColor } from '../ui/theme';
import { waterfallsOf } from './kept-waterfalls';
import { paintGaps, shadesOf, waterfallImage } from './paint-waterfall';
import { WATERFALL_ROWS, type WaterfallHistory } from './waterfall-history';

const { job, trace, scale, lengthS } = defineProps<{
  job: JobState;
  trace: Trace | undefined;
  /** The spectrum's, so that the two line up and zoom together. */
  scale: SpectrumScale;
  lengthS: number;
}>();

/** A page that slept or was held up sees no stale data, only a late sweep. */
const LATE_MS = 3000;
const LATE_INTERVALS = 2.5;

const station = useStation();
const size = useSize(useTemplateRef('frame'));
const waterfalls = shallowRef(waterfallsOf(`${station.state?.kind} ${job.id}`));
const history = (): WaterfallHistory => waterfalls.value.get(lengthS)!;
const nowMs = (): number => (station.state?.nowMs ?? 0) + station.silenceMs;
const interrupt = (): void => waterfalls.value.forEach((each) => each.interrupt());

watch(
  [() => trace, () => job.stale],
  ([now, stale], [before]) => {
    const longestSweepMs = Math.max(LATE_MS, (1000 * LATE_INTERVALS) / (job.sweepsPerSecond || 1));
    if (stale) interrupt();
    else if (now && now !== before)
      waterfalls.value.forEach((each) => each.add(now, now.timeMs ?? nowMs(), longestSweepMs));
    triggerRef(waterfalls);
  },
  { immediate: true },
);
onBeforeUnmount(interrupt);

const topSlot = computed(() => history().topSlot(nowMs()));
const shades = computed(() => shadesOf(theme.value));
const picture = document.createElement('canvas');

function paint(context: CanvasRenderingContext2D): void {
  const { heightPx, remPx } = size.value;
  const { left } = plotArea(size.value);
  if (picture.width !== scale.width) Object.assign(picture, { width: scale.width, height: WATERFALL_ROWS });
  picture.getContext('2d')!.putImageData(waterfallImage(history(), topSlot.value, scale, shades.value), 0, 0);
  context.imageSmoothingEnabled = heightPx < WATERFALL_ROWS;
  context.drawImage(picture, left, 0, scale.width, heightPx);
  paintGaps(context, history().gaps(topSlot.value), { left, width: scale.width, height: heightPx }, remPx);

  const lengthMs = 1000 * lengthS;
  const topMs = (topSlot.value + 1) * history().rowMs;
  const { ticks, label } = timeAxis({ min: topMs - lengthMs, max: topMs }, heightPx, 1.7 * remPx);
  Object.assign(context, {
    font: canvasFont(remPx),
    fillStyle: themeColor('muted'),
    textAlign: 'right',
    textBaseline: 'middle',
  });
  for (const timeMs of ticks) {
    const y = (heightPx * (topMs - timeMs)) / lengthMs;
    if (y < remPx / 2 || y > heightPx - remPx / 2) continue;
    context.fillText(label(timeMs), left - 7, y);
    context.fillRect(left - 4, Math.round(y), 4, 1);
  }
}
</script>

<template>
  <figure
    ref="frame"
    class="waterfall"
    aria-label="Waterfall, with the newest sweep at the top and times in UTC"
  >
    <PaintedLayer v-if="size.heightPx > 0" :width="size.widthPx" :height="size.heightPx" :paint="paint" />
  </figure>
</template>

<style scoped>
.waterfall {
  position: relative;
}
</style>
