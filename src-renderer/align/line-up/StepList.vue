<script setup lang="ts">
import { formatBookedTimes } from '@shared/line-up/booking';
import { VERDICT_WORDS } from '@shared/line-up/finding';
import { firstStepToDo, type LineUp } from '@shared/line-up/line-up';
import { STEP_IDS, STEP_TITLES, type StepId } from '@shared/line-up/steps';
import { formatDuration, formatUtcTime } from '@shared/units/format';
import { HOUR_MS } from '@shared/time/durations';
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';
import { VERDICT_TONES } from './verdict-tones';

const { lineUp } = defineProps<{ lineUp: LineUp; page: string }>();
const emit = defineEmits<{ changed: [lineUp: LineUp]; show: [page: 'usual' | 'booking' | 'list'] }>();

const station = useStation();
const notices = useNotices();

const countdown = computed(() => {
  const { booking, steps } = lineUp;
  const nowMs = (station.state?.nowMs ?? 0) + station.silenceMs;
  const [label, dueMs] =
    nowMs >= booking.endMs
      ? ['Past the booked end by', booking.endMs]
      : steps.onAir
        ? ['Booking ends in', booking.endMs]
        : [nowMs < booking.startMs ? 'Time to air' : 'Late for air by', booking.startMs];
  const apartMs = Math.abs(dueMs - nowMs);
  const time =
    apartMs < HOUR_MS
      ? `${Math.floor(apartMs / 60_000)} min ${formatUtcTime(apartMs).slice(6)} s`
      : formatDuration(apartMs);
  return { label, time, late: nowMs >= dueMs };
});

async function goTo(step: StepId): Promise<void> {
  emit('show', 'usual');
  if (step === lineUp.openStep) return;
  const { id, revision } = lineUp;
  await notices.attempt(async () =>
    emit('changed', await station.call('lineUp.goTo', { id, revision, step })),
  );
}

const reachable = (step: StepId): boolean =>
  step === lineUp.openStep ||
  (station.mayOperate && (step in lineUp.steps || step === firstStepToDo(lineUp)));
</script>

<template>
  <section class="panel stack" aria-label="Steps">
    <div>
      <h2 class="ellipsis" :title="lineUp.booking.reference">{{ lineUp.booking.reference }}</h2>
      <p class="muted small">{{ formatBookedTimes(lineUp.booking) }}</p>
      <p v-if="lineUp.simulated" class="simulated small">Simulated data</p>
    </div>
    <div role="timer" :class="{ warning: countdown.late }">
      <div class="small" :class="{ muted: !countdown.late }">{{ countdown.label }}</div>
      <div class="countdown">{{ countdown.time }}</div>
    </div>
    <ul class="grow scroll">
      <li v-for="(step, index) in STEP_IDS" :key="step">
        <button
          class="quiet"
          :aria-current="step === lineUp.openStep ? 'step' : undefined"
          :disabled="!reachable(step)"
          :title="lineUp.steps[step] && 'Go back to this step'"
          @click="goTo(step)"
        >
          <span class="index">{{ index + 1 }}</span>
          <span class="grow ellipsis">{{ STEP_TITLES[step] }}</span>
          <span v-if="lineUp.steps[step]" class="outcome small">
            <StatusText :tone="VERDICT_TONES[lineUp.steps[step].verdict]">{{
              VERDICT_WORDS[lineUp.steps[step].verdict]
            }}</StatusText>
            <span class="muted">{{ formatUtcTime(lineUp.steps[step].timeMs) }}</span>
          </span>
        </button>
      </li>
    </ul>
    <div class="row">
      <button class="grow" :aria-pressed="page === 'booking'" @click="emit('show', 'booking')">
        Booking
      </button>
      <button class="grow" :aria-pressed="page === 'list'" @click="emit('show', 'list')">All line-ups</button>
    </div>
  </section>
</template>

<style scoped>
.stack {
  gap: 0.45rem;
}

.simulated {
  color: var(--simulated);
}

.countdown {
  font-size: 1.8rem;
  font-weight: 600;
  line-height: 1.15;
}

ul {
  margin-inline: -0.4rem;
}

li button {
  width: 100%;
  min-height: 2.7rem;
  padding: 0 0.4rem;
  outline-offset: -2px;
  color: var(--text);
  text-align: left;
}

li button:disabled {
  color: var(--muted);
  opacity: 1;
  cursor: default;
}

li button[aria-current] {
  background: var(--accent-wash);
  font-weight: 600;
}

.index {
  width: 1.3rem;
  color: var(--muted);
}

.outcome {
  display: grid;
  justify-items: end;
  font-weight: 500;
  line-height: 1.15;
}
</style>
