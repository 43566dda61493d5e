<script setup lang="ts">
import { AXES } from '@shared/antenna/cut';
import { cutSteps, formatSpan, type Motion } from '@shared/antenna/rotator';
import type { MotionPlan } from '@shared/api/antenna-commands';
import { ref } from 'vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import StatusText from '../../ui/StatusText.vue';
import { AXIS_NAMES, TASK_NAMES } from './pattern-words';

defineProps<{ motion: Motion; plan: MotionPlan }>();
const emit = defineEmits<{ confirm: [despiteTransmitWarning: boolean]; cancel: [] }>();
const despite = ref(false);
</script>

<template>
  <ModalDialog
    :title="`${TASK_NAMES[motion.task]}: the antenna will move`"
    action="Move the antenna"
    @confirm="emit('confirm', despite)"
    @cancel="emit('cancel')"
  >
    <dl>
      <template v-for="axis in AXES" :key="axis">
        <dt class="muted">{{ AXIS_NAMES[axis] }}</dt>
        <dd>
          {{ plan.travel[axis].minDeg === plan.travel[axis].maxDeg ? 'stays at ' : ''
          }}{{ formatSpan(plan.travel[axis]) }}
        </dd>
      </template>
    </dl>
    <p class="muted">
      {{
        motion.task === 'peak'
          ? 'It searches inside this range and stays on the peak.'
          : `It takes ${cutSteps(motion) + 1} points and returns to its start.`
      }}
      The analyzer’s monitoring pauses meanwhile. Stop or Esc halts it.
    </p>
    <label class="check"><input type="checkbox" required />Everyone is clear of the dish</label>
    <label class="check"><input type="checkbox" required />The transmitter is off</label>
    <div v-if="plan.transmitWarning" class="stack on-air">
      <StatusText tone="critical"
        >{{ plan.transmitWarning }} A dish that turns while it transmits sweeps its beam over other
        satellites.</StatusText
      >
      <label class="check"
        ><input v-model="despite" type="checkbox" required />I have made sure that this dish radiates
        nothing</label
      >
    </div>
  </ModalDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: baseline;
  gap: 0.2rem 1.2rem;
}

dd {
  font-size: 1.4rem;
  font-weight: 600;
}

.on-air {
  padding: 0.7rem;
  border-radius: 0.4rem;
  background: var(--critical-wash);
}
</style>
