<script setup lang="ts">
import { formatDuration, formatUtcTime } from '@shared/units/format';
import { computed, watchEffect } from 'vue';
import { useAnnunciator } from '../alarms/annunciator-store';
import SoundButton from '../alarms/SoundButton.vue';
import MarkButton from '../sessions/MarkButton.vue';
import { useSessionQuery } from '../sessions/use-session-query';
import { useStation } from '../station/station-store';
import AppIcon from '../ui/AppIcon.vue';
import StatusText from '../ui/StatusText.vue';
import { summariseLinks } from './link-summary';

const station = useStation();
const annunciator = useAnnunciator();
const alarms = computed(() => annunciator.summary.active);
const worst = computed(() => alarms.value[0]);
const links = computed(() => summariseLinks(station.state?.links ?? [], station.liveJobs));
const siteName = computed(() => station.setup?.value.site.name || 'Clearsky');
const session = useSessionQuery(
  () => '',
  () => station.call('session.running', {}),
  5000,
);

watchEffect(() => {
  const trouble = station.reachable === false ? 'No contact' : worst.value?.title;
  document.title = trouble ? `${trouble} – Clearsky` : 'Clearsky';
});
</script>

<template>
  <div class="row bar">
    <strong class="site ellipsis">{{ siteName }}</strong>
    <div class="row" role="status" data-testid="worst-alarm">
      <span v-if="station.reachable === false" class="row alarm critical calling">
        <AppIcon name="critical" />No contact with the station. Nothing on this screen is live.
      </span>
      <a
        v-else-if="worst"
        class="row alarm"
        :class="[worst.severity, { calling: annunciator.summary.calling.length > 0 }]"
        href="#alarms"
      >
        <AppIcon :name="worst.severity" /><span class="ellipsis">{{ worst.title }}</span>
        <span v-if="alarms.length > 1" class="more">+{{ alarms.length - 1 }} more</span>
      </a>
      <StatusText v-else-if="station.liveJobs.length > 0" tone="good">No alarms</StatusText>
    </div>
    <a v-if="annunciator.summary.returned > 0" class="small" href="#alarms"
      >{{ annunciator.summary.returned }} returned</a
    >
    <a v-if="annunciator.summary.shelved > 0" class="small" href="#alarms"
      >{{ annunciator.summary.shelved }} shelved</a
    >
    <span><SoundButton /></span>
    <span class="spare">
      <span v-if="session?.name && station.reachable" class="muted" data-testid="session-name">{{
        session.name
      }}</span>
    </span>
    <MarkButton v-if="station.isOperator && station.state" />

    <template v-if="station.state && station.reachable">
      <span class="row" data-testid="link-status">
        <StatusText :tone="links.tone">{{ links.text }}</StatusText>
        <span v-if="links.sweepAge" class="muted">last sweep {{ links.sweepAge }}</span>
      </span>
      <StatusText v-if="station.state.loggingProblem" tone="critical">Not logging</StatusText>
      <StatusText v-else-if="station.liveJobs.length > 0" tone="good">Logging</StatusText>
      <StatusText v-else tone="idle">Nothing to log</StatusText>
    </template>
    <span v-else-if="station.state" class="muted"
      >Reconnecting, silent for {{ formatDuration(station.silenceMs) }}</span
    >
    <time v-if="station.state" class="clock">
      {{ formatUtcTime(station.state.nowMs + station.silenceMs) }} <span class="muted small">UTC</span>
    </time>
  </div>
</template>

<style scoped>
.bar {
  gap: 1rem;
  height: 3.1rem;
  padding: 0 1rem;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  white-space: nowrap;
}

.site {
  max-width: 14rem;
}

.alarm {
  gap: 0.45rem;
  padding: 0.35rem 0.75rem;
  border-radius: 0.4rem;
  font-weight: 600;
  text-decoration: none;
  box-shadow: inset 0 0 0 1px currentColor;
}

.alarm.critical {
  background: var(--critical-wash);
}

.alarm.warning {
  background: var(--warning-wash);
}

/* Solid until someone has acknowledged it, then outlined. */
.alarm.calling {
  background: var(--warning-solid);
  box-shadow: none;
  color: var(--on-warning);
}

.alarm.critical.calling {
  background: var(--critical-solid);
  color: var(--on-critical);
}

/* Takes only the room that is left. A name that does not fit whole wraps out of sight. */
.spare {
  display: flex;
  flex: 1 1 0;
  flex-wrap: wrap;
  justify-content: end;
  height: 1lh;
  margin-left: -1rem;
  overflow: hidden;
}

.spare::before {
  width: 1rem;
  height: 1lh;
  content: '';
}

.bar > :not([role='status'], .spare) {
  flex: none;
}

.more {
  font-weight: 400;
}

.clock {
  font-size: 1.2rem;
  font-weight: 600;
}
</style>
