<script setup lang="ts">
import { jobIdOf } from '@shared/api/state';
import { bookedUplink, slotOf, type Booking } from '@shared/line-up/booking';
import { bandAround } from '@shared/spectrum/band-power';
import { widthOf } from '@shared/transmit/bands';
import { windowFor } from '@shared/transmit/window';
import { computed } from 'vue';
import SpectrumPlot from '../../charts/SpectrumPlot.vue';
import { useStation } from '../../station/station-store';
import { useTraces } from '../../station/use-traces';
import MaskOverlay from '../../transmit/MaskOverlay.vue';

const { pathId, booking } = defineProps<{ pathId: string; booking: Booking; masked: boolean }>();

const SHOWN_SLOTS = 4;

const station = useStation();
const slot = computed(() => slotOf(booking));
const wide = computed(() => station.jobs.find(({ id }) => id === jobIdOf(pathId, 'wide')));
const received = useTraces(
  () => wide.value?.id,
  () => ['average'],
  { focus: true },
);

const transmit = computed(() => {
  const job = station.jobsOfKind('transmit').find((each) => each.pathId === booking.transmitPathId);
  const path = station.pathOf(job);
  const uplink = bookedUplink(path?.direction === 'transmit' ? path : undefined, booking);
  if (!job || typeof uplink === 'string') return null;
  const mask =
    job.result?.kind === 'transmit'
      ? job.result.masks.find(({ uplinkId }) => uplinkId === uplink.id)
      : undefined;
  return { job, uplink, mask };
});
const sent = useTraces(
  () => transmit.value?.job.id,
  () => ['average'],
  { focus: false },
);
</script>

<template>
  <div class="plots">
    <div v-if="wide" class="stack grow">
      <h3 class="muted small">Downlink</h3>
      <SpectrumPlot
        v-slot="{ scale }"
        class="grow"
        :job="wide"
        :traces="received"
        :band="bandAround(booking.downlinkHz, SHOWN_SLOTS * widthOf(slot))"
      >
        <svg class="overlay" aria-hidden="true">
          <rect v-bind="scale.extent(slot)" height="100%" />
          <text :x="scale.x(booking.downlinkHz)" y="1.4em">Booked slot</text>
        </svg>
      </SpectrumPlot>
    </div>
    <div v-if="transmit" class="stack grow">
      <h3 class="muted small">Transmit path</h3>
      <SpectrumPlot
        v-slot="{ scale }"
        class="grow"
        :job="transmit.job"
        :traces="sent"
        :band="windowFor([transmit.uplink])"
      >
        <MaskOverlay v-if="masked" :uplinks="[transmit]" :scale="scale" />
      </SpectrumPlot>
    </div>
  </div>
</template>

<style scoped>
.plots {
  display: flex;
  gap: 1rem;
}

.stack {
  gap: 0.2rem;
}

rect {
  fill: var(--accent);
  opacity: 0.12;
}

text {
  fill: currentColor;
  font-size: 0.9rem;
  text-anchor: middle;
}
</style>
