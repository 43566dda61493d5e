<script setup lang="ts">
import { jobIdOf } from '@shared/api/state';
import type { Candidate, Identification } from '@shared/identify/identify';
import type { ReceivePath } from '@shared/setup/setup';
import { computed, ref, shallowRef } from 'vue';
import SpectrumPlot from '../../charts/SpectrumPlot.vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import { useTraces } from '../../station/use-traces';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import CandidateList from './CandidateList.vue';
import IdentifyVerdict from './IdentifyVerdict.vue';
import SaveSpectrumDialog from './SaveSpectrumDialog.vue';
import { useSavedOverlay } from './use-saved-overlay';

const { path } = defineProps<{
  path: ReceivePath;
  /** For embedding: the verdict and the plot, without the list. */
  small?: boolean;
}>();

const CHECK_EVERY_MS = 1000;

const station = useStation();
const notices = useNotices();
const job = computed(() => station.jobs.find(({ id }) => id === jobIdOf(path.id, 'wide')));
const live = useTraces(
  () => job.value?.id,
  () => ['average'],
  { focus: true },
);
const answer = useQuery(
  () => path.id,
  () => station.call('identify.check', { pathId: path.id }),
  () => CHECK_EVERY_MS,
);

/** A verdict must not outlive the sweeps, as it would when the station falls silent. */
const result = computed((): Identification => {
  if (answer.value && (answer.value.verdict === 'no-spectrum' || job.value?.stale === false))
    return answer.value;
  const candidates = answer.value?.candidates.map((each) => ({ ...each, comparison: null })) ?? [];
  return {
    verdict: 'no-spectrum',
    satellite: null,
    text: 'There is no fresh sweep of this path.',
    candidates,
  };
});
const best = computed(() =>
  result.value.candidates.find(({ comparison }) => comparison && comparison.outcome !== 'little-overlap'),
);
const reference = useSavedOverlay(
  () => path.id,
  () => best.value,
  () => live.value.average,
);

const saving = ref(false);
const removing = shallowRef<Candidate | null>(null);

function remove({ id, satellite }: Candidate): void {
  removing.value = null;
  void notices.attempt(
    () => station.call('identify.remove', { pathId: path.id, id }),
    `Removed a spectrum of ${satellite}.`,
  );
}
</script>

<template>
  <div class="grow identify" :class="{ embedded: small }">
    <div class="stack" :class="{ panel: !small }">
      <IdentifyVerdict :result="result" :path="path" />
      <SpectrumPlot v-if="job" class="grow" :job="job" :traces="{ average: live.average, reference }" />
      <p v-else class="grow muted">Switch this path’s analyzer on in Setup.</p>
      <div class="row small compact">
        <span class="swatch live" />{{ job?.stale ? 'Last sweep' : 'Live' }}
        <template v-if="best && reference">
          <span class="swatch saved" />
          <span class="ellipsis"
            >{{ best.comparison?.differences ? 'Saved, aligned' : 'Nearest saved' }}:
            {{ best.satellite }}</span
          >
        </template>
        <button
          v-if="small && station.mayOperate"
          type="button"
          class="push"
          :disabled="result.verdict === 'no-spectrum'"
          @click="saving = true"
        >
          Save this spectrum…
        </button>
      </div>
    </div>
    <section v-if="!small" class="panel stack" aria-label="Candidates">
      <h2>Saved spectra</h2>
      <CandidateList
        v-if="result.candidates.length > 0"
        class="grow"
        :candidates="result.candidates"
        @remove="removing = $event"
      />
      <p v-else class="grow muted">
        None yet. Save one for each satellite and polarisation that you use, and for their neighbours.
      </p>
      <button
        v-if="station.mayOperate"
        type="button"
        :disabled="result.verdict === 'no-spectrum'"
        @click="saving = true"
      >
        Save this spectrum…
      </button>
    </section>
    <SaveSpectrumDialog v-if="saving" :path="path" @close="saving = false" />
    <ModalDialog
      v-if="removing"
      title="Remove this spectrum?"
      action="Remove"
      @confirm="remove(removing)"
      @cancel="removing = null"
    >
      <p>
        {{ removing.satellite }} {{ removing.note }} can be saved again only with a dish on that satellite.
      </p>
    </ModalDialog>
  </div>
</template>

<style scoped>
.identify {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 21rem;
  gap: 0.7rem;
}

.embedded {
  --verdict-size: 1.5rem;
  grid-template-columns: minmax(0, 1fr);
}

.embedded > .stack {
  gap: 0.3rem;
}

.swatch {
  flex: none;
  width: 0.9rem;
  height: 0.25rem;
}

.live {
  background: var(--trace-average);
}

.saved {
  margin-left: 0.6rem;
  background: var(--trace-reference);
}
</style>
