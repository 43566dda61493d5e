<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import type { Conversion } from '@shared/setup/frequency-conversion';
import type { Band } from '@shared/spectrum/band-power';
import { computed, useTemplateRef } from 'vue';
import { useStation } from '../station/station-store';
import type { Traces } from '../station/use-traces';
import { frequencyUnit } from './frequency-unit';
import PlotStatus from './PlotStatus.vue';
import type { SpectrumScale } from './spectrum-scale';
import { useSweptBand } from './swept-band';
import TracePlot from './TracePlot.vue';

const {
  job,
  traces,
  ifOf = undefined,
  band = undefined,
} = defineProps<{
  job: JobState;
  traces: Traces;
  ifOf?: Conversion;
  /** The part of the sweep to show. Without it, all. */
  band?: Band;
  labelled?: boolean;
}>();
defineSlots<{ default(props: { scale: SpectrumScale }): unknown }>();

const station = useStation();
const swept = useSweptBand(() => job);
const live = computed(() => !job.stale && Object.values(traces).some(Boolean));
const plot = useTemplateRef('plot');
defineExpose({ scale: computed(() => plot.value?.scale) });
</script>

<template>
  <TracePlot
    ref="plot"
    v-slot="{ scale }"
    :aria-label="`Spectrum of ${job.name}`"
    :traces="traces"
    :band="band ?? swept"
    :stale="job.stale"
    :if-of="ifOf"
    :unit="frequencyUnit(station.pathOf(job), ifOf !== undefined)"
    :labelled="labelled"
  >
    <slot v-if="live" :scale="scale" />
    <PlotStatus :job="job" />
  </TracePlot>
</template>
