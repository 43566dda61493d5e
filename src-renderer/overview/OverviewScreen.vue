<script setup lang="ts">
import { computed } from 'vue';
import SpectrumPlot from '../charts/SpectrumPlot.vue';
import BandOverlay from '../spectrum/BandOverlay.vue';
import { useShownCarriers } from '../spectrum/carrier-status';
import JobPicker from '../station/JobPicker.vue';
import { useStation } from '../station/station-store';
import { useBandReport } from '../station/use-band-report';
import { useJobChoice } from '../station/use-job-choice';
import { useTraces } from '../station/use-traces';
import MaskOverlay from '../transmit/MaskOverlay.vue';
import { useUplinks } from '../transmit/use-uplinks';
import EmptyScreen from '../ui/EmptyScreen.vue';
import PlotWithReadings from '../ui/PlotWithReadings.vue';
import AlarmList from './AlarmList.vue';
import BeaconTile from './BeaconTile.vue';
import TransmitTile from './TransmitTile.vue';

const station = useStation();
const { jobs, job, jobId } = useJobChoice('overview', ['wide', 'transmit']);
const traces = useTraces(
  () => job.value?.id,
  () => ['average'],
  { focus: true },
);
const uplinks = useUplinks(() => job.value);
const report = useBandReport(() => (job.value?.kind === 'wide' ? job.value.id : undefined));
const carriers = useShownCarriers(
  () => job.value,
  () => report.value,
);
const isUnplanned = computed(
  () => !station.still && report.value?.carriers.every(({ plannedId }) => plannedId === null),
);
const beacons = computed(() => station.jobsOfKind('beacon'));
const transmitters = computed(() => station.jobsOfKind('transmit'));
</script>

<template>
  <PlotWithReadings v-if="job">
    <section class="panel stack grow">
      <div class="row">
        <JobPicker v-model="jobId" :jobs="jobs" />
      </div>
      <SpectrumPlot :key="job.id" v-slot="{ scale }" class="grow" :job="job" :traces="traces" labelled>
        <BandOverlay v-if="report" :scale="scale" :report="report" :carriers="carriers" />
        <MaskOverlay :uplinks="uplinks" :scale="scale" />
      </SpectrumPlot>
    </section>
    <AlarmList />
    <template #readings>
      <TransmitTile v-for="each in transmitters" :key="each.id" :job="each" />
      <BeaconTile v-for="each in beacons" :key="each.id" :job="each" />
      <section v-if="isUnplanned" class="panel">
        <h2>No carrier plan</h2>
        <p class="muted">A lost carrier raises no alarm until it is in the <a href="#plan">plan</a>.</p>
      </section>
      <section v-if="beacons.length === 0" class="panel">
        <h2>No beacon</h2>
        <p class="muted">Enter the satellite’s beacon in <a href="#setup">Setup</a> to log rain fades.</p>
      </section>
      <section v-if="transmitters.length === 0" class="panel">
        <h2>No uplink</h2>
        <p class="muted">Add a transmit path in <a href="#setup">Setup</a> to watch its mask.</p>
      </section>
    </template>
  </PlotWithReadings>
  <EmptyScreen v-else title="Nothing is being monitored">
    Add an analyzer and say what is connected to it. Sweeping and logging start as soon as you save.
  </EmptyScreen>
</template>
