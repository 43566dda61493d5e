<script setup lang="ts">
import { useJobChoice } from '../station/use-job-choice';
import OpenTraceButton from '../stills/OpenTraceButton.vue';
import EmptyScreen from '../ui/EmptyScreen.vue';
import SpectrumWorkbench from './SpectrumWorkbench.vue';

const { jobs, job, jobId } = useJobChoice('spectrum', ['wide', 'beacon', 'transmit', 'look']);
</script>

<template>
  <SpectrumWorkbench v-if="job" v-model:job-id="jobId" :job="job" :jobs="jobs" />
  <EmptyScreen v-else title="Nothing is being swept"
    >Add an analyzer and a signal path to see its spectrum, or open a trace that one has saved.<template
      #actions
      ><OpenTraceButton /></template
  ></EmptyScreen>
</template>
