<script setup lang="ts">
import type { Burst } from '@shared/scope/results';
import { formatSeconds, timeUnitFor } from '@shared/scope/views/time-units';
import { clamp, median } from '@shared/statistics';
import { decimalsFor, formatQuantity, NO_VALUE } from '@shared/units/format';
import { computed, ref, watch } from 'vue';
import SortableTable from '../ui/SortableTable.vue';
import { numberColumn, type Column } from '../ui/table-columns';
import type { Recording } from './recording';
import { useScopeView } from './view-store';

const { recording } = defineProps<{ recording: Recording }>();

/** Every row on the page takes memory, and only six are in view. */
const PAGE_ROWS = 50;
/** Finer than this share of a burst's length, its edges are lost in the noise. */
const EDGE_SHARE = 1e-3;

const view = useScopeView();
const bursts = computed(() => view.findings?.bursts ?? []);
const first = ref(0);
// The table turns to the cursors, so that a burst among thousands is reached through the plot.
watch(
  [bursts, () => view.selection.from],
  ([all, from]) => {
    const index = all.findIndex(({ to }) => to > from);
    first.value = PAGE_ROWS * Math.floor(Math.max(0, index < 0 ? all.length - 1 : index) / PAGE_ROWS);
  },
  { immediate: true },
);
const rows = computed(() => bursts.value.slice(first.value, first.value + PAGE_ROWS));
const resolutionS = computed(() =>
  Math.max(
    recording.periodS,
    EDGE_SHARE * (median(rows.value.map(({ startS, endS }) => endS - startS)) ?? 0),
  ),
);

function timeColumn(
  title: string,
  secondsOf: (burst: Burst) => number | null,
  stepS = resolutionS.value,
): Column<Burst> {
  const typicalS = median(rows.value.flatMap((burst) => secondsOf(burst) ?? []).map(Math.abs)) || stepS;
  const { name, seconds } = timeUnitFor(typicalS);
  const inUnit = (burst: Burst): number | null =>
    secondsOf(burst) === null ? null : secondsOf(burst)! / seconds;
  return numberColumn(title, name, inUnit, clamp(decimalsFor(stepS / seconds), 0, 6));
}

const columns = computed<Column<Burst>[]>(() => {
  const length = timeColumn('Length', ({ startS, endS }) => endS - startS);
  const typicalRiseS = median(rows.value.flatMap(({ riseS }) => riseS ?? [])) ?? 0;
  return [
    numberColumn('Burst', '', (burst) => first.value + rows.value.indexOf(burst) + 1, 0),
    timeColumn('Start', ({ startS }) => startS + recording.secondsAt(0)),
    { ...length, text: (burst) => `${burst.cut ? '> ' : ''}${length.text(burst)}` },
    timeColumn('Rise', ({ riseS }) => riseS, typicalRiseS / 20 || resolutionS.value),
    numberColumn('Level', recording.overview.facts.unit, ({ level }) => level),
    timeColumn('Guard', ({ guardS }) => guardS),
  ];
});
const notes = computed(() => view.findings?.notes.join(' ') ?? '');
</script>

<template>
  <section class="panel stack" aria-label="Burst table">
    <div class="row heading">
      <h2>
        {{ bursts.length > 1 ? `${bursts.length} bursts` : bursts.length === 1 ? '1 burst' : 'Bursts' }}
      </h2>
      <template v-if="view.findings">
        <span v-if="view.findings.noiseLevel !== null" class="push"
          ><span class="muted small">Noise</span>
          {{ formatQuantity(view.findings.noiseLevel, 1, recording.overview.facts.unit) }}</span
        >
        <span
          v-if="bursts.length > 0"
          role="group"
          aria-label="Frame period"
          :class="{ push: view.findings.noiseLevel === null }"
        >
          <span class="muted small">Frame period </span>
          <strong>{{
            view.findings.framePeriodS === null
              ? NO_VALUE
              : formatSeconds(view.findings.framePeriodS, resolutionS)
          }}</strong>
        </span>
      </template>
    </div>
    <SortableTable
      v-if="bursts.length > 0"
      class="grow"
      label="Bursts"
      :rows="rows"
      :columns="columns"
      :selected="view.selectedBurst"
      @select="view.selectBurst"
    />
    <p v-else-if="view.findings" class="muted middle">
      No bursts found. Drag across the plot to select a part.
    </p>
    <p v-else-if="view.searchProblem" class="muted middle">
      {{ view.searchProblem }}
      <button type="button" class="link" @click="view.findBursts()">Search again</button>
    </p>
    <div v-else class="row middle">
      <span class="muted">Searching</span>
      <progress :value="recording.measurer.share.value" aria-label="Searching for bursts" />
      <button type="button" @click="recording.measurer.stop()">Cancel</button>
    </div>
    <div v-if="bursts.length > PAGE_ROWS" class="row small">
      <span class="muted">{{ first + 1 }} to {{ first + rows.length }}</span>
      <button type="button" class="link push" :disabled="first === 0" @click="first -= PAGE_ROWS">
        Earlier
      </button>
      <button
        type="button"
        class="link"
        :disabled="first + PAGE_ROWS >= bursts.length"
        @click="first += PAGE_ROWS"
      >
        Later
      </button>
    </div>
    <details v-if="notes" class="muted small">
      <summary class="ellipsis">{{ notes }}</summary>
    </details>
  </section>
</template>

<style scoped>
.heading {
  gap: 1rem;
  white-space: nowrap;
}

.middle {
  margin: auto;
  text-align: center;
}

details {
  flex: none;
  cursor: pointer;
}

/* One line, until it is opened. */
[open] summary {
  white-space: normal;
}
</style>
