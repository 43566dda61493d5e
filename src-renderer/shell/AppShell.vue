<script setup lang="ts">
import { computed } from 'vue';
import WallView from '../alarms/WallView.vue';
import RotatorBar from '../align/pattern/RotatorBar.vue';
import SignIn from '../sharing/SignIn.vue';
import { useStation } from '../station/station-store';
import ReplayBar from '../stills/ReplayBar.vue';
import TraceFileBar from '../stills/TraceFileBar.vue';
import NavigationRail from './NavigationRail.vue';
import NoticeToast from './NoticeToast.vue';
import PausedBar from './PausedBar.vue';
import { currentScreen, showsWall } from './screens';
import SimulationBar from './SimulationBar.vue';
import StatusBar from './StatusBar.vue';

const station = useStation();
const screen = computed(currentScreen);
const ready = computed(() => Boolean(station.state && station.setup));
const shown = computed(() => station.refusal !== 'signIn' && !showsWall());
</script>

<template>
  <SignIn v-if="station.refusal === 'signIn'" />
  <WallView v-else-if="showsWall()" />
  <!-- Hidden and not removed, so that the forms that it keeps alive outlast the wall view and a sign-in. -->
  <div v-show="shown" class="shell">
    <NavigationRail v-if="shown" />
    <header v-if="shown">
      <StatusBar />
      <SimulationBar v-if="station.state?.simulated && !station.still" :scenario="station.state.scenario" />
      <TraceFileBar />
      <ReplayBar />
      <PausedBar v-if="!station.still" />
      <RotatorBar />
    </header>
    <main>
      <h1 class="visually-hidden">{{ screen.title }}</h1>
      <!-- A half-filled form survives a look at another screen. -->
      <KeepAlive v-if="ready" include="SetupScreen,PlanScreen,SharingScreen">
        <component
          :is="screen.component"
          v-if="shown"
          :key="`${screen.id} ${station.still !== null}`"
          class="grow"
        />
      </KeepAlive>
      <p v-else class="muted waiting">
        {{
          station.refusal === 'full'
            ? 'The station has as many viewers as it takes. Waiting for a place…'
            : 'Waiting for the station…'
        }}
      </p>
    </main>
    <NoticeToast />
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
  height: 100vh;
  min-width: 1000px;
  min-height: 540px;
}

nav {
  grid-row: span 2;
}

main {
  position: relative;
  display: flex;
  flex-direction: column;
  padding: 0.7rem;
}

.waiting {
  margin: auto;
}
</style>
