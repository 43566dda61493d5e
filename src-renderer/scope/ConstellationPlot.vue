<script setup lang="ts">
import { useTemplateRef } from 'vue';
import PaintedLayer from '../charts/PaintedLayer.vue';
import { useSize } from '../charts/use-chart';
import { themeColor } from '../ui/theme';

const {
  points,
  ideal,
  awaited = undefined,
} = defineProps<{
  /** I and Q in turn, with a mean power of about 1. */
  points: Float32Array;
  ideal: Float32Array;
  /** What to say while newer points are on their way. */
  awaited?: string;
}>();

/** The amplitude at the edge of the plot. */
const REACH = 1.65;
const MAX_DRAWN = 10_000;

const size = useSize(useTemplateRef('frame'));

function paint(context: CanvasRenderingContext2D): void {
  const half = size.value.widthPx / 2;
  const unit = half / REACH;
  context.translate(half, size.value.heightPx / 2);
  const cross = (x: number, y: number, arm: number): void => {
    context.fillRect(x - arm, y - 0.5, 2 * arm, 1);
    context.fillRect(x - 0.5, y - arm, 1, 2 * arm);
  };
  context.fillStyle = context.strokeStyle = themeColor('line');
  cross(0, 0, half);
  context.arc(0, 0, unit, 0, 2 * Math.PI);
  context.stroke();

  const count = Math.min(MAX_DRAWN, points.length / 2);
  // The more points, the fainter each, so that their density shows.
  context.globalAlpha = Math.min(0.9, 25 / Math.sqrt(count));
  context.fillStyle = themeColor('trace-average');
  for (let at = 0; at < 2 * count; at += 2)
    context.fillRect(unit * points[at]! - 1, -unit * points[at + 1]! - 1, 2, 2);

  context.globalAlpha = 1;
  context.fillStyle = themeColor('text');
  for (let at = 0; at < Math.min(ideal.length, 400); at += 2)
    cross(Math.round(unit * ideal[at]!), Math.round(-unit * ideal[at + 1]!), 2.5);
}
</script>

<template>
  <figure ref="frame" aria-label="I against Q" :data-points="points.length / 2">
    <PaintedLayer
      :class="{ outdated: awaited }"
      :width="size.widthPx"
      :height="size.heightPx"
      :paint="paint"
    />
    <span class="i muted small">I</span><span class="q muted small">Q</span>
    <span v-if="awaited" class="awaited small">{{ awaited }}</span>
  </figure>
</template>

<style scoped>
figure {
  position: relative;
  aspect-ratio: 1;
  border: 1px solid var(--line);
  background: var(--plot);
}

span {
  position: absolute;
}

.i {
  right: 0.3rem;
  bottom: 50%;
}

.q {
  left: calc(50% + 0.3rem);
}

/* Both come late, so that a quick answer does not flicker. */
.outdated {
  opacity: 0.35;
  transition: opacity 0.1s 0.3s;
}

.awaited {
  bottom: 0.2rem;
  left: 0.4rem;
  animation: unseen 0.3s;
}

@keyframes unseen {
  from,
  to {
    visibility: hidden;
  }
}
</style>
