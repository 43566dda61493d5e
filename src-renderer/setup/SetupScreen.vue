<script setup lang="ts">
import { newInstrument, newReceivePath, newTransmitPath } from '@shared/setup/defaults';
import { setupSchema } from '@shared/setup/setup';
import { computed, watch, ref } from 'vue';
import { useStation } from '../station/station-store';
import DraftForm from '../ui/forms/DraftForm.vue';
import { useDraft } from '../ui/forms/use-draft';
import InstrumentCard from './InstrumentCard.vue';
import OpenDemoButton from './OpenDemoButton.vue';
import PathCard from './PathCard.vue';
import SiteCard from './SiteCard.vue';
import TrafficDialog from './TrafficDialog.vue';

const station = useStation();
const draft = useDraft(
  () => station.setup!,
  setupSchema,
  (edit) => station.call('setup.save', edit),
);
const setup = computed(() => draft.value);
const inDemo = computed(() => station.setup?.station === 'demo');

/** The first analyzer comes with a path, so that an address is all it takes to see a spectrum. */
function addInstrument(): void {
  const instrument = newInstrument(setup.value, 'nra://');
  setup.value.instruments.push(instrument);
  if (setup.value.paths.length === 0) addPath(newReceivePath);
}

function addPath(create: typeof newReceivePath | typeof newTransmitPath): void {
  setup.value.paths.push(create(setup.value, setup.value.instruments.at(-1)?.id ?? ''));
}

watch(
  () => station.setup?.revision === 0,
  (neverSaved) => neverSaved && station.mayOperate && setup.value.instruments.length === 0 && addInstrument(),
  { immediate: true, flush: 'post' },
);
const showsTraffic = ref(false);
</script>

<template>
  <DraftForm :draft="draft">
    <template #bar>
      <h2>{{ inDemo ? 'Demo station' : 'Your station' }}</h2>
      <OpenDemoButton v-if="!inDemo && station.mayOperate" />
    </template>

    <div class="sections">
      <div class="row heading">
        <h2>Analyzers</h2>
        <button v-if="!inDemo" type="button" class="push" @click="addInstrument">Add analyzer</button>
      </div>
      <div v-if="inDemo" class="panel row">
        <p class="muted grow">
          The demo runs on the built-in simulator.
          <template v-if="station.mayOperate"
            >Choose “Connect a real analyzer” above to set up your own station, which has its own
            history.</template
          >
        </p>
        <button v-if="station.mayOperate" type="button" @click="showsTraffic = true">Raw traffic</button>
        <TrafficDialog v-if="showsTraffic" :url="setup.instruments[0]!.url" @close="showsTraffic = false" />
      </div>
      <template v-else>
        <InstrumentCard
          v-for="(instrument, index) in setup.instruments"
          :key="instrument.id"
          :model-value="instrument"
          :at="`instruments.${index}`"
          @remove="setup.instruments.splice(index, 1)"
        />
      </template>

      <div class="row heading">
        <h2>Signal paths</h2>
        <span class="muted">What feeds each analyzer. Frequencies are those on the air.</span>
        <button type="button" class="push" @click="addPath(newReceivePath)">Add receive path</button>
        <button type="button" @click="addPath(newTransmitPath)">Add transmit path</button>
      </div>
      <PathCard
        v-for="(path, index) in setup.paths"
        :key="path.id"
        :model-value="path"
        :at="`paths.${index}`"
        :instruments="setup.instruments"
        @remove="setup.paths.splice(index, 1)"
      />

      <h2 class="heading">Site</h2>
      <SiteCard :model-value="setup.site" />
    </div>
  </DraftForm>
</template>

<style scoped>
.sections {
  display: grid;
  align-content: start;
  grid-auto-rows: max-content;
  gap: 0.6rem;
}

.heading {
  padding: 0.3rem 0.15rem 0 1rem;
}
</style>
