<script setup lang="ts">
import { formatSeconds } from '@shared/scope/views/time-units';
import { toDb } from '@shared/units/decibels';
import { formatNumber, formatQuantity, formatSigned } from '@shared/units/format';
import { computed } from 'vue';
import { useAnswer } from './analysis/use-answer';
import type { Recording } from './recording';
import { useScopeView } from './view-store';

const { recording, amplitude } = defineProps<{
  recording: Recording;
  /** Gives I and Q in this unit, in place of levels. */
  amplitude: { name: string; scale: number } | null;
}>();

const view = useScopeView();
const values = useAnswer(() => {
  const [{ viewer }, samples] = [recording, view.cursors];
  return () => viewer.ask('valuesAt', samples);
});

const readings = computed(() => {
  const { timeline, periodS, overview } = recording;
  const [aS = 0, bS = 0] = view.cursors.map((sample) => recording.secondsAt(timeline.positionOf(sample)));
  const [a = [], b = []] = values.value ?? [];
  const level = ([i = NaN, q = NaN]: number[]): number => toDb(i * i + q * q);
  const describe = (iq: number[]): string =>
    amplitude
      ? `${iq
          .slice(0, overview.facts.isReal ? 1 : 2)
          .map((part, index) => `${'IQ'[index]} ${formatNumber(part * amplitude.scale, 2)}`)
          .join(', ')} ${amplitude.name}`
      : formatQuantity(level(iq), 1, overview.facts.unit);
  const { from, to } = view.selection;
  const isUncertain = overview.facts.gaps.some(
    ({ at, lostSamples }) => lostSamples === null && at > from && at < to,
  );
  return [
    { name: 'A', time: formatSeconds(aS, periodS), value: describe(a) },
    { name: 'B', time: formatSeconds(bS, periodS), value: describe(b) },
    {
      name: 'B − A',
      time: `${formatSeconds(bS - aS, periodS)}${isUncertain ? ' and a gap' : ''}`,
      value: formatSigned(level(b) - level(a), 1, 'dB'),
    },
  ];
});
</script>

<template>
  <div class="row readings">
    <span v-for="{ name, time, value } in readings" :key="name" class="row" role="group" :aria-label="name">
      <span class="muted">{{ name }}</span><strong>{{ time }}</strong
      ><span>{{ value }}</span>
    </span>
  </div>
</template>

<style scoped>
.readings {
  gap: 1.5rem;
  overflow: hidden;
  white-space: nowrap;
}

.readings > * {
  flex: none;
}
</style>
