<script setup lang="ts">
import { TRANSMITTER_STATES, type DishState } from '@shared/instruments/dish';
import { formatStepFigure, VERDICT_WORDS, type Finding } from '@shared/line-up/finding';
import { MAX_NOTE_LENGTH, type LineUp } from '@shared/line-up/line-up';
import { instructionFor, STEP_TITLES, type StepId } from '@shared/line-up/steps';
import type { ReceivePath } from '@shared/setup/setup';
import { formatUtcTime } from '@shared/units/format';
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { useStation } from '../../station/station-store';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';
import StepInstrument from './StepInstrument.vue';
import { useNote } from './use-note';
import { VERDICT_TONES } from './verdict-tones';

const { lineUp, live } = defineProps<{ path: ReceivePath; lineUp: LineUp; live: Finding | null }>();
const emit = defineEmits<{ changed: [lineUp: LineUp] }>();

/** A double click, or Done pressed at two screens a moment apart, must not take the next step too. */
const SETTLE_MS = 600;
const PRACTICE: Partial<Record<StepId, DishState['transmitter']>> = {
  slot: 'off',
  cw: 'cw',
  modulate: 'low',
  nominal: 'nominal',
  onAir: 'nominal',
  goodnight: 'off',
};

const station = useStation();
const notices = useNotices();
const heading = useTemplateRef('heading');
const step = computed(() => lineUp.openStep!);
const earlier = computed(() => lineUp.steps[step.value]);
const practice = computed(() => (station.state?.dish ? PRACTICE[step.value] : undefined));
const isPractised = computed(() => station.state?.dish?.transmitter === practice.value);
/** The last step is open all through the programme, when a carrier in the slot is no trouble. */
const isStillOnAir = computed(() => step.value === 'goodnight' && live?.verdict === 'fail');
const { note, store: storeNote } = useNote(() => lineUp);
const failure = shallowRef<Finding | null>(null);
const [settled, busy] = [ref(false), ref(false)];
const ready = computed(
  () => settled.value && !busy.value && station.mayOperate && station.reachable === true,
);

watch(
  () => lineUp.revision,
  (_, __, onCleanup) => {
    [settled.value, failure.value] = [false, null];
    heading.value?.focus();
    const timer = setTimeout(() => (settled.value = true), SETTLE_MS);
    onCleanup(() => clearTimeout(timer));
  },
  { immediate: true },
);

async function change(work: (basis: { id: string; revision: number }) => Promise<LineUp>): Promise<void> {
  if (!ready.value) return;
  const { id, revision } = lineUp;
  busy.value = true;
  await storeNote();
  await notices.attempt(async () => emit('changed', await work({ id, revision })));
  busy.value = false;
}

const skip = (): Promise<void> => change((basis) => station.call('lineUp.skip', basis));
const done = (acceptFailure: boolean): Promise<void> =>
  change(async (basis) => {
    const outcome = await station.call('lineUp.done', { ...basis, acceptFailure });
    failure.value = outcome.failure;
    return outcome.lineUp;
  });

async function setPractice(transmitter: DishState['transmitter']): Promise<void> {
  await notices.attempt(() => station.call('demo.setDish', { transmitter }));
}

/** After a click the focus stays on a button, and Enter would press that again in place of Done. */
function releaseFocus({ detail, target }: MouseEvent): void {
  const button = (target as Element).closest('button');
  if (detail > 0 && button && !button.closest('dialog') && button === document.activeElement)
    heading.value?.focus();
}

function doneOnEnter(event: KeyboardEvent): void {
  const usesEnter = (event.target as Element).closest(
    'button, a, select, textarea, summary, dialog, input:not(.note)',
  );
  if (event.key !== 'Enter' || event.repeat || event.isComposing || usesEnter) return;
  event.preventDefault();
  void done(false);
}

onMounted(() => heading.value?.focus());
window.addEventListener('keydown', doneOnEnter);
window.addEventListener('click', releaseFocus);
onBeforeUnmount(() => {
  window.removeEventListener('keydown', doneOnEnter);
  window.removeEventListener('click', releaseFocus);
});
</script>

<template>
  <section class="panel stack" aria-label="Open step">
    <header>
      <div class="row compact">
        <h2 ref="heading" tabindex="-1">{{ STEP_TITLES[step] }}</h2>
        <span v-if="earlier" class="muted">
          Recorded at {{ formatUtcTime(earlier.timeMs) }} UTC: {{ VERDICT_WORDS[earlier.verdict] }}. Done
          replaces it.
        </span>
        <button
          v-if="practice && station.mayOperate"
          class="push practice"
          :aria-pressed="isPractised"
          @click="setPractice(practice)"
        >
          {{ isPractised ? 'Practice transmitter:' : 'Set the practice transmitter to' }}
          {{ TRANSMITTER_STATES[practice] }}
        </button>
      </div>
      <p class="instruction">{{ instructionFor(step, lineUp.booking) }}</p>
    </header>
    <StepInstrument
      class="grow"
      :step="step"
      :path="path"
      :booking="lineUp.booking"
      :figures="live?.figures ?? []"
    />
    <footer>
      <div class="row verdict" role="group" aria-label="Verdict">
        <template v-if="live">
          <StatusText v-if="isStillOnAir" class="word" tone="idle">Not yet off air</StatusText>
          <StatusText v-else class="word" :tone="VERDICT_TONES[live.verdict]">{{
            VERDICT_WORDS[live.verdict]
          }}</StatusText>
          <span>{{ live.text }}</span>
        </template>
        <span v-else class="muted">Waiting for the station</span>
      </div>
      <template v-if="station.mayOperate">
        <div class="row entry">
          <input
            v-model="note"
            class="note grow"
            aria-label="Note"
            placeholder="Note on this step"
            :maxlength="MAX_NOTE_LENGTH"
            autocomplete="off"
          />
          <button :disabled="!ready" @click="skip">{{ earlier ? 'Keep as recorded' : 'Skip' }}</button>
        </div>
        <button class="primary done" aria-keyshortcuts="Enter" :disabled="!ready" @click="done(false)">
          Done <kbd class="small" aria-hidden="true">Enter</kbd>
        </button>
      </template>
      <p v-else class="muted entry">View only. {{ note && `Note: ${note}` }}</p>
    </footer>
    <ModalDialog
      v-if="failure"
      :title="`“${STEP_TITLES[step]}” fails`"
      action="Record as failed"
      @confirm="done(true)"
      @cancel="failure = null"
    >
      <StatusText tone="critical">{{ failure.text }}</StatusText>
      <p>{{ failure.figures.map(formatStepFigure).join('; ') }}</p>
      <p class="muted">Cancel to put it right, or go on with the failure in the record and the PDF.</p>
    </ModalDialog>
  </section>
</template>

<style scoped>
h2 {
  outline: none;
  font-size: 1.5rem;
}

.instruction,
.verdict {
  font-variant-numeric: normal;
}

.instruction {
  font-size: 1.1rem;
}

.practice {
  border-color: var(--simulated);
  color: var(--simulated);
}

.practice[aria-pressed='true'] {
  background: var(--simulated-wash);
}

footer {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 0.3rem 0.9rem;
}

.verdict {
  min-height: 2.7rem;
}

.word {
  flex: none;
  font-size: 1.4rem;
  font-weight: 600;
}

.entry {
  grid-row: 2;
}

.done {
  grid-area: 1 / 2 / 3;
  width: 12rem;
  font-size: 1.8rem;
  font-weight: 600;
}

kbd {
  padding: 0 0.3rem;
  border: 1px solid;
  border-radius: 0.25rem;
  font-family: inherit;
  font-weight: 400;
}
</style>
