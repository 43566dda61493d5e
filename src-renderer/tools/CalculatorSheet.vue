<script setup lang="ts">
import { runCalculator, type Calculator } from '@shared/calculators/calculator';
import { fillingsFor, type Filling, type KnownValues } from '@shared/calculators/known-values';
import { computed, ref, shallowRef } from 'vue';
import { provideFormErrors } from '../ui/forms/form-errors';
import CalculationView from './CalculationView.vue';
import CalculatorInput from './CalculatorInput.vue';
import { useTools } from './tools-store';

const { calculator, known } = defineProps<{ calculator: Calculator; known: KnownValues }>();
const tools = useTools();
const typed = computed(() => tools.typed[calculator.name] ?? {});

/** The field with the cursor keeps its value, or a new reading would undo a selection in it. */
const held = shallowRef<{ input: string; filling: Filling | undefined } | null>(null);
const fillings = computed(() => {
  const offers = fillingsFor(calculator, known, typed.value);
  const { input = '', filling } = held.value ?? {};
  if (!filling?.live || !offers[input]) return offers;
  return { ...offers, [input]: { ...filling, source: filling.source.replace('Live', 'Held'), live: false } };
});
const texts = computed(() =>
  Object.fromEntries(
    Object.keys(calculator.fields).map((input) => [
      input,
      typed.value[input] ?? fillings.value[input]?.text ?? '',
    ]),
  ),
);
const outcome = computed(() => runCalculator(calculator, texts.value));
provideFormErrors({ errors: computed(() => outcome.value.faults), submitted: ref(true) });

const anyTyped = computed(() => Object.values(typed.value).some((text) => text !== undefined));
const wanted = computed(() =>
  outcome.value.missing.map((fields) => fields.map(({ label }) => label).join(' or ')),
);

function type(input: string, text: string | undefined): void {
  held.value = null;
  tools.typed[calculator.name] = { ...typed.value, [input]: text };
}
</script>

<template>
  <section class="panel stack scroll" aria-label="Inputs">
    <div class="row">
      <h2>{{ calculator.title }}</h2>
      <button
        v-if="anyTyped"
        type="button"
        class="link small push"
        @click="delete tools.typed[calculator.name]"
      >
        Clear what I typed
      </button>
    </div>
    <slot />
    <div class="pairs">
      <CalculatorInput
        v-for="(field, input) in calculator.fields"
        :key="input"
        :input="input"
        :field="field"
        :text="texts[input]!"
        :filling="fillings[input]"
        :typed="typed[input] !== undefined"
        @type="type(input, $event)"
        @focusin="held = { input, filling: fillings[input] }"
        @focusout="held = null"
      />
    </div>
  </section>
  <section class="panel stack scroll" aria-label="Results">
    <CalculationView v-if="outcome.calculation" :calculation="outcome.calculation" />
    <div v-else class="stack waiting">
      <h2>Gives {{ calculator.summary }}</h2>
      <p v-if="Object.keys(outcome.faults).length > 0" class="muted">Correct the marked field.</p>
      <p v-if="wanted.length > 0" class="muted">Still to fill in: {{ wanted.join('; ') }}.</p>
    </div>
  </section>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 0.6rem 0.8rem;
}

.waiting {
  max-width: 28rem;
  margin: auto;
  text-align: center;
}
</style>
