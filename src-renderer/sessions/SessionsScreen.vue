<script setup lang="ts">
import type { Stretch } from '@shared/api/session-commands';
import { titleOf } from '@shared/sessions/session';
import { DAY_MS } from '@shared/time/durations';
import { computed, ref, watch } from 'vue';
import { useStation } from '../station/station-store';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';
import ArchiveList from './archives/ArchiveList.vue';
import { chosenId, day, searchText } from './session-choice';
import SessionDialog from './SessionDialog.vue';
import SessionList from './SessionList.vue';
import SessionView from './SessionView.vue';
import StorageView from './storage/StorageView.vue';
import { useSessionQuery } from './use-session-query';

const TABS = { sessions: 'Sessions', storage: 'Storage' };

const station = useStation();
const notices = useNotices();
const tab = ref<keyof typeof TABS>('sessions');
const making = ref<'start' | 'cut' | null>(null);
const ending = ref<{ id: string; name: string } | null>(null);
const running = useSessionQuery(
  () => '',
  () => station.call('session.running', {}),
  3000,
);
const within = computed<Stretch | null>(() => {
  const fromMs = Date.parse(day.value);
  return fromMs >= 0 ? { fromMs, toMs: fromMs + DAY_MS - 1 } : null;
});

function show(id: string): void {
  [searchText.value, day.value, chosenId.value] = ['', '', id];
}

function end(runningId: string): void {
  ending.value = null;
  show(runningId);
  void notices.attempt(
    () => station.call('session.end', { runningId }),
    'The session has ended. Logging goes on.',
  );
}

watch(
  () => station.state?.kind,
  () => (chosenId.value = null),
);
</script>

<template>
  <div class="stack compact">
    <div class="panel row screen-bar">
      <ChoiceButtons v-model="tab" label="View" :choices="TABS" />
      <template v-if="tab === 'sessions'">
        <p class="muted ellipsis grow">Logging is always on. Name a session, and its data is never pruned.</p>
        <button type="button" :disabled="!station.mayOperate" @click="making = 'cut'">
          New from a time range
        </button>
        <button type="button" :disabled="!station.mayOperate || !running" @click="ending = running ?? null">
          End session
        </button>
        <button type="button" class="primary" :disabled="!station.mayOperate" @click="making = 'start'">
          Start a session
        </button>
      </template>
    </div>
    <StorageView v-if="tab === 'storage'" class="grow" />
    <div v-else class="grow columns">
      <div class="stack">
        <SessionList class="grow" :within="within" />
        <div class="stack archives"><ArchiveList class="scroll" /></div>
      </div>
      <SessionView
        v-if="chosenId !== null"
        :id="chosenId"
        :key="chosenId"
        :within="within"
        @gone="chosenId = null"
      />
      <p v-else class="panel muted">Choose a session to see its alarms, fades, markers and settings.</p>
    </div>
    <SessionDialog
      v-if="making"
      :purpose="making"
      :session="running ?? undefined"
      @made="show"
      @close="making = null"
    />
    <ModalDialog
      v-if="ending"
      :title="`End “${titleOf(ending)}”?`"
      action="End"
      @confirm="end(ending.id)"
      @cancel="ending = null"
    >
      <p>It ends now. Monitoring and logging go on without a break, in a new session that has no name.</p>
    </ModalDialog>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
  gap: 0.6rem;
}

.archives {
  flex: none;
  max-height: 35%;
}
</style>
