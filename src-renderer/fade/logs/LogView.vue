<script setup lang="ts">
import type { LevelLogCommandResults, StoredLevelLog } from '@shared/api/level-log-commands';
import type { TrendPeriod } from '@shared/history/bucket-trend';
import { describeCut, type LoggedFade } from '@shared/level-log/level-log';
import { formatDuration, formatUtcDateTime } from '@shared/units/format';
import { computed, ref, shallowRef, watch } from 'vue';
import TimePlot from '../../charts/TimePlot.vue';
import { useStation } from '../../station/station-store';
import BigReading from '../../ui/BigReading.vue';
import { useNotices } from '../../ui/notices';
import SortableTable from '../../ui/SortableTable.vue';
import { numberColumn, textColumn, type Column } from '../../ui/table-columns';

/** Keeps a drag well under the commands that a socket may send in a second. */
const ASK_PERIOD_MS = 120;
const MIN_SHOWN_STEPS = 10;
const MAX_BANDS = 300;

const { log } = defineProps<{ log: StoredLevelLog }>();
const station = useStation();
const notices = useNotices();

const zoomed = shallowRef<TrendPeriod | null>(null);
const selected = shallowRef<LoggedFade | null>(null);
const cursorMs = ref<number | null>(null);
const trends = shallowRef<LevelLogCommandResults['levelLog.trends'] | null>(null);
const period = computed(() => zoomed.value ?? { fromMs: log.report.startMs, toMs: log.report.endMs });
const bands = computed(() =>
  log.report.events
    .filter(({ startMs, endMs }) => endMs >= period.value.fromMs && startMs <= period.value.toMs)
    .sort((a, b) => b.peakDb - a.peakDb)
    .slice(0, MAX_BANDS)
    .map(({ startMs, endMs }) => ({ startMs, endMs, label: '' })),
);

const columns = computed((): Column<LoggedFade>[] => [
  textColumn('Start (UTC)', ({ startMs }) =>
    formatUtcDateTime(startMs).slice(0, log.report.stepMs < 60_000 ? 19 : 16),
  ),
  {
    title: 'Duration',
    unit: '',
    sortValue: ({ startMs, endMs }) => endMs - startMs,
    text: ({ startMs, endMs }) => formatDuration(endMs - startMs),
  },
  numberColumn('Depth', 'dB', ({ peakDb }) => peakDb),
  ...(log.report.events.some(describeCut) ? [textColumn('Cut at', describeCut)] : []),
]);

function zoom({ fromMs, toMs }: TrendPeriod): void {
  const { startMs, endMs, stepMs } = log.report;
  const spanMs = Math.max(toMs - fromMs, MIN_SHOWN_STEPS * Math.max(1000, stepMs));
  const leftMs = Math.max(startMs, Math.min((fromMs + toMs - spanMs) / 2, endMs - spanMs));
  zoomed.value = spanMs >= endMs - startMs ? null : { fromMs: leftMs, toMs: leftMs + spanMs };
}

function showEvent(event: LoggedFade): void {
  selected.value = event;
  const marginMs = Math.max((event.endMs - event.startMs) / 2, MIN_SHOWN_STEPS * log.report.stepMs);
  zoom({ fromMs: event.startMs - marginMs, toMs: event.endMs + marginMs });
}

let asking = false;
async function askForTrends(): Promise<void> {
  if (asking) return;
  asking = true;
  const [id, asked] = [log.id, period.value];
  const outdated = (): boolean => id !== log.id || asked !== period.value;
  try {
    const answer = await station.call('levelLog.trends', { id, ...asked });
    if (id === log.id) trends.value = answer;
  } catch (error) {
    if (!outdated()) void notices.attempt(() => Promise.reject(error as Error));
  }
  window.setTimeout(() => {
    asking = false;
    if (outdated()) void askForTrends();
  }, ASK_PERIOD_MS);
}

watch(
  () => log,
  (now, before) => {
    [trends.value, selected.value] = [null, null];
    // Another column of the same file keeps the view.
    if (now.importedMs !== before.importedMs || now.report.startMs !== before.report.startMs)
      zoomed.value = null;
  },
);
watch([() => log, period], askForTrends, { immediate: true });
</script>

<template>
  <div class="grow view">
    <section class="panel stack">
      <TimePlot
        v-model:cursor-ms="cursorMs"
        class="grow"
        title="Level"
        :unit="log.report.unit"
        :period="period"
        :lines="[
          { label: 'Logged', color: 'trace-average', trend: trends?.level ?? null },
          { label: 'Clear sky', color: 'trace-reference', trend: trends?.baseline ?? null, dashed: true },
        ]"
        :time-labels="false"
        interactive
        @zoom="zoom"
      />
      <TimePlot
        v-model:cursor-ms="cursorMs"
        class="grow"
        title="Attenuation"
        unit="dB"
        :period="period"
        :lines="[{ label: 'Attenuation', color: 'trace-average', trend: trends?.attenuation ?? null }]"
        :bands="bands"
        downward
        interactive
        @zoom="zoom"
      />
    </section>

    <section class="panel stack">
      <div class="row figures">
        <BigReading label="Greatest attenuation" :value="log.report.maxAttenuationDb" unit="dB" />
        <BigReading label="Events" :value="log.report.events.length" :decimals="0" unit="" />
        <button type="button" class="push" :disabled="!zoomed" @click="zoomed = selected = null">
          Whole log
        </button>
      </div>
      <SortableTable
        v-if="log.report.events.length > 0"
        class="grow"
        label="Fade events"
        :rows="log.report.events"
        :columns="columns"
        :selected="selected"
        @select="showEvent"
      />
      <p v-else class="grow muted">No fade is deeper than {{ log.report.thresholdDb }} dB.</p>
      <h2>How the file was read</h2>
      <ul class="scroll small muted notes" tabindex="0" aria-label="Notes">
        <li>
          {{ log.report.samples }} samples over {{ formatDuration(log.report.endMs - log.report.startMs) }}.
        </li>
        <li v-for="note in log.report.notes" :key="note">{{ note }}</li>
      </ul>
    </section>
  </div>
</template>

<style scoped>
.view {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 27rem;
  gap: 0.5rem;
}

.figures {
  gap: 1.4rem;
}

.notes {
  max-height: 40%;
  overflow-wrap: anywhere;
}

li + li {
  margin-top: 0.25rem;
}
</style>
