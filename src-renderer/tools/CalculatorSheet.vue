<script setup lang="ts">
import { runCalculator, type Calculator } from '@shared/calculators/calculator';
import { fillingsFor, type Filling, type KnownValues } from '@shared/calculators/known-values';
import { computed, ref, shallowRef } from 'vue';
import { provideFormErrors } from '../ui/forms/form-errors';
import CalculationView from './CalculationView.vue';
import CalculatorInput from './CalculatorInput.vue';
import { useTools } from './tools-store';

const { calculator, known } = defineProps<{ calculator: Calculator; known: KnownValues }>();
/** Both are about the station's values, and shown only where a field takes one. */
defineSlots<{ default(): unknown; trouble(): unknown }>();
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

const isFillable = computed(() => Object.values(calculator.fields).some((field) => field.known));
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
  <section class="panel stack" aria-label="Inputs">
    <div class="row heading">
      <div class="grow">
        <h2>{{ calculator.title }}</h2>
        <p class="muted">Gives {{ calculator.summary }}.</p>
      </div>
      <button v-if="anyTyped" type="button" class="link small" @click="delete tools.typed[calculator.name]">
        Clear what I typed
      </button>
      <slot v-if="isFillable" />
    </div>
    <slot v-if="isFillable" name="trouble" />
    <div class="fields">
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
  <section class="panel stack" aria-label="Results">
    <CalculationView v-if="outcome.calculation" class="grow" :calculation="outcome.calculation" />
    <div v-else class="stack grow vacant">
      <h3>No result yet</h3>
      <p v-if="Object.keys(outcome.faults).length > 0" class="muted">Correct the marked field.</p>
      <p v-if="wanted.length > 0" class="muted">Still to fill in: {{ wanted.join('; ') }}.</p>
    </div>
  </section>
</template>

<style scoped>
.heading {
  gap: 1.5rem;
}

h2 {
  font-size: 1.4rem;
}

.fields {
  grid-template-columns: repeat(4, minmax(0, 1fr));
  row-gap: 0.4rem;
}
</style>
