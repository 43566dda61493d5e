<script setup lang="ts">
import { formatUtcDateTime } from '@shared/units/format';
import { useStation } from '../station/station-store';
import { useSessionQuery } from './use-session-query';

const { id } = defineProps<{ id: string }>();

const station = useStation();
const settings = useSessionQuery(
  () => `${station.setup?.revision} ${station.plans?.revision} ${station.policy?.revision}`,
  () => station.call('session.settings', { id }),
  30_000,
);
</script>

<template>
  <div class="scroll" tabindex="0" role="group" aria-label="Settings that applied">
    <template v-if="settings">
      <h3>Changes during the session</h3>
      <p v-if="settings.changes.length === 0" class="muted small">None.</p>
      <ul class="small changes">
        <li v-for="(change, index) in settings.changes" :key="index">
          <time class="muted">{{ formatUtcDateTime(change.timeMs) }} UTC</time>{{ change.text }}
        </li>
      </ul>
      <h3 class="start">At the start</h3>
      <p v-if="settings.applied.length === 0" class="muted small">No set-up had been saved.</p>
      <div class="groups small">
        <section v-for="{ heading, lines } in settings.applied" :key="heading">
          <strong>{{ heading }}</strong>
          <ul>
            <li v-for="line in lines" :key="line">{{ line }}</li>
          </ul>
        </section>
      </div>
    </template>
  </div>
</template>

<style scoped>
li {
  overflow-wrap: anywhere;
}

.changes li {
  display: flex;
  gap: 0.8rem;
  margin-top: 0.2rem;
}

time {
  white-space: nowrap;
}

.start {
  margin: 0.8rem 0 0.3rem;
}

.groups {
  columns: 15rem;
}

section {
  padding-bottom: 0.7rem;
  break-inside: avoid;
}
</style>
