<script setup lang="ts">
import type { ArchiveDetails, ArchiveSummary } from '@shared/api/archive-commands';
import { formatUtcDateTime } from '@shared/units/format';
import { computed } from 'vue';
import KeptCaptures from '../../scope/KeptCaptures.vue';
import ModalDialog from '../../ui/ModalDialog.vue';

const props = defineProps<{
  title: string;
  facts: string;
  archive: ArchiveSummary;
  details: ArchiveDetails;
}>();
const emit = defineEmits<{ replay: [atMs: number]; close: [] }>();

const entered = computed(() => {
  const { operator, satellite, booking, notes } = props.details;
  return Object.entries({ Operator: operator, Satellite: satellite, Booking: booking, Notes: notes }).filter(
    ([, text]) => text,
  );
});
</script>

<template>
  <ModalDialog :title="title" :width-rem="46" @cancel="emit('close')">
    <p class="muted">{{ facts }}</p>
    <div class="details scroll" tabindex="0" role="region" aria-label="Contents">
      <dl v-if="entered.length > 0">
        <template v-for="[label, text] in entered" :key="label"
          ><dt>{{ label }}</dt>
          <dd>{{ text }}</dd></template
        >
      </dl>
      <section>
        <h3>Markers, UTC</h3>
        <dl v-if="details.markers.length > 0">
          <template v-for="({ timeMs, text, signedBy }, index) in details.markers" :key="index">
            <dt>
              <button type="button" class="link" title="Replay from here" @click="emit('replay', timeMs)">
                {{ formatUtcDateTime(timeMs) }}
              </button>
            </dt>
            <dd>
              {{ text }} <span v-if="signedBy" class="muted">({{ signedBy }})</span>
            </dd>
          </template>
        </dl>
        <p v-else class="muted">None were set.</p>
      </section>
      <KeptCaptures :archive-id="archive.id" :from-ms="archive.fromMs" :to-ms="archive.toMs" />
      <section>
        <h3>Settings at its end</h3>
        <dl>
          <template v-for="(setting, index) in details.settings" :key="index"
            ><dt>{{ setting.title }}</dt>
            <dd>{{ setting.text }}</dd></template
          >
        </dl>
        <p v-if="details.settingChanges > 0" class="muted">
          Changes along the way: {{ details.settingChanges }}. Replay uses the settings of each moment.
        </p>
      </section>
    </div>
  </ModalDialog>
</template>

<style scoped>
.details {
  display: grid;
  gap: 0.9rem;
  max-height: 65vh;
  overflow-wrap: anywhere;
}

dl {
  display: grid;
  grid-template-columns: 11.5rem 1fr;
  gap: 0.15rem 0.8rem;
  margin: 0.2rem 0 0;
}

dt {
  color: var(--muted);
}

dd {
  margin: 0;
  white-space: pre-line;
}
</style>
