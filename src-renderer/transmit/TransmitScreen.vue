<script setup lang="ts">
import { computed, ref } from 'vue';
import SpectrumPlot from '../charts/SpectrumPlot.vue';
import SweepCaption from '../charts/SweepCaption.vue';
import TrendPlot from '../charts/TrendPlot.vue';
import AxisChoice from '../spectrum/AxisChoice.vue';
import { useFrequencyAxis } from '../spectrum/use-frequency-axis';
import JobPicker from '../station/JobPicker.vue';
import { useStation } from '../station/station-store';
import { provideLevelUnit } from '../ui/level-unit';
import { useJobChoice } from '../station/use-job-choice';
import { useTraces } from '../station/use-traces';
import EmptyScreen from '../ui/EmptyScreen.vue';
import PlotWithReadings from '../ui/PlotWithReadings.vue';
import CarrierTable from './CarrierTable.vue';
import MaskOverlay from './MaskOverlay.vue';
import PlotKey from './PlotKey.vue';
import ProductCard from './ProductCard.vue';
import ProductOverlay from './ProductOverlay.vue';
import UplinkCard from './UplinkCard.vue';
import { transmitResultOf, useUplinks } from './use-uplinks';
import VerdictCard from './VerdictCard.vue';

const TREND_MS = 5 * 60_000;

const { jobs, job, jobId } = useJobChoice('transmit', ['transmit']);
const traces = useTraces(
  () => job.value?.id,
  () => ['average'],
  { focus: true },
);
const uplinks = useUplinks(() => job.value);
const { ifOf } = useFrequencyAxis(() => job.value);
const result = computed(() => transmitResultOf(job.value));
const several = computed(() => uplinks.value.length > 1);

const station = useStation();
const isFile = computed(() => station.still !== null && station.stillKind === 'file');
provideLevelUnit(() => job.value?.levelUnit);

const chosenId = ref('');
const chosen = computed(
  () => uplinks.value.find(({ uplink }) => uplink.id === chosenId.value) ?? uplinks.value[0],
);
</script>

<template>
  <PlotWithReadings v-if="job && chosen">
    <section class="panel stack grow">
      <div class="row">
        <JobPicker v-model="jobId" :jobs="jobs" />
        <PlotKey
          class="push"
          :shoulders="uplinks.some(({ uplink }) => uplink.maskPoints.length === 0)"
          :cim-limit-db="result?.intermod?.limitDb"
        />
        <AxisChoice :job="job" />
      </div>
      <SpectrumPlot
        :key="job.id"
        v-slot="{ scale }"
        class="grow"
        :job="job"
        :traces="traces"
        :if-of="ifOf"
        :labelled="several"
      >
        <MaskOverlay :uplinks="uplinks" :scale="scale" />
        <ProductOverlay v-if="result?.intermod" :intermod="result.intermod" :scale="scale" />
      </SpectrumPlot>
      <SweepCaption :job="job" :trace="traces.average" />
    </section>
    <CarrierTable
      v-if="several"
      :model-value="chosen.uplink.id"
      :uplinks="uplinks"
      :stale="job.stale"
      @update:model-value="chosenId = $event"
    />
    <template #readings>
      <VerdictCard :result="result" :stale="job.stale" :several="several" />
      <ProductCard v-if="several" :intermod="result?.intermod" :stale="job.stale" />
      <UplinkCard :class="{ last: several }" :uplink="chosen.uplink" :mask="chosen.mask" :stale="job.stale" />
      <section v-if="!several && !isFile" class="panel stack trend">
        <TrendPlot
          class="grow"
          title="Mask margin"
          :lines="[{ quantity: 'uplink.mask-margin' }]"
          :subject-id="`${job.pathId}/${chosen.uplink.id}`"
          :window="{ lastMs: TREND_MS, endMs: null }"
        />
      </section>
    </template>
  </PlotWithReadings>
  <EmptyScreen v-else-if="isFile" title="There is no carrier to check">
    Read the file as a transmit path, or open one that shows a carrier with its shoulders.
  </EmptyScreen>
  <EmptyScreen v-else title="No uplink is being watched">
    Feed the analyzer from a coupler after your amplifier, and add a transmit path with your carrier’s
    frequency and its symbol rate or bandwidth.
  </EmptyScreen>
</template>

<style scoped>
section.last {
  flex: 1 0 auto;
}

.trend {
  flex: 1 0 8rem;
}
</style>
