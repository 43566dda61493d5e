<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import { fieldErrors } from '@shared/setup/fields';
import { viewSchema, type View } from '@shared/setup/setup';
import { computed, ref, watch } from 'vue';
import ViewFields from '../setup/ViewFields.vue';
import { useStation } from '../station/station-store';
import { provideFormErrors } from '../ui/forms/form-errors';
import OperatorFields from '../ui/forms/OperatorFields.vue';
import type { FrequencyAxis } from './use-frequency-axis';

const { job, axis } = defineProps<{ job: JobState; axis: FrequencyAxis }>();
const emit = defineEmits<{ tune: [view: View]; back: []; keep: [] }>();
const station = useStation();

// As text, so that only a real change replaces what the user is typing.
const asked = computed(() => JSON.stringify({ ...job.view, centerHz: axis.toShownHz(job.view.centerHz) }));
const view = ref<View>(JSON.parse(asked.value));
watch(asked, (text) => (view.value = JSON.parse(text)));

const submitted = ref(false);
const errors = computed(() => fieldErrors(viewSchema, view.value));
provideFormErrors({ errors, submitted });

function tune(): void {
  submitted.value = true;
  if (Object.keys(errors.value).length === 0)
    emit('tune', { ...view.value, centerHz: axis.fromShownHz(view.value.centerHz) });
}
</script>

<template>
  <form class="panel stack" aria-label="Sweep" novalidate @submit.prevent="tune">
    <div class="row">
      <h2 class="grow">Sweep</h2>
      <button v-if="job.kind === 'look'" type="button" @click="emit('back')">Back</button>
      <button v-if="station.mayOperate" :class="{ primary: JSON.stringify(view) !== asked }">Retune</button>
    </div>
    <div class="fields">
      <OperatorFields><ViewFields v-model="view" at="" :path="station.pathOf(job)" /></OperatorFields>
    </div>
    <p v-if="job.kind === 'look'" class="muted small">
      Monitoring goes on beside this close look.
      <button
        v-if="station.mayOperate && station.pathOf(job)?.direction === 'receive'"
        type="button"
        class="link"
        @click="emit('keep')"
      >
        Monitor this band instead
      </button>
    </p>
  </form>
</template>

<style scoped>
.fields {
  grid-template-columns: 1.15fr 1fr;
  gap: 0.35rem 0.5rem;
}
</style>
