<script setup lang="ts">
import type { Outcome } from '@shared/identify/compare';
import type { Candidate } from '@shared/identify/identify';
import { formatNumber, formatUtcDateTime } from '@shared/units/format';
import { useStation } from '../../station/station-store';
import RemoveButton from '../../ui/RemoveButton.vue';

defineProps<{ candidates: Candidate[] }>();
defineEmits<{ remove: [candidate: Candidate] }>();

const OUTCOMES: Record<Outcome, string> = {
  match: 'Matches',
  'too-regular': 'Too regular to tell',
  different: 'Different',
  'few-carriers': 'Too few carriers',
  'little-overlap': 'Other frequencies',
};

const station = useStation();
</script>

<template>
  <ul class="scroll" aria-label="Saved spectra" tabindex="0">
    <li v-for="each in candidates" :key="each.id" class="row">
      <div class="grow">
        <div class="ellipsis">
          <strong>{{ each.satellite }}</strong> <span class="muted">{{ each.note }}</span>
        </div>
        <div v-if="each.comparison" :class="{ good: each.comparison.outcome === 'match' }">
          {{ OUTCOMES[each.comparison.outcome]
          }}<template v-if="each.comparison.outcome === 'match' || each.comparison.outcome === 'different'"
            >: {{ formatNumber(100 * each.comparison.agreement, 0) }} % of edges agree</template
          >
        </div>
        <div class="muted small">
          {{ formatNumber(each.lowHz / 1e6, 0) }} to {{ formatNumber(each.highHz / 1e6, 0) }} MHz,
          {{ each.savedMs === null ? 'simulated' : formatUtcDateTime(each.savedMs).slice(0, 10) }}
        </div>
      </div>
      <RemoveButton
        v-if="station.mayOperate"
        :name="`${each.satellite} ${each.note}`.trim()"
        @click="$emit('remove', each)"
      />
    </li>
  </ul>
</template>

<style scoped>
li {
  padding-block: 0.45rem;
  border-top: 1px solid var(--line);
}
</style>
