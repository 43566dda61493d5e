<script setup lang="ts">
import type { StoredLevelLog } from '@shared/api/level-log-commands';
import { DATE_ORDERS, fadeThresholdField, type LevelLogOptions } from '@shared/level-log/level-log';
import { parseQuantity } from '@shared/units/parse';
import { computed, ref, watchEffect } from 'vue';
import { useStation } from '../../station/station-store';
import { useLevelLogs } from './level-logs-store';

const { log } = defineProps<{ log: StoredLevelLog }>();
const station = useStation();
const logs = useLevelLogs();

const column = ref('');
const dateOrder = ref<LevelLogOptions['dateOrder']>();
const threshold = ref('');
// Not disabled while the log is read, which would take the keyboard's focus away.
const locked = computed(() => !station.mayOperate);

// Also after a choice that failed or was cancelled, so that the fields describe what is shown.
watchEffect(() => {
  if (logs.task) return;
  column.value = log.report.column;
  dateOrder.value = log.report.dateOrder ?? undefined;
  threshold.value = `${log.report.thresholdDb} dB`;
});

function setThreshold(): void {
  const checked = fadeThresholdField.safeParse(parseQuantity(threshold.value, 'dB'));
  if (checked.success || threshold.value.trim() === '')
    return void logs.reread(log, { thresholdDb: checked.data });
  logs.problem = checked.error.issues[0]!.message;
  threshold.value = `${log.report.thresholdDb} dB`;
}
</script>

<template>
  <label class="row">
    <span class="muted">Column</span>
    <select v-model="column" :disabled="locked" @change="logs.reread(log, { column })">
      <option v-for="name in log.report.columns" :key="name" :value="name">{{ name }}</option>
    </select>
  </label>
  <label v-if="log.report.dateOrder" class="row">
    <span class="muted">Dates</span>
    <select v-model="dateOrder" :disabled="locked" @change="logs.reread(log, { dateOrder })">
      <option v-for="(words, order) in DATE_ORDERS" :key="order" :value="order">{{ words }}</option>
    </select>
  </label>
  <label class="row threshold">
    <span class="muted">Threshold</span>
    <input
      v-model="threshold"
      placeholder="Auto"
      autocomplete="off"
      :disabled="locked"
      @change="setThreshold"
    />
  </label>
</template>

<style scoped>
select {
  min-width: 5rem;
  max-width: 15rem;
  text-overflow: ellipsis;
}

.threshold {
  flex: none;
}

input {
  width: 5.5rem;
}
</style>
