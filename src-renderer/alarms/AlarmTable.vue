<script setup lang="ts">
import { stateOf, type Alarm } from '@shared/alarms/alarm';
import { formatDuration, formatUtcDateTime } from '@shared/units/format';
import { useStation } from '../station/station-store';
import StatusText from '../ui/StatusText.vue';
import { detailOf, SEVERITY_NAMES, STATE_NAMES, toneOf } from './alarm-words';

defineProps<{ alarms: Alarm[]; label: string }>();
const selectedId = defineModel<number | null>({ required: true });
const station = useStation();

const length = ({ sinceMs, returnedMs }: Alarm): string =>
  formatDuration((returnedMs ?? station.state?.nowMs ?? sinceMs) - sinceMs);
</script>

<template>
  <table :aria-label="label">
    <thead>
      <tr>
        <th class="severity">Severity</th>
        <th>Alarm</th>
        <th class="state">State</th>
        <th class="since">Since, UTC</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="alarm in alarms"
        :key="alarm.id"
        :class="{ calling: stateOf(alarm) === 'unacknowledged' }"
        :aria-current="alarm.id === selectedId || undefined"
        @click="selectedId = alarm.id"
      >
        <td>
          <StatusText :tone="toneOf(alarm)">{{ SEVERITY_NAMES[alarm.severity] }}</StatusText>
        </td>
        <td>
          <button type="button" class="ellipsis">{{ alarm.title }}</button>
          <p class="muted small ellipsis">{{ detailOf(alarm) }}</p>
        </td>
        <td>
          {{ STATE_NAMES[stateOf(alarm)] }}
          <p class="muted small ellipsis">{{ (alarm.shelf ?? alarm.acknowledgement)?.by }}</p>
        </td>
        <td>
          {{ formatUtcDateTime(alarm.sinceMs) }}
          <p class="muted small">{{ alarm.returnedMs === null ? 'for' : 'lasted' }} {{ length(alarm) }}</p>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  table-layout: fixed;
  font-size: 0.95rem;
}

td {
  padding-block: 0.35rem;
  vertical-align: top;
  white-space: normal;
  cursor: pointer;
}

.severity {
  width: 6.4rem;
}

.state {
  width: 9.6rem;
}

.since {
  width: 12.2rem;
}

td button {
  display: block;
  max-width: 100%;
  min-height: 0;
  padding: 0;
  border: 0;
  background: none;
  font-weight: inherit;
}

.calling td:nth-child(-n + 3) {
  font-weight: 650;
}

td:last-child {
  white-space: nowrap;
}

.calling p {
  font-weight: 400;
}

tr[aria-current] {
  background: var(--accent-wash);
}
</style>
