<script setup lang="ts">
import { formatDuration, formatUtcTime } from '@shared/units/format';
import { computed } from 'vue';
import RotatorBar from '../align/pattern/RotatorBar.vue';
import PausedBar from '../shell/PausedBar.vue';
import { summariseLinks } from '../shell/link-summary';
import { useStation } from '../station/station-store';
import AppIcon from '../ui/AppIcon.vue';
import StatusText from '../ui/StatusText.vue';
import { detailOf } from './alarm-words';
import { useAnnunciator } from './annunciator-store';
import SoundButton from './SoundButton.vue';
import WallReadings from './WallReadings.vue';

/** More would not be read from across a room. */
const SHOWN_ALARMS = 3;

const station = useStation();
const annunciator = useAnnunciator();
const active = computed(() => annunciator.summary.active);
const links = computed(() => summariseLinks(station.state?.links ?? [], station.jobs));
const nowMs = computed(() => (station.state?.nowMs ?? 0) + station.silenceMs);
const others = computed(() => {
  const { returned, shelved } = annunciator.summary;
  const counts = {
    'more active': active.value.length - SHOWN_ALARMS,
    'returned, to acknowledge': returned,
    shelved,
  };
  return Object.entries(counts)
    .flatMap(([what, count]) => (count > 0 ? [`${count} ${what}`] : []))
    .join(' · ');
});
</script>

<template>
  <div class="stack wall">
    <RotatorBar />
    <PausedBar />
    <header class="row">
      <h1 class="ellipsis">{{ station.setup?.value.site.name || 'Clearsky' }}</h1>
      <strong v-if="station.state?.simulated" class="simulated">Simulated</strong>
      <span class="row push controls"
        ><SoundButton /><a class="button" href="#alarms">Leave the wall view</a></span
      >
      <time v-if="station.state">{{ formatUtcTime(nowMs) }} <span class="muted unit">UTC</span></time>
    </header>

    <main class="stack grow">
      <div class="stack grow" role="status">
        <div v-if="station.reachable === false" class="slab lone is-critical calling">
          <AppIcon name="critical" />No contact with the station
        </div>
        <template v-else-if="active.length > 0">
          <div
            v-for="alarm in active.slice(0, SHOWN_ALARMS)"
            :key="alarm.id"
            class="slab"
            :class="[`is-${alarm.severity}`, { calling: !alarm.acknowledgement, lone: active.length === 1 }]"
          >
            <AppIcon :name="alarm.severity" />
            <div class="grow">
              <p class="title">{{ alarm.title }}</p>
              <p v-if="active.length === 1" class="detail">{{ detailOf(alarm) }}</p>
              <p class="since ellipsis">
                For {{ formatDuration(nowMs - alarm.sinceMs) }} ·
                {{
                  alarm.acknowledgement ? `acknowledged by ${alarm.acknowledgement.by}` : 'not acknowledged'
                }}
              </p>
            </div>
          </div>
        </template>
        <div v-else-if="station.jobs.length === 0" class="slab lone calm muted">
          <AppIcon name="idle" />Nothing is monitored
        </div>
        <div v-else-if="links.tone !== 'good'" class="slab lone calm warning">
          <AppIcon name="warning" />{{ links.text }}
        </div>
        <div v-else class="slab lone calm good"><AppIcon name="good" />No alarms</div>
      </div>
      <WallReadings />
      <div v-if="station.reachable" class="row foot">
        <StatusText :tone="links.tone">{{ links.text }}</StatusText>
        <span v-if="links.sweepAge" class="muted">last sweep {{ links.sweepAge }}</span>
        <StatusText v-if="station.state?.loggingProblem" tone="critical">Not logging</StatusText>
        <StatusText v-else-if="station.jobs.length > 0" tone="good">Logging</StatusText>
        <span class="push">{{ others }}</span>
      </div>
    </main>
  </div>
</template>

<style scoped>
.wall {
  height: 100vh;
  padding: 1rem 1.4rem;
  overflow: hidden;
}

header {
  gap: 1.5rem;
}

h1,
time {
  font-size: 2.8rem;
  font-weight: 650;
  white-space: nowrap;
}

.unit {
  font-size: 1.4rem;
}

.simulated {
  padding: 0.2rem 1rem;
  border-radius: 0.5rem;
  background: var(--simulated-wash);
  color: var(--simulated);
  font-size: 2rem;
}

.controls {
  flex: none;
}

.slab {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 0.5em;
  min-height: 0;
  padding: 0 2rem;
  overflow: hidden;
  border: 0.25rem solid currentColor;
  border-radius: 0.8rem;
  font-size: 3.2rem;
  font-weight: 700;
  line-height: 1.12;
}

.lone {
  font-size: 5.4rem;
}

.calm {
  justify-content: center;
  border-color: var(--line);
  background: var(--panel);
  font-size: 7rem;
  text-align: center;
}

.is-critical {
  background: var(--critical-wash);
  color: var(--critical);
}

.is-warning {
  background: var(--warning-wash);
  color: var(--warning);
}

/* Solid until someone has acknowledged it, then outlined. */
.is-critical.calling {
  border-color: transparent;
  background: var(--critical-solid);
  color: var(--on-critical);
}

.is-warning.calling {
  border-color: transparent;
  background: var(--warning-solid);
  color: var(--on-warning);
}

.slab:not(.lone) .title {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.detail {
  display: -webkit-box;
  margin-block: 0.45em 0.6em;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
  font-size: 0.44em;
  font-weight: 500;
  line-height: 1.25;
}

.since {
  margin-top: 0.2em;
  font-size: 0.55em;
  font-weight: 500;
}

.foot {
  gap: 1.5rem;
  font-size: 1.7rem;
}
</style>
