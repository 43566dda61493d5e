<script setup lang="ts">
import type { Stretch } from '@shared/api/session-commands';
import { periodOf, titleOf, type Marker, type SessionDetails } from '@shared/sessions/session';
import { formatUtcDateTime } from '@shared/units/format';
import { shallowRef } from 'vue';
import { useStation } from '../station/station-store';
import { useReplay } from '../stills/replay-store';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';
import RemoveButton from '../ui/RemoveButton.vue';
import MarkerDialog from './MarkerDialog.vue';
import { refreshSessions } from './use-session-query';

const { session, isRunning, within } = defineProps<{
  session: SessionDetails;
  markers: Marker[];
  isRunning: boolean;
  within: Stretch | null;
}>();

const station = useStation();
const replay = useReplay();
const notices = useNotices();
const editing = shallowRef<{ seen: Marker | null; timeMs: number | null } | null>(null);
const removing = shallowRef<Marker | null>(null);

function add(): void {
  editing.value = { seen: null, timeMs: isRunning ? station.state!.nowMs : null };
}

async function remove(seen: Marker): Promise<void> {
  removing.value = null;
  await notices.attempt(() => station.call('session.removeMarker', { station: station.state!.kind, seen }));
  refreshSessions();
}

function replayFrom(atMs: number): void {
  replay.open({ title: titleOf(session), archiveId: null, ...periodOf(session), atMs });
}
</script>

<template>
  <div class="stack">
    <div v-if="markers.length > 0" class="scroll">
      <table aria-label="Markers">
        <thead>
          <tr>
            <th>Time, UTC</th>
            <th>What happened</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="marker in markers" :key="marker.id">
            <td>{{ formatUtcDateTime(marker.timeMs) }}</td>
            <td class="prose">
              {{ marker.text }} <span v-if="marker.by" class="muted small">by {{ marker.by }}</span>
            </td>
            <td>
              <span class="row">
                <button type="button" @click="replayFrom(marker.timeMs)">Replay</button>
                <button
                  type="button"
                  :disabled="!station.mayOperate"
                  @click="editing = { seen: marker, timeMs: marker.timeMs }"
                >
                  Edit
                </button>
                <RemoveButton
                  :name="marker.text"
                  :disabled="!station.mayOperate"
                  @click="removing = marker"
                />
              </span>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="muted">
      No markers. They note a moment, such as “On air”, and show in replays and exports.
    </p>
    <div><button type="button" :disabled="!station.mayOperate" @click="add">Add a marker</button></div>
    <MarkerDialog
      v-if="editing"
      v-bind="editing"
      :session="session"
      :is-running="isRunning"
      :within="within"
      @close="editing = null"
    />
    <ModalDialog
      v-if="removing"
      title="Remove this marker?"
      action="Remove"
      @confirm="remove(removing)"
      @cancel="removing = null"
    >
      <p class="prose">{{ formatUtcDateTime(removing.timeMs) }} UTC: {{ removing.text }}</p>
    </ModalDialog>
  </div>
</template>
