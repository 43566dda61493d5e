<script setup lang="ts">
import { MODULATIONS, type Recovery } from '@shared/scope/results';
import { formatFrequency, formatQuantity, NO_VALUE } from '@shared/units/format';
import { computed, ref } from 'vue';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import { provideFormErrors } from '../ui/forms/form-errors';
import NumberField from '../ui/forms/NumberField.vue';
import { useAnswer } from './analysis/use-answer';
import ConstellationPlot from './ConstellationPlot.vue';
import { SYMBOL_RATE } from './rate-notations';
import type { Recording } from './recording';
import { useScopeView } from './view-store';

const { recording } = defineProps<{ recording: Recording }>();

const NONE = new Float32Array();
const AWAITED = { recovered: 'Recovering…', raw: 'Reading…' };

const view = useScopeView();
const mode = ref<'recovered' | 'raw'>('recovered');
const errors = computed((): Record<string, string> => {
  const [rateHz, mostHz] = [view.hints.symbolRateHz, recording.overview.facts.sampleRateHz];
  return rateHz === null || (rateHz > 0 && rateHz <= mostHz)
    ? {}
    : { rate: `Enter a symbol rate up to ${SYMBOL_RATE.format(mostHz)}.` };
});
provideFormErrors({ errors: ref({}), submitted: ref(false) });

const answer = useAnswer<{ points: Float32Array; recovery?: Recovery }>(() => {
  const [{ viewer, recoverer }, range, hints] = [recording, view.selection, { ...view.hints }];
  if (mode.value === 'raw') return async () => ({ points: await viewer.ask('rawPoints', range) });
  // The search for bursts has the worker, and will move the cursors.
  if (errors.value.rate || (!view.findings && !view.searchProblem)) return null;
  return async () => {
    const recovery = await recoverer.ask('recovery', range, hints);
    return { points: recovery.symbols, recovery };
  };
});

const figures = computed(() => {
  const { modulation, symbolRateHz, carrierOffsetHz, merDb, evmPercent } = answer.value?.recovery ?? {};
  const rounded = (valueHz: number | null | undefined, digits: number, unit?: string): string =>
    formatFrequency(valueHz && Number(valueHz.toPrecision(digits)), undefined, unit);
  return {
    Modulation: modulation ?? NO_VALUE,
    Rate: rounded(symbolRateHz, 4, 'sym/s'),
    Offset: rounded(carrierOffsetHz && Math.round(10 * carrierOffsetHz) / 10, 3),
    MER: formatQuantity(merDb, 1, 'dB'),
    EVM: formatQuantity(evmPercent, 1, '%'),
  };
});
const notes = computed(() => errors.value.rate ?? answer.failure ?? answer.value?.recovery?.notes.join(' '));
</script>

<template>
  <section class="panel" aria-label="Constellation" :aria-busy="answer.pending">
    <div class="row heading">
      <h2>Constellation</h2>
      <span class="muted small ellipsis">of {{ view.selectionName }}</span>
      <ChoiceButtons
        v-model="mode"
        class="push small"
        label="Points"
        :choices="{ recovered: 'Recovered', raw: 'Raw' }"
      />
    </div>
    <ConstellationPlot
      :points="answer.value?.points ?? NONE"
      :ideal="answer.value?.recovery?.ideal ?? NONE"
      :awaited="answer.pending ? AWAITED[mode] : undefined"
    />
    <p v-if="mode === 'raw'" class="muted small">
      {{
        answer.failure ??
        `${(answer.value?.points.length ?? 0) / 2} samples as recorded, with no filter and no timing or carrier recovery. The circle is their r.m.s. amplitude.`
      }}
    </p>
    <div v-else class="stack side">
      <div class="stack grow scroll side" tabindex="0" role="group" aria-label="Recovery">
        <div>
          <div v-for="(text, name) in figures" :key="name" class="row" role="group" :aria-label="name">
            <span class="muted small">{{ name }}</span><strong class="push">{{ text }}</strong>
          </div>
        </div>
        <p
          v-if="notes"
          :title="notes"
          class="small"
          :class="errors.rate || answer.failure ? 'critical' : 'muted'"
        >
          {{ notes }}
        </p>
      </div>
      <div class="row hints small">
        <NumberField
          v-model="view.hints.symbolRateHz"
          class="grow"
          label="Symbol rate"
          path="rate"
          :notation="SYMBOL_RATE"
          blank="Find rate"
          bare
        />
        <select v-model="view.hints.modulation" aria-label="Set modulation">
          <option :value="null">Auto</option>
          <option v-for="each in MODULATIONS" :key="each">{{ each }}</option>
        </select>
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 13.2rem minmax(0, 1fr);
  gap: 0.4rem 0.7rem;
}

.heading {
  grid-column: span 2;
}

.side.stack {
  gap: 0.25rem;
}

.hints {
  gap: 0.3rem;
}

strong {
  white-space: nowrap;
}

/* Greyed and not faded, to stay readable in the sun. Late, so that a quick answer does not flicker. */
[aria-busy='true'] strong {
  animation: outdated 0s 0.3s forwards;
}

@keyframes outdated {
  to {
    color: var(--muted);
    font-weight: normal;
  }
}
</style>
