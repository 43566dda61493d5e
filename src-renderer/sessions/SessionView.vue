<script setup lang="ts">
import { MAX_LISTED_EVENTS, type Deletion, type Stretch } from '@shared/api/session-commands';
import { FIELD_LABELS, periodOf, titleOf } from '@shared/sessions/session';
import { formatDuration, formatUtcDateTime, formatUtcDay, NO_VALUE } from '@shared/units/format';
import { computed, ref, shallowRef, watch } from 'vue';
import KeptCaptures from '../scope/KeptCaptures.vue';
import { useStation } from '../station/station-store';
import { useReplay } from '../stills/replay-store';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import { useNotices } from '../ui/notices';
import DeleteDialog from './DeleteDialog.vue';
import ExportDialog from './export/ExportDialog.vue';
import SessionDialog from './SessionDialog.vue';
import SessionEvents from './SessionEvents.vue';
import SessionMarkers from './SessionMarkers.vue';
import SessionSettings from './SessionSettings.vue';
import { useSessionQuery } from './use-session-query';
import { formatStretch } from './wording';

const { id, within } = defineProps<{ id: string; within: Stretch | null }>();
const emit = defineEmits<{ gone: [] }>();

const PARTICULARS = ['operator', 'siteName', 'satellite', 'booking'] as const;

const station = useStation();
const replay = useReplay();
const notices = useNotices();
const opened = useSessionQuery(
  () => JSON.stringify(within),
  () => station.call('session.open', { id, within }),
  2000,
);
watch(opened, (now) => now === null && emit('gone'));

const session = computed(() => opened.value?.session);
const isRunning = computed(() => id === station.state?.sessionId);
const part = ref<'events' | 'markers' | 'captures' | 'settings'>('events');
const parts = computed(() => ({
  events: `Alarms and fades (${opened.value?.events.length})`,
  markers: `Markers (${opened.value?.markers.length})`,
  captures: 'Captures',
  settings: 'Settings',
}));
const editing = ref(false);
const deletion = shallowRef<Deletion | null>(null);
const exporting = shallowRef<(Stretch & { title: string }) | null>(null);

function whole(): Stretch & { title: string } {
  const { fromMs, toMs } = periodOf(session.value!);
  return {
    title: titleOf(session.value!),
    fromMs,
    toMs: isRunning.value ? Math.max(toMs, station.state!.nowMs) : toMs,
  };
}

function askToDelete(): void {
  void notices.attempt(async () => (deletion.value = await station.call('session.previewDeletion', { id })));
}
</script>

<template>
  <section class="panel stack" aria-label="Chosen session">
    <template v-if="opened && session">
      <div class="row">
        <h2 class="grow">{{ titleOf(session) }}</h2>
        <button type="button" :disabled="!station.mayOperate" @click="editing = true">
          {{ session.name ? 'Edit' : 'Name it' }}
        </button>
        <button type="button" :disabled="!station.mayOperate" @click="askToDelete">Delete</button>
        <button
          type="button"
          aria-label="Replay the session"
          @click="replay.open({ ...whole(), archiveId: null })"
        >
          Replay
        </button>
        <button type="button" aria-label="Export the session" @click="exporting = whole()">Export</button>
      </div>
      <div>
        <p>
          {{
            isRunning && station.reachable
              ? `Running since ${formatUtcDateTime(session.startMs)} UTC`
              : formatStretch(session.startMs, session.endMs)
          }}
          · {{ formatDuration(session.endMs - session.startMs) }}
          <span v-if="session.simulated" class="simulated"> · Simulated</span>
        </p>
        <p class="muted small">
          {{ session.isRun ? '' : 'Cut out of the log.' }}
          {{
            session.name
              ? `Named, so its data is never pruned. Its id is ${id}.`
              : 'It has no name, so its data is pruned in time. Name it to keep it.'
          }}
        </p>
      </div>
      <dl>
        <div v-for="field in PARTICULARS" :key="field">
          <dt class="muted small">{{ FIELD_LABELS[field] }}</dt>
          <dd>{{ session[field] || NO_VALUE }}</dd>
        </div>
        <div v-if="session.notes" class="notes">
          <dt class="muted small">Notes</dt>
          <dd class="scroll">{{ session.notes }}</dd>
        </div>
      </dl>
      <div class="row parts">
        <ChoiceButtons v-model="part" label="Part of the session" :choices="parts" />
        <span v-if="within && part !== 'settings'" class="muted small"
          >On {{ formatUtcDay(within.fromMs) }} only</span
        >
      </div>
      <SessionEvents
        v-if="part === 'events'"
        class="grow"
        :events="opened.events"
        @export="exporting = $event"
      />
      <SessionMarkers
        v-else-if="part === 'markers'"
        class="grow"
        :session="session"
        :markers="opened.markers"
        :is-running="isRunning"
        :within="within"
      />
      <KeptCaptures
        v-else-if="part === 'captures'"
        bare
        :archive-id="null"
        :from-ms="(within ?? whole()).fromMs"
        :to-ms="(within ?? whole()).toMs"
      >
        <template #empty
          ><p class="muted">No I/Q capture was kept. Choose Keep on the Scope screen.</p></template
        >
      </KeptCaptures>
      <SessionSettings v-else :id="id" class="grow" />
      <p v-if="opened.hasMore && (part === 'events' || part === 'markers')" class="muted small">
        Only the latest {{ MAX_LISTED_EVENTS }} of each kind are listed. Choose a day or cut out a time range
        for the others.
      </p>
      <SessionDialog v-if="editing" purpose="edit" :session="session" @close="editing = false" />
    </template>
    <DeleteDialog v-if="deletion" :deletion="deletion" @close="deletion = null" />
    <ExportDialog v-if="exporting" :source="{ sessionId: id }" v-bind="exporting" @close="exporting = null" />
  </section>
</template>

<style scoped>
h2 {
  font-size: 1.25rem;
}

h2,
dd {
  overflow-wrap: anywhere;
}

dl {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 0.4rem 1rem;
}

.notes {
  grid-column: 1 / -1;
}

.notes dd {
  max-height: 5.4rem;
  white-space: pre-wrap;
}

.parts {
  padding-top: 0.6rem;
  border-top: 1px solid var(--line);
}

.simulated {
  color: var(--simulated);
}
</style>
