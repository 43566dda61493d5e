<script setup lang="ts">
import type { DishState } from '@shared/instruments/dish';
import type { YMethod, YRun } from '@shared/receiver/measurement';
import { formatQuantity, formatUtcTime } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';
import { INSTRUCTIONS } from './steps';
import type { YRunControls } from './use-y-run';
import { useLevelScale } from '../../ui/level-unit';

const { method, run, controls } = defineProps<{
  method: YMethod;
  run: YRun | null;
  controls: YRunControls;
}>();
const station = useStation();
const notices = useNotices();

const dish = computed(() => station.state?.dish);
const active = computed(() => Boolean(controls.status?.holding) && station.mayOperate);
const steps = computed(() =>
  INSTRUCTIONS[method].map((each) => ({ ...each, reading: run?.readings[each.step] })),
);
const next = computed(() =>
  active.value ? steps.value.slice(0, 2).find(({ reading }) => !reading)?.step : undefined,
);

const putOn = (load: DishState['load']): Promise<boolean> =>
  notices.attempt(() => station.call('demo.setDish', { load }));
const onScale = useLevelScale();
</script>

<template>
  <ol>
    <li
      v-for="({ step, title, text, practice, reading }, index) in steps"
      :key="step"
      :aria-label="title"
      :aria-current="step === next ? 'step' : undefined"
    >
      <div class="row">
        <h3>{{ index + 1 }}. {{ title }}</h3>
        <template v-if="reading">
          <span class="push muted small">{{ formatUtcTime(reading.timeMs) }} UTC</span>
          <strong>{{ formatQuantity(reading.n0DbmPerHz, 2, onScale('dBm/Hz')) }}</strong>
        </template>
      </div>
      <div class="row body">
        <p class="grow muted">{{ text }}</p>
        <div v-if="active" class="stack buttons">
          <button
            v-if="dish"
            type="button"
            class="practice"
            :disabled="dish.load === practice.load"
            @click="putOn(practice.load)"
          >
            {{ practice.button }}
          </button>
          <button
            type="button"
            :class="{ primary: step === next }"
            :aria-disabled="controls.busy !== null"
            @click="controls.read(step)"
          >
            {{ controls.busy === step ? 'Reading…' : reading ? 'Read again' : 'Read' }}
          </button>
        </div>
      </div>
      <StatusText v-if="active && controls.failure?.step === step" tone="critical" role="alert">{{
        controls.failure.message
      }}</StatusText>
    </li>
  </ol>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  display: grid;
  gap: 0.3rem;
  padding: 0.65rem 0;
  border-top: 1px solid var(--line);
}

li[aria-current] h3 {
  color: var(--accent);
}

li[aria-current] p {
  color: var(--text);
}

.body {
  align-items: start;
}

.buttons {
  gap: 0.35rem;
  width: 11rem;
}

.practice {
  background: var(--simulated-wash);
  color: var(--simulated);
}

[aria-disabled='true'] {
  cursor: progress;
}
</style>
