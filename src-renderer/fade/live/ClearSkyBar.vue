<script setup lang="ts">
import type { BeaconResult, JobState } from '@shared/api/state';
import { CLEAR_SKY_ORIGINS } from '@shared/beacon/clear-sky';
import { formatQuantity, formatUtcDateTime } from '@shared/units/format';
import { computed, ref } from 'vue';
import { useStation } from '../../station/station-store';
import StatusText from '../../ui/StatusText.vue';
import ClearSkyDialog from './ClearSkyDialog.vue';
import { useLevelScale } from '../../ui/level-unit';

const { beacon } = defineProps<{ job: JobState; beacon: BeaconResult | undefined }>();
const emit = defineEmits<{ pick: [] }>();

/** A reference that began again by itself is pointed out for this long. */
const RESTART_NOTED_MS = 3600_000;

const station = useStation();
const open = ref(false);
const changes = computed(() => [...(beacon?.changedSinceClearSky ?? []), ...(beacon?.analyzerChanges ?? [])]);
const restartedFor = computed(() => {
  const clearSky = beacon?.clearSky;
  return clearSky && station.shownNowMs - clearSky.setAtMs < RESTART_NOTED_MS
    ? (clearSky.learning?.begunAfter ?? [])
    : [];
});
const summary = computed(() => {
  if (!beacon?.clearSky) return 'Clear sky is learned as soon as the beacon has been seen for a few seconds.';
  const { levelDbm, n0DbmPerHz, origin, setAtMs } = beacon.clearSky;
  const when = `${origin === 'learned' ? 'since' : 'at'} ${formatUtcDateTime(setAtMs).slice(0, 16)} UTC`;
  return `Clear sky ${CLEAR_SKY_ORIGINS[origin]} ${when}: ${formatQuantity(levelDbm, 1, onScale('dBm'))}, ${formatQuantity(n0DbmPerHz, 1, onScale('dBm/Hz'))}`;
});
const onScale = useLevelScale();
</script>

<template>
  <div class="row">
    <StatusText v-if="changes.length > 0" tone="warning">
      Changed since clear sky was set: {{ changes.join(', ') }}. Set it again.
    </StatusText>
    <StatusText v-else-if="restartedFor.length > 0" tone="warning">
      Changed: {{ restartedFor.join(', ') }}. Clear sky is being learned afresh; set it if it is raining.
    </StatusText>
    <span v-else class="muted">{{ summary }}</span>
    <button
      v-if="station.mayOperate"
      type="button"
      class="push"
      :class="{ primary: changes.length > 0 }"
      :disabled="!beacon"
      @click="open = true"
    >
      Set clear sky
    </button>
    <ClearSkyDialog
      v-if="open && beacon"
      :job="job"
      :beacon="beacon"
      @close="open = false"
      @pick="emit('pick')"
    />
  </div>
</template>
