<script setup lang="ts">
import type { BeaconResult, JobState } from '@shared/api/state';
import type { FadeEvent } from '@shared/fade/fade-event';
import type { TrendPeriod } from '@shared/history/bucket-trend';
import { DAY_MS } from '@shared/time/durations';
import { computed, ref, shallowRef } from 'vue';
import { windowOf, zoomed, type TimeWindow } from '../../charts/time-window';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import ChoiceButtons from '../../ui/ChoiceButtons.vue';
import { useNotices } from '../../ui/notices';
import { usePreference } from '../../ui/preferences';
import AdviceCard from './AdviceCard.vue';
import CarrierMargins from './CarrierMargins.vue';
import ClearSkyBar from './ClearSkyBar.vue';
import FadeEvents from './FadeEvents.vue';
import FadeSummary from './FadeSummary.vue';
import FadeTrends from './FadeTrends.vue';

const { job, beacon } = defineProps<{ job: JobState; beacon: BeaconResult | undefined }>();

const MINUTES = {
  1: '1 min',
  5: '5 min',
  60: '1 h',
  360: '6 h',
  1440: '24 h',
  10080: '7 d',
  43200: '30 d',
  525600: '1 y',
};
const LISTS = { margins: 'Margins', events: 'Events' };
/** The list reaches this far back even while the charts show less. */
const LISTED_MS = 30 * DAY_MS;

const station = useStation();
const notices = useNotices();
const nowMs = (): number => station.shownNowMs;

const preferred = usePreference<string>('fade.minutes', '5', Object.keys(MINUTES));
const shown = shallowRef<TimeWindow>({ lastMs: 60_000 * Number(preferred.value), endMs: null });
const minutes = computed({
  get: () => String(shown.value.lastMs / 60_000),
  set(chosen) {
    preferred.value = chosen;
    shown.value = { lastMs: 60_000 * Number(chosen), endMs: null };
  },
});
const list = usePreference<keyof typeof LISTS>('fade.list', 'margins', ['margins', 'events']);

const events = useQuery(
  () => job.pathId,
  () => {
    const { lastMs, endMs } = shown.value;
    const toMs = endMs !== null && nowMs() - endMs > LISTED_MS ? endMs : nowMs();
    return station.call('fade.events', {
      pathId: job.pathId,
      past: station.pastOf(job.pathId),
      fromMs: Math.min(toMs - LISTED_MS, (endMs ?? toMs) - lastMs),
      toMs,
    });
  },
  () => 2000,
);

function showEvent({ startMs, endMs }: FadeEvent): void {
  shown.value = windowOf(zoomed({ fromMs: startMs, toMs: endMs + 1 }, (startMs + endMs) / 2, 1.6), nowMs());
}

const picking = ref(false);
const selection = shallowRef<TrendPeriod | null>(null);

function setPicking(on: boolean): void {
  [picking.value, selection.value] = [on, null];
}

async function pick(stretch: TrendPeriod): Promise<void> {
  const call = (): Promise<void> => station.call('beacon.pickClearSky', { pathId: job.pathId, ...stretch });
  if (await notices.attempt(call, 'Clear sky is set.')) setPicking(false);
}
</script>

<template>
  <div class="live grow compact">
    <FadeSummary :class="{ stale: job.stale }" :beacon="beacon" />
    <AdviceCard :class="{ stale: job.stale }" :beacon="beacon" />

    <section class="panel stack" aria-label="Trends">
      <div class="row">
        <ChoiceButtons v-model="minutes" label="Time shown" :choices="MINUTES as Record<string, string>" />
        <button
          v-if="shown.endMs !== null"
          type="button"
          class="primary push"
          @click="shown = { ...shown, endMs: null }"
        >
          {{ station.still ? 'Follow the replay' : 'Back to now' }}
        </button>
        <span v-else class="muted small push">Scroll to zoom, drag to look back</span>
      </div>
      <FadeTrends
        v-model:window="shown"
        v-model:selection="selection"
        :path-id="job.pathId"
        :events="events ?? []"
        :selecting="picking"
      />
      <div v-if="picking" class="row" @keydown.esc="setPicking(false)">
        <span>Drag across a stretch of clear sky, or use the arrow keys on a chart.</span>
        <button type="button" class="push" @click="setPicking(false)">Cancel</button>
        <button type="button" class="primary" :disabled="!selection" @click="selection && pick(selection)">
          Use as clear sky
        </button>
      </div>
      <ClearSkyBar v-else :job="job" :beacon="beacon" @pick="setPicking(true)" />
    </section>

    <section class="panel stack" aria-label="Carriers and events">
      <ChoiceButtons v-model="list" label="List" :choices="LISTS" />
      <CarrierMargins v-if="list === 'margins'" :path-id="job.pathId" />
      <FadeEvents
        v-else
        :events="events"
        :path-id="job.pathId"
        :lasting-since-ms="job.stale ? undefined : beacon?.fade?.event?.startMs"
        @show="showEvent"
      />
    </section>
  </div>
</template>

<style scoped>
.live {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 25rem;
  gap: 0.7rem;
}
</style>
