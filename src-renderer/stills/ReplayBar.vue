<script setup lang="ts">
import { formatUtcDateTime, formatUtcTime } from '@shared/units/format';
import { useStation } from '../station/station-store';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import { SPEEDS, useReplay } from './replay-store';

const station = useStation();
const replay = useReplay();

function percentOf(timeMs: number): string {
  const { fromMs, toMs } = replay.stretch!;
  return `${(100 * (timeMs - fromMs)) / Math.max(1, toMs - fromMs)}%`;
}

function step(toMs: number | null): void {
  replay.playing = false;
  replay.seek(toMs);
}
</script>

<template>
  <section
    v-if="replay.stretch && station.still && station.stillKind === 'replay'"
    class="row still-bar compact"
    aria-label="Replay"
  >
    <strong>Replay, not live</strong>
    <strong v-if="station.still.simulated" class="simulated">Simulated</strong>
    <span class="ellipsis title" :title="replay.stretch.title">{{ replay.stretch.title }}</span>
    <!-- The time of what is on screen, which may lag the slider. -->
    <time class="moment">{{ formatUtcDateTime(station.still.timeMs!) }} UTC</time>
    <button
      type="button"
      aria-label="Previous spectrum"
      :disabled="(replay.steps.previousMs ?? -1) < replay.stretch.fromMs"
      @click="step(replay.steps.previousMs)"
    >
      ‹
    </button>
    <button type="button" class="play" @click="replay.playing = !replay.playing">
      {{ replay.playing ? 'Pause' : 'Play' }}
    </button>
    <button
      type="button"
      aria-label="Next spectrum"
      :disabled="(replay.steps.nextMs ?? Infinity) > replay.stretch.toMs"
      @click="step(replay.steps.nextMs)"
    >
      ›
    </button>
    <ChoiceButtons
      v-model="replay.speed"
      label="Speed"
      :choices="SPEEDS as Record<typeof replay.speed, string>"
    />
    <div class="grow track">
      <input
        type="range"
        aria-label="Time"
        :aria-valuetext="`${formatUtcDateTime(replay.timeMs)} UTC`"
        :min="0"
        :max="Math.ceil((replay.stretch.toMs - replay.stretch.fromMs) / 1000)"
        :value="(replay.timeMs - replay.stretch.fromMs) / 1000"
        @input="replay.seek(replay.stretch.fromMs + 1000 * ($event.target as HTMLInputElement).valueAsNumber)"
      />
      <div class="marks" aria-hidden="true">
        <span
          v-for="({ timeMs, kind, text }, index) in replay.landmarks"
          :key="index"
          :class="kind"
          :style="{ left: percentOf(timeMs) }"
          :title="`${formatUtcTime(timeMs)} ${text}`"
          @click="step(timeMs)"
        >
          {{ kind === 'marker' ? '◆' : '▲' }}
        </span>
      </div>
    </div>
    <select
      v-if="replay.landmarks.length > 0"
      aria-label="Go to"
      value=""
      @change="step(Number(($event.target as HTMLSelectElement).value))"
    >
      <option value="" disabled>Go to…</option>
      <option v-for="({ timeMs, text }, index) in replay.landmarks" :key="index" :value="timeMs">
        {{ formatUtcTime(timeMs) }} {{ text }}
      </option>
    </select>
    <button type="button" class="primary" @click="replay.close()">Back to live</button>
  </section>
</template>

<style scoped>
.title {
  max-width: 11vw;
}

.simulated {
  color: var(--simulated);
}

.moment {
  font-weight: 600;
}

.play {
  width: 4.2rem;
}

select {
  width: 6.5rem;
}

.track {
  position: relative;
  display: flex;
}

.track input {
  width: 100%;
  margin: 0;
}

/* The slider's knob stops half its width short of each end. */
.marks {
  position: absolute;
  inset: auto 8px -0.3rem;
  height: 0.8rem;
  font-size: 0.7rem;
  line-height: 1;
}

.marks span {
  position: absolute;
  translate: -50%;
  cursor: pointer;
}
</style>
