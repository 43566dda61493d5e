<script setup lang="ts">
import { formatUtcDateTime } from '@shared/units/format';
import type { ArchiveDetails } from '@shared/api/archive-commands';
import { computed } from 'vue';

const props = defineProps<{ details: ArchiveDetails }>();
const emit = defineEmits<{ replay: [atMs: number] }>();

const facts = computed(() => {
  const { operator, satellite, booking, notes } = props.details;
  return Object.entries({ Operator: operator, Satellite: satellite, Booking: booking, Notes: notes }).filter(
    ([, text]) => text,
  );
});
</script>

<template>
  <div class="details">
    <section>
      <h3>Session</h3>
      <dl v-if="facts.length > 0">
        <template v-for="[title, text] in facts" :key="title"
          ><dt>{{ title }}</dt>
          <dd>{{ text }}</dd></template
        >
      </dl>
      <p v-else class="muted">No details were entered.</p>
    </section>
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
    <section>
      <h3>Settings at its end</h3>
      <dl>
        <template v-for="({ title, text }, index) in details.settings" :key="index"
          ><dt>{{ title }}</dt>
          <dd>{{ text }}</dd></template
        >
      </dl>
      <p v-if="details.settingChanges > 0" class="muted">
        Changes along the way: {{ details.settingChanges }}. Replay uses the settings of each moment.
      </p>
    </section>
  </div>
</template>

<style scoped>
.details {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(19rem, 1fr));
  gap: 0.6rem 1.5rem;
  padding: 0.2rem 0 0.6rem;
}

dl {
  display: grid;
  grid-template-columns: fit-content(45%) 1fr;
  gap: 0.15rem 0.8rem;
  margin: 0.2rem 0 0;
}

dt {
  color: var(--muted);
}

dd {
  margin: 0;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
