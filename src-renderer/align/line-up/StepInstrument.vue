<script setup lang="ts">
import type { Booking } from '@shared/line-up/booking';
import type { StepFigure } from '@shared/line-up/finding';
import type { StepId } from '@shared/line-up/steps';
import type { ReceivePath } from '@shared/setup/setup';
import IdentifyView from '../identify/IdentifyView.vue';
import CrossPolMeter from '../peak/CrossPolMeter.vue';
import PeakingMeter from '../peak/PeakingMeter.vue';
import CarrierPlots from './CarrierPlots.vue';
import PointFigures from './PointFigures.vue';
import StepFigures from './StepFigures.vue';

defineProps<{ step: StepId; path: ReceivePath; booking: Booking; figures: StepFigure[] }>();
</script>

<template>
  <div class="stack">
    <PointFigures v-if="step === 'point'" class="grow" :path="path" :figures="figures" />
    <template v-else-if="step === 'beacon'">
      <StepFigures class="beacon" :figures="figures" />
      <IdentifyView :path="path" small />
    </template>
    <PeakingMeter v-else-if="step === 'peak'" :path="path" small />
    <CrossPolMeter v-else-if="step === 'crossPol'" :path="path" :limit-db="booking.crossPolLimitDb" small />
    <template v-else>
      <StepFigures class="carrier" :figures="figures" />
      <CarrierPlots
        class="grow"
        :path-id="path.id"
        :booking="booking"
        :masked="step !== 'slot' && step !== 'cw'"
      />
    </template>
  </div>
</template>

<style scoped>
/* The heights are held, so that the plot below does not jump as figures come and go. */
.beacon {
  --reading-size: 3.4rem;
  flex: none;
  min-height: 5.3rem;
}

.carrier {
  --reading-size: 1.9rem;
  flex: none;
  min-height: 3.5rem;
}
</style>
