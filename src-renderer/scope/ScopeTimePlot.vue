<script setup lang="ts">
import { formatSeconds } from '@shared/scope/views/time-units';
import { clamp } from '@shared/statistics';
import { formatQuantity } from '@shared/units/format';
import { computed, useTemplateRef } from 'vue';
import type { Range } from '../charts/axes';
import { canvasFont } from '../charts/canvas-font';
import PaintedLayer from '../charts/PaintedLayer.vue';
import { useStation } from '../station/station-store';
import { useAnswer } from './analysis/use-answer';
import AxesFrame from './AxesFrame.vue';
import { useCapture } from './capture-store';
import DragLine from './DragLine.vue';
import { paintBursts, paintEnvelope, paintGaps, TimeScale } from './paint-time';
import type { Recording } from './recording';
import { levelRange, timeAxisUnit, type AmplitudeUnit } from './time-axes';
import { useScopeGestures } from './use-scope-gestures';
import { useScopeView } from './view-store';

const { recording, amplitude } = defineProps<{ recording: Recording; amplitude: AmplitudeUnit | null }>();

const AMPLITUDE_HEADROOM = 1.15;
const TRIGGER_STEP_DB = 0.5;

const station = useStation();
const view = useScopeView();
const capture = useCapture();
const gestures = useScopeGestures();
const frame = useTemplateRef('frame');
const facts = computed(() => recording.overview.facts);
const widthPx = computed(() => frame.value?.area.width ?? 1);

const levels = computed<Range>((previous) => {
  const { floorLevel, peakLevel } = recording.overview.extent;
  // Guard times are often too short to show the noise in the overview.
  return levelRange(
    { floorLevel: Math.min(floorLevel, view.findings?.noiseLevel ?? Infinity), peakLevel },
    previous,
  );
});
const peak = computed(() => AMPLITUDE_HEADROOM * recording.overview.extent.peakAmplitude);
const scale = computed(() => {
  const values = amplitude ? { min: -peak.value, max: peak.value } : levels.value;
  return new TimeScale(view.span, values, widthPx.value, frame.value?.area.height ?? 1);
});
const yAxis = computed(() =>
  amplitude ? { min: -peak.value * amplitude.scale, max: peak.value * amplitude.scale } : levels.value,
);
const xAxis = computed(() => {
  const [min, max] = [recording.secondsAt(view.span.min), recording.secondsAt(view.span.max)];
  const { name, seconds } = timeAxisUnit({ min, max });
  return { name, range: { min: min / seconds, max: max / seconds } };
});

const envelope = useAnswer(() => {
  const [{ viewer }, span, points] = [recording, view.span, widthPx.value];
  return () => viewer.ask('envelope', span, points);
});
const samplesPerPoint = computed(() => envelope.value?.samplesPerPoint ?? 0);

function paint(context: CanvasRenderingContext2D): void {
  context.font = canvasFont(Number.parseFloat(getComputedStyle(document.documentElement).fontSize), 600);
  paintBursts(context, scale.value, recording.timeline, view.findings?.bursts ?? []);
  const shown = !amplitude ? 'power' : facts.value.isReal ? 'real' : 'iq';
  if (envelope.value) paintEnvelope(context, scale.value, envelope.value, shown);
  paintGaps(context, scale.value, recording.timeline);
}

const positions = computed(() => view.cursors.map((sample) => recording.timeline.positionOf(sample)));
const triggerPx = computed(() =>
  recording.triggerPosition === null ? -1 : scale.value.x(recording.triggerPosition),
);
const perPixel = computed(() => (view.span.max - view.span.min) / widthPx.value);

function placeCursor(index: number, sample: number): void {
  const placed = clamp(sample, 0, facts.value.count - 1);
  view.placeCursors(index === 0 ? [placed, view.cursors[1]] : [view.cursors[0], placed]);
}

