<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { useStation } from '../station/station-store';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import StatusText from '../ui/StatusText.vue';
import { canBeAcknowledged } from './alarm-words';
import AlarmDetails from './AlarmDetails.vue';
import AlarmJournal from './AlarmJournal.vue';
import AlarmRules from './AlarmRules.vue';
import AlarmTable from './AlarmTable.vue';
import { useAnnunciator } from './annunciator-store';
import SignDialog, { type Signing } from './SignDialog.vue';

const station = useStation();
const annunciator = useAnnunciator();
const alarms = computed(() => station.state?.alarms ?? []);
const waiting = computed(() => alarms.value.filter(canBeAcknowledged));

const view = ref<'current' | 'journal' | 'rules'>('current');
const views = computed(() => ({
  current: `Current ${alarms.value.length}`,
  journal: 'Journal',
  rules: 'Rules',
}));
const signing = shallowRef<Signing | null>(null);

/** Once shown, an alarm stays shown: a new one must not slip under a click that was meant for it. */
const selectedId = ref<number | null>(null);
watch(
  () => station.state?.kind,
  () => (selectedId.value = null),
);
watch(
  () => alarms.value[0]?.id,
  (worstId) => (selectedId.value ??= worstId ?? null),
  { immediate: true },
);
</script>

<template>
  <div class="stack">
    <div class="panel row screen-bar compact">
      <ChoiceButtons v-model="view" label="View" :choices="views" />
      <button
        v-if="station.mayOperate"
        type="button"
        :disabled="waiting.length === 0"
        @click="signing = { action: 'Acknowledge', alarms: waiting }"
      >
        Acknowledge all
      </button>
      <label class="check push"
        ><input v-model="annunciator.sound" type="checkbox" true-value="on" false-value="off" />Sound on this
        screen</label
      >
      <button type="button" @click="annunciator.testSound()">Test sound</button>
      <button v-if="annunciator.notifications === 'default'" type="button" @click="annunciator.askToNotify()">
        Allow notifications
      </button>
      <a class="button" href="#wall">Wall view</a>
    </div>

    <section v-if="view === 'rules' && station.policy" class="panel stack grow"><AlarmRules /></section>
    <div v-else class="grow panes">
      <section class="panel stack">
        <AlarmJournal v-if="view === 'journal'" v-model="selectedId" />
        <div v-else-if="alarms.length > 0" class="scroll">
          <AlarmTable v-model="selectedId" label="Current alarms" :alarms="alarms" />
        </div>
        <p v-else-if="!station.reachable" class="none muted">
          There was no alarm when the station was last heard.
        </p>
        <p v-else-if="station.jobs.length === 0" class="none muted">
          Nothing is being monitored. Add an analyzer in <a href="#setup">Setup</a>.
        </p>
        <StatusText v-else class="none" tone="good"
          >Nothing needs attention. Past alarms are in the journal.</StatusText
        >
      </section>
      <AlarmDetails
        v-if="selectedId !== null"
        :key="selectedId"
        :alarm-id="selectedId"
        @sign="signing = $event"
      />
      <section v-else-if="view === 'journal'" class="panel stack">
        <p class="none muted">Choose an alarm to see its figures and spectra.</p>
      </section>
    </div>
    <SignDialog v-if="signing" :signing="signing" @close="signing = null" />
  </div>
</template>

<style scoped>
.panes {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 32rem;
  gap: 0.7rem;
}

.panes > :only-child {
  grid-column: span 2;
}

.none {
  margin: auto;
}
</style>
