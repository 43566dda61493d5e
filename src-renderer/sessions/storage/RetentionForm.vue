<script setup lang="ts">
import type { StorageReport } from '@shared/api/storage-commands';
import { formatBytes, PRUNABLE_KINDS, retentionSchema, steadyBytes } from '@shared/history/retention';
import { formatUtcDateTime, NO_VALUE } from '@shared/units/format';
import { computed, shallowRef, watch } from 'vue';
import { useStation } from '../../station/station-store';
import { inUnit } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import OperatorFields from '../../ui/forms/OperatorFields.vue';
import SaveBar from '../../ui/forms/SaveBar.vue';
import { useDraft } from '../../ui/forms/use-draft';
import DiskSummary from './DiskSummary.vue';
import { KIND_LOOKS } from './kinds';

const { report } = defineProps<{ report: StorageReport }>();

const DAYS = inUnit('days');
const GIGABYTES = inUnit('GB');

const station = useStation();
/** Every report brings a fresh copy, and the form must follow only real changes. */
const stored = shallowRef(report.retention);
watch(
  () => report.retention,
  (latest) => latest.revision !== stored.value.revision && (stored.value = latest),
);
const draft = useDraft(
  () => stored.value,
  retentionSchema,
  async (edit) => {
    await station.call('storage.saveRetention', edit);
    stored.value = { ...edit, revision: edit.revision + 1 };
  },
);
/** The forecast follows what is typed, as long as that is valid. */
const retention = computed(() => retentionSchema.safeParse(draft.value).data ?? stored.value.value);

const size = (bytes: number | undefined): string =>
  bytes === undefined ? NO_VALUE : bytes === Infinity ? 'No end' : formatBytes(bytes);
const minute = (timeMs: number): string => formatUtcDateTime(timeMs + 1).slice(0, 16);

const rows = computed(() =>
  PRUNABLE_KINDS.map((kind) => {
    const perDay = report.use?.bytesPerDay?.[kind];
    const prunedMs = report.prunedUntilMs[kind];
    return {
      kind,
      ...KIND_LOOKS[kind],
      sizes: [report.use?.bytes[kind], perDay, perDay && steadyBytes(perDay, retention.value.days[kind])].map(
        size,
      ),
      pruned: prunedMs === null ? 'Nothing' : `To ${minute(prunedMs)} UTC`,
    };
  }),
);
</script>

<template>
  <form class="panel stack scroll" aria-label="Retention" novalidate @submit.prevent="draft.save()">
    <h2>Disk space and retention</h2>
    <DiskSummary :report="report" :retention="retention" />
    <table>
      <thead>
        <tr>
          <th>Kind</th>
          <th class="number">On disk</th>
          <th class="number">A day</th>
          <th class="number">At full age</th>
          <th class="removed">Removed so far</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.kind">
          <td><i :style="{ background: row.colour }" />{{ row.label }}</td>
          <td v-for="(text, index) in row.sizes" :key="index" class="number">{{ text }}</td>
          <td class="removed">{{ row.pruned }}</td>
        </tr>
        <tr v-for="kind in ['alarms', 'other'] as const" :key="kind">
          <td><i :style="{ background: KIND_LOOKS[kind].colour }" />{{ KIND_LOOKS[kind].label }}</td>
          <td class="number">{{ size(report.use?.bytes[kind]) }}</td>
          <td colspan="2" />
          <td class="removed muted">Always kept</td>
        </tr>
      </tbody>
    </table>
    <OperatorFields>
      <div class="fields">
        <NumberField
          v-for="{ kind, label } in rows"
          :key="kind"
          v-model="draft.value.days[kind]"
          :label="`Keep ${label.toLowerCase()}`"
          :path="`days.${kind}`"
          :notation="DAYS"
          blank="For ever"
        />
        <NumberField
          v-model="draft.value.limitGb"
          label="Size limit"
          path="limitGb"
          :notation="GIGABYTES"
          blank="None"
        />
      </div>
      <p class="muted">
        Never removed: named sessions, alarms with the spectra around them, fade statistics, and 15-minute and
        3-hour roll-ups. Name a session to keep all of it. Growth is for a day of unbroken running, at the
        last hour’s pace.
      </p>
      <div v-if="report.inheritedUntilMs !== null" class="row inherited">
        <span class="grow">
          Readings from before the update (to {{ minute(report.inheritedUntilMs) }} UTC) are all kept until a
          retention is saved. After that, the older ones are removed.
        </span>
        <button v-if="!draft.changed" type="submit">Save these limits</button>
      </div>
    </OperatorFields>
    <div class="row"><SaveBar :draft="draft" /></div>
  </form>
</template>

<style scoped>
form.panel {
  gap: 1rem;
  padding: 0.8rem 0.95rem;
}

.fields {
  grid-template-columns: repeat(4, 1fr);
}

i {
  display: inline-block;
  width: 0.7rem;
  height: 0.7rem;
  margin-right: 0.5rem;
  border-radius: 0.15rem;
}

.removed {
  padding-left: 2rem;
}

.inherited {
  padding: 0.5rem 0.7rem;
  border-radius: 0.4rem;
  background: var(--accent-wash);
}
</style>
