<script setup lang="ts">
import { figure, type StepFigure } from '@shared/line-up/finding';
import { aimAt } from '@shared/pointing/aim';
import { positionOf } from '@shared/pointing/look-angles';
import type { ReceivePath } from '@shared/setup/setup';
import { computed, watch } from 'vue';
import { useStation } from '../../station/station-store';
import StatusText from '../../ui/StatusText.vue';
import { usePointing } from '../point/pointing-store';
import StepFigures from './StepFigures.vue';

const { path, figures } = defineProps<{ path: ReceivePath; figures: StepFigure[] }>();

const station = useStation();
const pointing = usePointing();
watch(() => station.reachable, pointing.load, { immediate: true });

const aim = computed(() => {
  const position = station.setup && positionOf(station.setup.value.site);
  if (figures.length === 0 || !position || path.satelliteLongitudeDeg === null) return null;
  return aimAt(position, path.satelliteLongitudeDeg, pointing.saved.dish, station.state!.nowMs);
});
/** An inclinometer on an offset dish does not read the beam's elevation. */
const rim = computed(() => {
  if (!aim.value?.visible || pointing.saved.dish.offsetDeg === 0) return [];
  const { rimTiltDeg } = aim.value;
  return figure(`Rim leans ${rimTiltDeg < 0 ? 'forward' : 'back'} from vertical`, Math.abs(rimTiltDeg), '°');
});
</script>

<template>
  <div class="stack">
    <StepFigures class="grow angles" :class="{ offset: rim.length > 0 }" :figures="[...figures, ...rim]" />
    <StatusText v-for="caution in aim?.cautions" :key="caution" tone="warning">{{ caution }}</StatusText>
  </div>
</template>

<style scoped>
.stack > .angles {
  --reading-size: 5.5rem;
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-content: space-evenly;
}

.stack > .offset {
  --reading-size: 4.4rem;
}

.angles :deep(.small) {
  font-size: 1.2rem;
}
</style>
