<script setup lang="ts">
import { clamp } from '@shared/statistics';

const { atPx, lengthPx, level } = defineProps<{
  label: string;
  /** From the left of the plot, or for a level from its top. */
  atPx: number;
  lengthPx: number;
  level?: boolean;
}>();
const emit = defineEmits<{ drag: [toPx: number]; step: [by: number] }>();

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };
const SHIFT_FACTOR = 10;

function grab(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
}

function move(event: PointerEvent): void {
  const line = event.currentTarget as Element;
  if (!line.hasPointerCapture(event.pointerId)) return;
  const { left, top } = line.parentElement!.getBoundingClientRect();
  emit('drag', clamp(level ? event.clientY - top : event.clientX - left, 0, lengthPx));
}

function step(event: KeyboardEvent): void {
  const by = STEPS[event.key];
  if (!by) return;
  event.preventDefault();
  emit('step', event.shiftKey ? SHIFT_FACTOR * by : by);
}
</script>

<template>
  <div
    role="slider"
    tabindex="0"
    :class="[
      level ? 'level' : 'time',
      { outside: atPx < -0.5 || atPx > lengthPx + 0.5, far: atPx > lengthPx - 24 },
    ]"
    :style="{ [level ? 'top' : 'left']: `${clamp(atPx, 0, lengthPx)}px` }"
    :aria-label="label"
    :aria-orientation="level ? 'vertical' : 'horizontal'"
    @pointerdown.stop="grab"
    @pointermove="move"
    @keydown="step"
  >
    <span class="small"><slot /></span>
  </div>
</template>

<style scoped>
div,
div::before,
span {
  position: absolute;
}

div::before {
  content: '';
}

div:focus-visible {
  outline: none;
}

div:focus-visible span {
  outline: 2px solid var(--accent);
  outline-offset: 1px;
}

span {
  padding: 0 0.35rem;
  border-radius: 0.2rem;
  font-weight: 600;
}

.time {
  width: 11px;
  height: 100%;
  margin-left: -5px;
  cursor: col-resize;
}

.time::before {
  left: 5px;
  height: 100%;
  border-left: 1px solid var(--text);
}

.time span {
  bottom: var(--lift, 0);
  left: 5px;
  background: var(--text);
  color: var(--plot);
}

.time.far span {
  right: 5px;
  left: auto;
}

/* Out of view, only the handle waits at the edge, to be fetched. */
.outside::before {
  display: none;
}

.time.outside span {
  background: var(--raised);
  color: var(--muted);
}

.level {
  width: 100%;
  height: 11px;
  margin-top: -5px;
  cursor: row-resize;
}

.level::before {
  top: 5px;
  width: 100%;
  border-top: 1px dashed var(--trace-max);
}

.level span {
  top: 50%;
  right: 0;
  translate: 0 -50%;
  background: var(--trace-max);
  color: var(--plot);
}
</style>
