<script setup lang="ts">
import { MIN_SPECTRUM_SAMPLES } from '@shared/scope/views/selection-spectrum';
import { clamp } from '@shared/statistics';
import { formatFrequency } from '@shared/units/format';
import { computed } from 'vue';
import type { Range } from '../charts/axes';
import PaintedLayer from '../charts/PaintedLayer.vue';
import { themeColor } from '../ui/theme';
import { useAnswer } from './analysis/use-answer';
import AxesFrame from './AxesFrame.vue';
import type { Recording } from './recording';
import { levelRange } from './time-axes';
import { useScopeView } from './view-store';

const { recording } = defineProps<{ recording: Recording }>();

const view = useScopeView();
const spectrum = useAnswer(() => {
  const [{ viewer }, range] = [recording, view.selection];
  return () => viewer.ask('spectrum', range);
});
const facts = computed(() => recording.overview.facts);
const across = computed(() => {
  const halfHz = facts.value.sampleRateHz / 2;
  const [name, scale] = halfHz >= 1e6 ? ['MHz', 1e6] : halfHz >= 1e3 ? ['kHz', 1e3] : ['Hz', 1];
  return { name, scale, min: facts.value.isReal ? 0 : -halfHz / scale, max: halfHz / scale };
});
const levels = computed<Range>((previous) => {
  const sorted = spectrum.value?.levels.filter(Number.isFinite).sort() ?? [];
  const [floorLevel = -100, peakLevel = -20] = [sorted[Math.floor(sorted.length / 10)], sorted.at(-1)];
  return levelRange({ floorLevel, peakLevel }, previous);
});

function paint(context: CanvasRenderingContext2D, width: number, height: number): void {
  if (!spectrum.value) return;
  const { min, max } = levels.value;
  const bins = spectrum.value.levels;
  context.strokeStyle = themeColor('trace-average');
  context.lineJoin = 'bevel';
  bins.forEach((level, bin) =>
    context.lineTo((width * bin) / bins.length, height * clamp((max - level) / (max - min), 0, 1)),
  );
  context.stroke();
}
</script>

<template>
  <section class="panel stack">
    <div class="row">
      <h2>Spectrum</h2>
      <span class="muted small ellipsis">of {{ view.selectionName }}</span>
    </div>
    <AxesFrame
      class="grow"
      :x="across"
      :y="levels"
      :x-unit="across.name"
      :y-unit="facts.unit"
      aria-label="Spectrum of the selection"
    >
      <template #caption>
        <span v-if="spectrum.value" class="muted"
          >RBW {{ formatFrequency(Number(spectrum.value.rbwHz.toPrecision(3)))
          }}{{ spectrum.value.sampled ? ', sampled' : '' }}</span
        >
        <span v-if="facts.centerHz !== null" class="muted push ellipsis"
          >Offset from {{ formatFrequency(facts.centerHz) }}</span
        >
      </template>
      <template #default="{ width, height }">
        <PaintedLayer :width="width" :height="height" :paint="(context) => paint(context, width, height)" />
        <p v-if="!spectrum.value && !spectrum.pending" class="overlay muted small">
          {{ spectrum.failure ?? `Select at least ${MIN_SPECTRUM_SAMPLES} samples in a row.` }}
        </p>
      </template>
    </AxesFrame>
  </section>
</template>

<style scoped>
section.stack {
  gap: 0.2rem;
}

p {
  align-content: center;
  text-align: center;
  white-space: normal;
}
</style>
