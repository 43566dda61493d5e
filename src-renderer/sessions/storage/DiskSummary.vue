<script setup lang="ts">
import type { StorageReport } from '@shared/api/storage-commands';
import { formatBytes, levelOff, type Retention, type StorageUse } from '@shared/history/retention';
import { NO_VALUE } from '@shared/units/format';
import { computed } from 'vue';
import StatusText from '../../ui/StatusText.vue';
import { KIND_LOOKS } from './kinds';

const { report, retention } = defineProps<{ report: StorageReport; retention: Retention }>();

const level = computed(() => report.use && levelOff(report.use, retention));
const figures = computed(() => {
  const { usedBytes, use, freeDiskBytes } = report;
  const perDay = use?.bytesPerDay && Object.values(use.bytesPerDay).reduce((sum, each) => sum + each);
  // An empty history is all tables' first pages, which the estimate leaves out.
  const levelBytes = level.value ? Math.max(level.value.bytes, perDay === 0 ? usedBytes : 0) : undefined;
  return {
    'History now': formatBytes(usedBytes),
    'Growth a day': typeof perDay === 'number' ? formatBytes(perDay) : 'Measuring…',
    'Levels off at':
      levelBytes === undefined ? NO_VALUE : levelBytes === Infinity ? 'Never' : formatBytes(levelBytes),
    'Free on the disk': freeDiskBytes === null ? NO_VALUE : formatBytes(freeDiskBytes),
  };
});
const outgrowsDisk = computed(
  () =>
    (level.value?.bytes ?? 0) > report.usedBytes + report.reusableBytes + (report.freeDiskBytes ?? Infinity),
);
const parts = computed(() =>
  Object.entries(KIND_LOOKS).map(([kind, { colour }]) => ({
    background: colour,
    flexGrow: report.use?.bytes[kind as keyof StorageUse['bytes']] ?? 0,
  })),
);
</script>

<template>
  <dl>
    <div v-for="(value, label) in figures" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd class="figure">{{ value }}</dd>
    </div>
  </dl>
  <div class="bar" aria-hidden="true">
    <span v-for="part in parts" :key="part.background" :style="part" />
  </div>
  <StatusText v-if="report.overLimit" tone="warning">
    Over the limit: all that is left is protected or recent. Raise the limit, or export and delete named
    sessions.
  </StatusText>
  <StatusText v-else-if="outgrowsDisk" tone="warning">
    The disk will fill before the history levels off. Lower the size limit or the ages.
  </StatusText>
  <p v-else-if="level?.byLimit" class="muted">
    At this pace the size limit will remove data before these ages.
  </p>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  margin: 0;
}

dd {
  margin: 0;
  font-size: 1.7rem;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}

.bar {
  display: flex;
  flex: none;
  gap: 2px;
  height: 0.7rem;
  overflow: hidden;
  border-radius: 0.2rem;
  background: var(--raised);
}
</style>
