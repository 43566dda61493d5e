<script setup lang="ts">
import { SCENARIO_LABELS, type ScenarioName } from '@shared/instruments/scenarios';
import { ref, watch } from 'vue';
import { useStation } from '../station/station-store';
import { useNotices } from '../ui/notices';

const { scenario } = defineProps<{ scenario: ScenarioName | null }>();
const station = useStation();
const notices = useNotices();

const chosen = ref(scenario);
watch(
  () => scenario,
  (now) => (chosen.value = now),
);

async function changeScenario(): Promise<void> {
  const wanted = chosen.value;
  if (wanted && !(await notices.attempt(() => station.call('demo.setScenario', { scenario: wanted })))) {
    chosen.value = scenario;
  }
}

async function leaveDemo(): Promise<void> {
  if (await notices.attempt(() => station.call('station.switch', { kind: 'own' }))) location.hash = 'setup';
}
</script>

<template>
  <div class="row bar">
    <strong>Simulated</strong>
    <template v-if="scenario">
      <span>This is a demo station. Nothing here is measured.</span>
      <label class="row push">
        Scenario
        <select v-model="chosen" :disabled="!station.isOperator" @change="changeScenario">
          <option v-for="(label, name) in SCENARIO_LABELS" :key="name" :value="name">{{ label }}</option>
        </select>
      </label>
      <button v-if="station.isOperator" type="button" class="primary" @click="leaveDemo">
        Connect a real analyzer
      </button>
    </template>
    <span v-else
      >An analyzer of this station is the simulator. Its readings are kept apart from measured ones.</span
    >
  </div>
</template>

<style scoped>
.bar {
  gap: 0.8rem;
  height: 2.5rem;
  padding: 0 0.7rem 0 1rem;
  border-bottom: 1px solid var(--line);
  background: var(--simulated-wash);
  color: var(--simulated);
}

select,
button {
  min-height: 1.85rem;
  padding-block: 0;
}

select {
  color: var(--text);
}
</style>
