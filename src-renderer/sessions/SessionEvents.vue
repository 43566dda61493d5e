<script setup lang="ts">
import type { SessionEvent, Stretch } from '@shared/api/session-commands';
import { describeDepth } from '@shared/fade/rules';
import { formatDuration, formatUtcDateTime } from '@shared/units/format';
import { useStation } from '../station/station-store';
import { useReplay } from '../stills/replay-store';
import { stretchAround } from '../stills/stretch-around';
import StatusText from '../ui/StatusText.vue';

defineProps<{ events: SessionEvent[] }>();
const emit = defineEmits<{ export: [stretch: Stretch & { title: string }] }>();

const KINDS = { critical: 'Critical', warning: 'Warning' };

const station = useStation();
const replay = useReplay();

function stretchOf({ title, startMs, endMs }: SessionEvent): Stretch & { title: string } {
  return { title, ...stretchAround(startMs, endMs, station.state!.nowMs) };
}

function replayEvent(event: SessionEvent): void {
  replay.open({ ...stretchOf(event), archiveId: null, atMs: event.atMs, jobId: event.jobId ?? undefined });
}
</script>

<template>
  <div class="scroll">
    <p v-if="events.length === 0" class="muted">No alarm stood and no fade was seen in this time.</p>
    <table v-else aria-label="Alarms and fades">
      <thead>
        <tr>
          <th>Began, UTC</th>
          <th>Kind</th>
          <th>What</th>
          <th class="number">Lasted</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="event in events" :key="event.key">
          <td>{{ formatUtcDateTime(event.startMs) }}</td>
          <td>
            <template v-if="event.kind === 'fade'">Fade</template>
            <StatusText v-else :tone="event.kind">{{ KINDS[event.kind] }}</StatusText>
          </td>
          <td class="prose">
            {{ event.title
            }}<template v-if="event.depth"
              >, <strong>{{ describeDepth(event.depth) }}</strong></template
            >
          </td>
          <td class="number">
            {{ event.endMs === null ? 'Not over' : formatDuration(event.endMs - event.startMs) }}
          </td>
          <td>
            <span class="row">
              <button type="button" @click="replayEvent(event)">Replay</button>
              <button type="button" @click="emit('export', stretchOf(event))">Export</button>
            </span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
