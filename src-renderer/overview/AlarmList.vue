<script setup lang="ts">
import { formatUtcTime } from '@shared/units/format';
import { computed, shallowRef } from 'vue';
import { detailOf } from '../alarms/alarm-words';
import { useAnnunciator } from '../alarms/annunciator-store';
import SignDialog, { type Signing } from '../alarms/SignDialog.vue';
import { useStation } from '../station/station-store';
import StatusText from '../ui/StatusText.vue';

const station = useStation();
const annunciator = useAnnunciator();
const active = computed(() => station.still?.alarms ?? annunciator.summary.active);
const signing = shallowRef<Signing | null>(null);
</script>

<template>
  <section class="panel stack list" aria-label="Alarms">
    <div class="row">
      <h2>{{ station.still ? 'Alarms at that time' : 'Alarms' }}</h2>
      <span v-if="active.length === 0" class="muted">{{ station.still ? 'None.' : 'None is active.' }}</span>
      <a v-if="!station.still?.archiveId" class="push" href="#alarms">Journal and details</a>
    </div>
    <ul v-if="active.length > 0" class="scroll" tabindex="0" aria-label="Active alarms">
      <li v-for="alarm in active" :key="alarm.id" class="row compact" :class="`is-${alarm.severity}`">
        <div class="grow">
          <StatusText :tone="alarm.severity"
            ><strong>{{ alarm.title }}</strong></StatusText
          >
          <p v-if="station.still"><span class="muted">As last logged: </span>{{ alarm.detail }}</p>
          <p v-else>{{ detailOf(alarm) }}</p>
        </div>
        <span class="muted small when">since {{ formatUtcTime(alarm.sinceMs) }} UTC</span>
        <span v-if="alarm.acknowledgement" class="muted small ellipsis signer"
          >acknowledged by {{ alarm.acknowledgement.by }}</span
        >
        <button
          v-else-if="station.mayOperate"
          type="button"
          @click="signing = { action: 'Acknowledge', alarms: [alarm] }"
        >
          Acknowledge
        </button>
      </li>
    </ul>
    <SignDialog v-if="signing" :signing="signing" @close="signing = null" />
  </section>
</template>

<style scoped>
.list {
  flex: 0 0 auto;
  max-height: 40%;
}

li {
  padding: 0.4rem 0.7rem;
  border-radius: 0.4rem;
}

li + li {
  margin-top: 0.4rem;
}

.is-critical {
  background: var(--critical-wash);
}

.is-warning {
  background: var(--warning-wash);
}

li p {
  margin-left: 1.55em;
}

.signer {
  max-width: 16rem;
}

.when {
  white-space: nowrap;
}
</style>