/** The next capture's, so it is shown only over a capture of the path that is set. */
const trigger = computed(() => {
  const { form, paths, pathId } = capture;
  const isOwn =
    recording.origin.kind === 'capture' &&
    paths.find(({ id }) => id === pathId)?.name === recording.origin.title;
  return station.mayOperate &&
    isOwn &&
    !amplitude &&
    form?.edge !== 'off' &&
    Number.isFinite(form?.trigger.level)
    ? form!.trigger
    : null;
});

function dragTrigger(toPx: number): void {
  const { min, max } = levels.value;
  trigger.value!.level =
    TRIGGER_STEP_DB * Math.round((max - (toPx / scale.value.height) * (max - min)) / TRIGGER_STEP_DB);
}
</script>

<template>
  <AxesFrame
    ref="frame"
    :x="xAxis.range"
    :y="yAxis"
    :x-unit="xAxis.name"
    :y-unit="amplitude?.name ?? facts.unit"
    :aria-label="amplitude ? 'I and Q against time' : 'Power against time'"
    :data-samples-per-point="samplesPerPoint"
  >
    <template #caption>
      <span v-if="envelope.failure" class="critical">{{ envelope.failure }}</span>
      <template v-else>
        <template v-if="amplitude && !facts.isReal"
          ><strong class="i">— I</strong><strong class="q">— Q</strong></template
        >
        <span v-if="samplesPerPoint === 1" class="muted"
          >Every sample, {{ formatSeconds(recording.periodS) }} apart</span
        >
        <span v-else-if="samplesPerPoint" class="muted"
          >{{ amplitude ? 'Range' : 'Mean and range' }} of {{ samplesPerPoint }} samples a point</span
        >
      </template>
      <span class="push muted ellipsis"
        >Drag to select · wheel or + − to zoom · Shift-drag or ← → to pan</span
      >
    </template>
    <template #default="{ width, height }">
      <PaintedLayer :width="width" :height="height" :paint="paint" />
      <div
        class="surface"
        tabindex="0"
        role="application"
        aria-label="Plus and minus zoom; arrow keys pan; Home shows all"
        v-on="gestures"
      >
        <div
          v-if="triggerPx >= 0 && triggerPx <= width"
          class="instant small"
          :style="{ left: `${triggerPx}px` }"
          title="Trigger"
        >
          T
        </div>
        <DragLine
          v-if="trigger"
          level
          label="Trigger level"
          :at-px="scale.y(trigger.level)"
          :length-px="height"
          :aria-valuenow="trigger.level"
          :aria-valuemin="levels.min"
          :aria-valuemax="levels.max"
          @drag="dragTrigger"
          @step="trigger.level = Number((trigger.level + TRIGGER_STEP_DB * $event).toFixed(2))"
          >Trigger {{ formatQuantity(trigger.level, 1, facts.unit) }}</DragLine
        >
        <DragLine
          v-for="(position, index) in positions"
          :key="index"
          :class="{
            lifted:
              index === 1 &&
              Math.abs(clamp(scale.x(position), 0, width) - clamp(scale.x(positions[0]!), 0, width)) < 30,
          }"
          :label="`Cursor ${'AB'[index]}`"
          :at-px="scale.x(position)"
          :length-px="width"
          :data-position="position"
          :aria-valuenow="view.cursors[index]"
          :aria-valuemax="facts.count - 1"
          :aria-valuetext="formatSeconds(recording.secondsAt(position), recording.periodS)"
          @drag="placeCursor(index, recording.timeline.sampleAt(view.span.min + $event * perPixel))"
          @step="placeCursor(index, view.cursors[index]! + $event * Math.ceil(perPixel))"
          >{{ 'AB'[index] }}</DragLine
        >
      </div>
    </template>
  </AxesFrame>
</template>

<style scoped>
.surface {
  position: absolute;
  inset: 0;
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}

.instant {
  position: absolute;
  height: 100%;
  padding: 0.2rem 0.25rem;
  border-left: 1px dashed;
  color: var(--trace-max);
  font-weight: 600;
  pointer-events: none;
}

.lifted {
  --lift: 1.3rem;
}

.i {
  color: var(--trace-average);
}

.q {
  color: var(--trace-max);
}
</style>
