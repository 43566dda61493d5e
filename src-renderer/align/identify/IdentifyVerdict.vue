<script setup lang="ts">
import { sameSatellite, type Identification, type Verdict } from '@shared/identify/identify';
import type { ReceivePath } from '@shared/setup/setup';
import { formatSigned } from '@shared/units/format';
import { computed } from 'vue';
import StatusText from '../../ui/StatusText.vue';
import type { Tone } from '../../ui/tone';

const { result, path } = defineProps<{ result: Identification; path: ReceivePath }>();

const UNNAMED: Record<Exclude<Verdict, 'match'>, { tone: Tone; title: string }> = {
  ambiguous: { tone: 'warning', title: 'Cannot tell' },
  none: { tone: 'warning', title: 'No match' },
  'nothing-saved': { tone: 'idle', title: 'Nothing to compare with' },
  'no-spectrum': { tone: 'idle', title: 'No spectrum' },
};

const headline = computed((): { tone: Tone; title: string; text: string } => {
  const { verdict, satellite, text } = result;
  if (verdict !== 'match') return { ...UNNAMED[verdict], text };
  return path.satellite === '' || sameSatellite(path.satellite, satellite!)
    ? { tone: 'good', title: satellite!, text }
    : {
        tone: 'critical',
        title: `Wrong satellite: ${satellite}`,
        text: `${text} This path is set up for ${path.satellite}.`,
      };
});
const figures = computed(() => {
  const found = result.verdict === 'match' && result.candidates[0]?.comparison?.differences;
  if (!found) return {};
  return {
    // An LO that is too high makes the RF read low, on an inverted path too.
    'LO error': formatSigned(-found.shiftHz / 1e6, 2, 'MHz'),
    'Gain change': formatSigned(found.gainDb, 1, 'dB'),
    Tilt: formatSigned(found.tiltDb, 1, 'dB'),
    'C/N change': formatSigned(found.cnChangeDb, 1, 'dB'),
  };
});
</script>

<template>
  <section class="row verdict" aria-label="Verdict">
    <div class="grow" role="status">
      <h2>
        <StatusText :tone="headline.tone">{{ headline.title }}</StatusText>
      </h2>
      <p>{{ headline.text }}</p>
    </div>
    <dl class="row" title="Against the saved spectrum">
      <div v-for="(figure, name) in figures" :key="name">
        <dt class="muted small">{{ name }}</dt>
        <dd>{{ figure }}</dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
.verdict {
  flex: none;
}

h2 {
  font-size: var(--verdict-size, 2.4rem);
  overflow-wrap: anywhere;
}

dl {
  flex: none;
  gap: 1.1rem;
  text-align: right;
}

dd {
  font-size: calc(0.6rem + var(--verdict-size, 2.4rem) / 4);
  font-weight: 600;
}
</style>
