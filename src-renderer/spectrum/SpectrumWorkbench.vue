<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import type { TraceLayer } from '@shared/api/topics';
import type { CarrierShape } from '@shared/carriers/types';
import type { Band } from '@shared/spectrum/band-power';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import SpectrumPlot from '../charts/SpectrumPlot.vue';
import SweepCaption from '../charts/SweepCaption.vue';
import { useSweptBand } from '../charts/swept-band';
import { keepInside } from '../charts/zoom';
import JobPicker from '../station/JobPicker.vue';
import { useStation } from '../station/station-store';
import { useBandReport } from '../station/use-band-report';
import type { JobName } from '../station/use-job-choice';
import { useTraces } from '../station/use-traces';
import OpenTraceButton from '../stills/OpenTraceButton.vue';
import { provideLevelUnit } from '../ui/level-unit';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import { usePreference } from '../ui/preferences';
import AxisChoice from './AxisChoice.vue';
import BandOverlay from './BandOverlay.vue';
import BandTables from './BandTables.vue';
import { useShownCarriers } from './carrier-status';
import { LAYER_NAMES } from './layer-names';
import MarkerOverlay from './MarkerOverlay.vue';
import MarkerPanel from './MarkerPanel.vue';
import PlotGestures from './PlotGestures.vue';
import SaveButtons from './SaveButtons.vue';
import SweepPanel from './SweepPanel.vue';
import TracePanel from './TracePanel.vue';
import { bandForCarrier, useCloseLook } from './use-close-look';
import { useFrequencyAxis } from './use-frequency-axis';
import { useMarkers } from './use-markers';
import { useSelection } from './use-selection';
import WaterfallPlot from './WaterfallPlot.vue';

const { job } = defineProps<{ job: JobState; jobs: JobName[] }>();
const jobId = defineModel<string>('jobId', { required: true });

const WATERFALLS = { '0': 'No waterfall', '60': '1 min', '600': '10 min' };

const station = useStation();
provideLevelUnit(() => job.levelUnit);

const waterfallSeconds = usePreference(
  'spectrum.waterfall',
  '0',
  Object.keys(WATERFALLS) as (keyof typeof WATERFALLS)[],
);
const storedLayers = usePreference<string>('spectrum.layers', 'average live');
const layers = computed({
  get: () =>
    (Object.keys(LAYER_NAMES) as TraceLayer[]).filter((layer) =>
      storedLayers.value.split(' ').includes(layer),
    ),
  set: (chosen) => (storedLayers.value = chosen.join(' ')),
});
const traces = useTraces(
  () => job.id,
  () => (station.still ? ['average'] : layers.value),
  { focus: true },
);
const forWaterfall = useTraces(
  () => job.id,
  () => (waterfallSeconds.value === '0' ? [] : ['live']),
  { focus: false },
);
const trace = computed(() => Object.values(traces.value).find(Boolean));

const swept = useSweptBand(() => job);
const zoom = shallowRef<Band | null>(null);
watch(swept, () => (zoom.value = null));
const shown = computed(() => (zoom.value ? keepInside(zoom.value, swept.value) : swept.value));
const zoomed = computed(
  () => shown.value.highHz - shown.value.lowHz < 0.999 * (swept.value.highHz - swept.value.lowHz),
);

const hasCarriers = computed(() => job.kind === 'wide' || job.kind === 'look');
const report = useBandReport(() => (hasCarriers.value ? job.id : undefined));
const carriers = useShownCarriers(
  () => job,
  () => report.value,
);
const { selected, select, selectAt } = useSelection(() => carriers.value);
const axis = useFrequencyAxis(() => job);
const markers = useMarkers(
  () => trace.value,
  () => shown.value,
);
const look = useCloseLook(
  () => job,
  (id) => (jobId.value = id),
);

const plots = useTemplateRef('plots');
const plot = useTemplateRef('plot');

/** A viewer may not retune, and gets the same stretch of the sweep that is running. */
function zoomTo(shape: CarrierShape): void {
  if (station.mayOperate) void look.sweepCarrier(shape);
  else zoom.value = bandForCarrier(shape);
}
</script>

<template>
  <div class="screen compact" :class="{ stale: job.stale }">
    <div class="stack">
      <section class="panel stack grow">
        <div class="row">
          <JobPicker v-model="jobId" :jobs="jobs" />
          <template v-if="zoomed">
            <button type="button" @click="zoom = null">Show all</button>
            <button v-if="station.mayOperate" type="button" @click="look.sweepBand(shown)">
              Sweep this zoom
            </button>
          </template>
          <span class="push" />
          <ChoiceButtons
            v-if="!station.still"
            v-model="waterfallSeconds"
            label="Waterfall"
            :choices="WATERFALLS"
          />
          <AxisChoice :job="job" />
          <OpenTraceButton v-if="!zoomed" />
          <SaveButtons
            :job="job"
            :trace="trace"
            :plots="plots"
            :markers="markers"
            :axis="axis"
            :layer-names="station.still ? [] : layers.map((layer) => LAYER_NAMES[layer])"
          />
        </div>
        <div ref="plots" class="stack grow plots">
          <SpectrumPlot
            ref="plot"
            :key="job.id"
            v-slot="{ scale }"
            class="grow"
            :job="job"
            :traces="traces"
            :band="shown"
            :if-of="axis.ifOf.value"
            labelled
          >
            <BandOverlay
              v-if="report"
              :scale="scale"
              :report="report"
              :carriers="carriers"
              :selected-key="selected?.key"
            />
            <MarkerOverlay v-if="markers.readings.length > 0" :scale="scale" :markers="markers" />
            <PlotGestures
              v-if="trace"
              :markers="markers"
              :scale="scale"
              :trace="trace"
              @zoom="zoom = $event"
              @pick="selectAt"
            />
          </SpectrumPlot>
          <WaterfallPlot
            v-if="waterfallSeconds !== '0' && !station.still && plot?.scale"
            :key="`${station.state?.kind} ${job.id}`"
            class="waterfall"
            :trace="forWaterfall.live"
            :job="job"
            :scale="plot.scale"
            :length-s="Number(waterfallSeconds)"
          />
        </div>
        <SweepCaption :job="job" :trace="trace" />
      </section>
      <BandTables
        v-if="hasCarriers"
        class="tables"
        :job-id="job.id"
        :report="report"
        :carriers="carriers"
        :selected="selected"
        :axis="axis"
        @select="select"
        @zoom-to="zoomTo($event.shape)"
      />
    </div>
    <div class="stack scroll side">
      <SweepPanel
        v-if="!station.still"
        :job="job"
        :axis="axis"
        @tune="look.tune"
        @back="look.back"
        @keep="look.keep"
      />
      <TracePanel v-if="!station.still" v-model="layers" :job-id="job.id" :reference="traces.reference" />
      <MarkerPanel :model-value="markers" :axis="axis" :step-hz="trace?.stepHz ?? 1" class="markers" />
    </div>
  </div>
</template>

<style scoped>
.screen {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 18.5rem;
  gap: 0.5rem;
}

.plots {
  gap: 0;
}

.waterfall {
  flex: 0 0 28%;
}

.tables {
  flex: 0 0 34%;
}

.side > * {
  flex: none;
}

.side > .markers {
  flex: 1 0 auto;
}
</style>
