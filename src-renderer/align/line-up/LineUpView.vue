<script setup lang="ts">
import type { ReceivePath } from '@shared/setup/setup';
import { ref, watch } from 'vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import BookingForm from './BookingForm.vue';
import LineUpList from './LineUpList.vue';
import OpenStep from './OpenStep.vue';
import StepList from './StepList.vue';
import { useOpenLineUp } from './use-line-up';

const { path } = defineProps<{ path: ReceivePath }>();

const SUGGESTION_PERIOD_MS = 60_000;

const station = useStation();
const { known, lineUp, live, adopt } = useOpenLineUp(() => path.id);
const page = ref<'usual' | 'booking' | 'list'>('usual');
watch(
  () => lineUp.value?.id,
  () => (page.value = 'usual'),
);
const suggestion = useQuery(
  () => `${path.id} ${page.value}`,
  () => station.call('lineUp.suggestBooking', { pathId: path.id }),
  () => SUGGESTION_PERIOD_MS,
);
</script>

<template>
  <div v-if="known && lineUp" class="grow layout">
    <StepList :line-up="lineUp" :page="page" @changed="adopt" @show="page = $event" />
    <BookingForm
      v-if="page === 'booking'"
      :path="path"
      :initial="lineUp.booking"
      :amends="lineUp"
      @saved="adopt"
      @close="page = 'usual'"
    />
    <LineUpList v-else-if="page === 'list'">
      <button class="primary" @click="page = 'usual'">Back to the open step</button>
    </LineUpList>
    <OpenStep v-else :path="path" :line-up="lineUp" :live="live" @changed="adopt" />
  </div>
  <template v-else-if="known">
    <LineUpList v-if="page !== 'booking'" class="grow">
      <button v-if="station.mayOperate" class="primary" @click="page = 'booking'">New line-up</button>
    </LineUpList>
    <BookingForm
      v-else-if="suggestion"
      class="grow"
      :path="path"
      :initial="suggestion"
      @saved="adopt"
      @close="page = 'usual'"
    />
  </template>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template: minmax(0, 1fr) / 20rem minmax(0, 1fr);
  gap: 0.7rem;
}
</style>
