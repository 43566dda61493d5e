<script setup lang="ts">
import type { ReceivePath } from '@shared/setup/setup';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import ChoiceButtons from '../ui/ChoiceButtons.vue';
import EmptyScreen from '../ui/EmptyScreen.vue';
import { usePreference } from '../ui/preferences';
import IdentifyView from './identify/IdentifyView.vue';
import LineUpView from './line-up/LineUpView.vue';
import PatternView from './pattern/PatternView.vue';
import CrossPolMeter from './peak/CrossPolMeter.vue';
import PeakingMeter from './peak/PeakingMeter.vue';
import PointView from './point/PointView.vue';
import PracticeDish from './PracticeDish.vue';
import ReceiverView from './receiver/ReceiverView.vue';
import { provideLevelUnit } from '../ui/level-unit';

const TITLES = {
  point: 'Point',
  peak: 'Peak',
  identify: 'Identify',
  crossPol: 'Cross-pol',
  lineUp: 'Line-up',
  pattern: 'Pattern',
  receiver: 'G/T',
};
const VIEWS = {
  peak: PeakingMeter,
  identify: IdentifyView,
  crossPol: CrossPolMeter,
  lineUp: LineUpView,
  pattern: PatternView,
  receiver: ReceiverView,
};

const station = useStation();
const view = usePreference('align.view', 'point', Object.keys(TITLES) as (keyof typeof TITLES)[]);
const chosenId = usePreference<string>('align.path', '');
const paths = computed(() =>
  (station.setup?.value.paths ?? []).filter((each): each is ReceivePath => each.direction === 'receive'),
);
const path = computed(() => paths.value.find(({ id }) => id === chosenId.value) ?? paths.value[0]);
const pathId = computed({ get: () => path.value?.id ?? '', set: (id) => (chosenId.value = id) });
provideLevelUnit(() => (station.capabilitiesOf(path.value)?.calibrated === false ? 'dB' : 'dBm'));
</script>

<template>
  <div class="stack">
    <div class="panel row screen-bar compact">
      <ChoiceButtons v-model="view" label="View" :choices="TITLES" />
      <select v-if="paths.length > 1" v-model="pathId" aria-label="Receive path">
        <option v-for="{ id, name } in paths" :key="id" :value="id">{{ name }}</option>
      </select>
      <PracticeDish v-if="station.state?.dish" class="push" :dish="station.state.dish" />
    </div>
    <PointView v-if="view === 'point'" :path="path" />
    <component :is="VIEWS[view]" v-else-if="path" :key="`${view} ${path.id}`" :path="path" />
    <EmptyScreen v-else class="grow" title="There is no receive path">
      Connect an analyzer and give it a receive path with its satellite’s beacon. Look angles work without
      one.
    </EmptyScreen>
  </div>
</template>
