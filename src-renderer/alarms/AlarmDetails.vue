<script setup lang="ts">
import { stateOf } from '@shared/alarms/alarm';
import { formatUtcDateTime } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import { useQuery } from '../station/use-query';
import ReplayButton from '../stills/ReplayButton.vue';
import StatusText from '../ui/StatusText.vue';
import { canBeAcknowledged, detailOf, EVENT_NAMES, SEVERITY_NAMES, STATE_NAMES, toneOf } from './alarm-words';
import AlarmSpectra from './AlarmSpectra.vue';
import type { Signing } from './SignDialog.vue';

const { alarmId } = defineProps<{ alarmId: number }>();
const emit = defineEmits<{ sign: [signing: Signing] }>();

const station = useStation();
const record = useQuery(
  () => String(alarmId),
  () => station.call('alarm.record', { id: alarmId }),
  () => 1000,
);
const open = computed(() => station.state?.alarms.find(({ id }) => id === alarmId));
const alarm = computed(() => open.value ?? record.value?.alarm);
const sign = (action: Signing['action']): void => emit('sign', { action, alarms: [open.value!] });
</script>

<template>
  <section class="panel stack scroll" aria-label="Selected alarm" tabindex="0">
    <template v-if="alarm">
      <div>
        <h2>{{ alarm.title }}</h2>
        <StatusText :tone="toneOf(alarm)">
          {{ SEVERITY_NAMES[alarm.severity] }}. {{ STATE_NAMES[stateOf(alarm)] }}
          <template v-if="alarm.shelf">until {{ formatUtcDateTime(alarm.shelf.untilMs) }} UTC</template>
          <template v-else-if="alarm.suppressedBy">by “{{ alarm.suppressedBy }}”</template>
        </StatusText>
      </div>
      <p>{{ detailOf(alarm) }}</p>
      <p><span class="muted">What to check:</span> {{ alarm.advice }}</p>
      <details v-if="alarm.members.length > 0">
        <summary>
          {{ alarm.returnedMs === null ? 'It stands' : 'At its end it stood' }} for
          {{ alarm.members.length === 1 ? 'one fault' : `${alarm.members.length} faults` }}
        </summary>
        <ul class="small muted">
          <li v-for="member in alarm.members" :key="member.key">{{ member.title }}</li>
        </ul>
      </details>
      <div v-if="open && station.mayOperate" class="row">
        <button v-if="canBeAcknowledged(open)" type="button" class="primary" @click="sign('Acknowledge')">
          Acknowledge
        </button>
        <button v-if="open.shelf" type="button" @click="sign('Unshelve')">Unshelve</button>
        <button v-else type="button" @click="sign('Shelve')">Shelve</button>
      </div>
      <AlarmSpectra :alarm-id="alarmId" :focus="alarm.focus" />
      <div class="row compact">
        <ReplayButton
          :title="alarm.title"
          :start-ms="alarm.sinceMs"
          :end-ms="alarm.returnedMs"
          :at-ms="alarm.raisedMs"
          :job-id="alarm.sourceId.includes('/') ? alarm.sourceId : undefined"
        />
      </div>
      <ul class="small steps" aria-label="What happened">
        <li>
          <time class="muted">{{ formatUtcDateTime(alarm.sinceMs) }}</time><span>First seen</span>
        </li>
        <li v-for="({ type, timeMs, detail, signature }, index) in record?.steps" :key="index">
          <time class="muted">{{ formatUtcDateTime(timeMs) }}</time>
          <span v-if="signature"
            >{{ EVENT_NAMES[type] }} by {{ signature.by }}{{ signature.note && `: ${signature.note}` }}</span
          >
          <span v-else-if="type === 'raised' || type === 'escalated'"
            >{{ EVENT_NAMES[type] }}: {{ detail }}</span
          >
          <span v-else>{{ EVENT_NAMES[type] }}</span>
        </li>
      </ul>
    </template>
  </section>
</template>

<style scoped>
h2 {
  margin-bottom: 0.2rem;
  font-size: 1.15rem;
}

section {
  overflow-wrap: anywhere;
}

summary {
  cursor: pointer;
}

.steps {
  padding-top: 0.5rem;
  border-top: 1px solid var(--line);
}

.steps li {
  display: flex;
  gap: 0.8rem;
}

time {
  flex: none;
}
</style>
