<script setup lang="ts">
import { SESSIONS_A_PAGE, type ListedSession, type Stretch } from '@shared/api/session-commands';
import { describeDepth } from '@shared/fade/rules';
import { titleOf } from '@shared/sessions/session';
import { counted, formatDuration, formatUtcDateTime, formatUtcDay } from '@shared/units/format';
import { DAY_MS } from '@shared/time/durations';
import { computed, watch } from 'vue';
import { useStation } from '../station/station-store';
import { chosenId, day, offset, searchText } from './session-choice';
import { useSessionQuery } from './use-session-query';

const { within } = defineProps<{ within: Stretch | null }>();

const station = useStation();
const recentDays = computed(() => ({
  Yesterday: formatUtcDay(station.state!.nowMs - DAY_MS),
  Today: formatUtcDay(station.state!.nowMs),
}));
const filter = computed(() => ({ text: searchText.value, within, offset: offset.value }));
let isNewSearch = false;
watch([searchText, day], () => ([offset.value, isNewSearch] = [0, true]), { flush: 'sync' });
const found = useSessionQuery(
  () => JSON.stringify(filter.value),
  () => station.call('session.search', filter.value),
  // A search reads every session, so it is repeated less often.
  () => (searchText.value === '' ? 3000 : 20_000),
);

watch(found, (now) => {
  const { sessions, total } = now!;
  if (sessions.length === 0 && total > 0) offset.value = Math.max(0, offset.value - SESSIONS_A_PAGE);
  const isListed = sessions.some(({ id }) => id === chosenId.value);
  if (chosenId.value === null || (isNewSearch && !isListed)) chosenId.value = sessions[0]?.id ?? null;
  isNewSearch = false;
});

function tally({ alarms, fades, deepestFade }: ListedSession): string {
  if (alarms + fades === 0) return 'No alarms or fades';
  const deepest = deepestFade
    ? `, ${deepestFade.atLeast ? 'worst' : 'deepest'} ${describeDepth(deepestFade)}`
    : '';
  return `${counted(alarms, 'alarm')} · ${counted(fades, 'fade')}${deepest}`;
}

const particulars = ({ booking, operator, satellite, siteName }: ListedSession): string =>
  [booking, operator, satellite, siteName].filter(Boolean).join(' · ');
</script>

<template>
  <section class="panel stack" aria-label="Session list">
    <input
      v-model="searchText"
      type="search"
      maxlength="200"
      aria-label="Search sessions"
      placeholder="Search names, people, places, bookings, notes and markers"
    />
    <div class="row">
      <button
        v-for="(date, label) in recentDays"
        :key="label"
        type="button"
        :aria-pressed="day === date"
        @click="day = day === date ? '' : date"
      >
        {{ label }}
      </button>
      <input v-model="day" type="date" min="1970-01-01" max="9999-12-31" aria-label="Day, UTC" />
      <span class="muted small">UTC</span>
      <button v-if="day" type="button" class="quiet push" @click="day = ''">Any day</button>
    </div>
    <ul :key="offset" class="grow scroll">
      <li v-for="session in found?.sessions" :key="session.id">
        <button
          type="button"
          class="entry"
          :aria-current="session.id === chosenId"
          @click="chosenId = session.id"
        >
          <span class="row">
            <strong class="ellipsis">{{ titleOf(session) }}</strong>
            <span v-if="session.id === station.state?.sessionId && station.reachable" class="good small"
              >Running</span
            >
            <span v-if="session.simulated" class="simulated small">Simulated</span>
            <span class="push small">
              {{ formatUtcDateTime(session.startMs).slice(0, -3) }} ·
              {{ formatDuration(session.endMs - session.startMs) }}
            </span>
          </span>
          <span class="row small">
            <span class="muted ellipsis">{{ particulars(session) }}</span>
            <span class="push" :class="{ muted: session.alarms + session.fades === 0 }">{{
              tally(session)
            }}</span>
          </span>
        </button>
      </li>
      <li v-if="found?.total === 0" class="muted">No session matches. Try fewer words or another day.</li>
    </ul>
    <div v-if="found && found.total > SESSIONS_A_PAGE" class="row">
      <span class="muted small"
        >{{ offset + 1 }} to {{ Math.min(found.total, offset + SESSIONS_A_PAGE) }} of {{ found.total }}</span
      >
      <button type="button" class="push" :disabled="offset === 0" @click="offset -= SESSIONS_A_PAGE">
        Newer
      </button>
      <button
        type="button"
        :disabled="offset + SESSIONS_A_PAGE >= found.total"
        @click="offset += SESSIONS_A_PAGE"
      >
        Older
      </button>
    </div>
  </section>
</template>

<style scoped>
li + li {
  border-top: 1px solid var(--line);
}

.entry {
  flex-direction: column;
  align-items: stretch;
  gap: 0;
  width: 100%;
  border-color: transparent;
  background: none;
  font-variant-numeric: tabular-nums;
  font-weight: 400;
  outline-offset: -2px;
}

.entry .row:first-child {
  margin-top: 0.3rem;
}

.entry .row:last-child {
  margin-bottom: 0.3rem;
}

.entry[aria-current='true'] {
  background: var(--accent-wash);
}

strong {
  font-weight: 600;
}

.simulated {
  color: var(--simulated);
}
</style>
