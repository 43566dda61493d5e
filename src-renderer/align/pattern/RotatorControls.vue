<script setup lang="ts">
import type { Axis } from '@shared/antenna/cut';
import { motionSchema, type Motion } from '@shared/antenna/rotator';
import type { MotionPlan } from '@shared/api/antenna-commands';
import { formatHostAndPort } from '@shared/instruments/instrument-url';
import { computed, reactive, ref, shallowRef } from 'vue';
import { useStation } from '../../station/station-store';
import NumberField from '../../ui/forms/NumberField.vue';
import { useNotices } from '../../ui/notices';
import MotionDialog from './MotionDialog.vue';
import { DEGREES, formatPosition } from './pattern-words';
import RotatorDialog from './RotatorDialog.vue';
import { useChecked } from './use-checked';

const { pathId, axis } = defineProps<{ pathId: string; axis: Axis }>();

/** Peaking probes a quarter of its reach to each side, and needs less room than a cut with its sidelobes. */
const PEAKING_SHARE = 0.6;

const station = useStation();
const notices = useNotices();
const antenna = computed(() => station.state!.antenna);
const address = computed(() => antenna.value.rotator?.address);
const sizes = reactive({ reachDeg: 3.6, stepDeg: 0.15 });
const isValid = useChecked(motionSchema.omit({ task: true }), () => sizes);
const editing = ref(false);
const proposal = shallowRef<{ motion: Motion; plan: MotionPlan } | null>(null);

async function propose(task: Motion['task']): Promise<void> {
  if (!isValid()) return;
  const reachDeg = task === 'peak' ? Math.max(0.1, PEAKING_SHARE * sizes.reachDeg) : sizes.reachDeg;
  const motion = { ...sizes, task, reachDeg };
  await notices.attempt(
    async () => (proposal.value = { motion, plan: await station.call('rotator.plan', { pathId, motion }) }),
  );
}

/** The dialog is submitted only with its boxes ticked. */
async function start(despiteTransmitWarning: boolean): Promise<void> {
  const { motion, plan } = proposal.value!;
  proposal.value = null;
  const confirmed = {
    travel: plan.travel,
    peopleClear: true,
    transmitterOff: true,
    despiteTransmitWarning,
  } as const;
  await notices.attempt(() => station.call('rotator.start', { pathId, motion, ...confirmed }));
}

const follow = (): Promise<boolean> =>
  notices.attempt(() => station.call('pattern.follow', { pathId, axis }));
const finish = (): Promise<boolean> => notices.attempt(() => station.call('pattern.finishFollowing', {}));
</script>

<template>
  <template v-if="!antenna.rotator">
    <p class="muted">
      With Hamlib’s rotctld, Clearsky reads the angles itself, and can take cuts and peak the dish.
    </p>
    <button type="button" @click="editing = true">Set up a rotator…</button>
  </template>
  <template v-else-if="antenna.activity?.driving === false">
    <p>Turn the dish slowly in {{ antenna.activity.task }}, through the whole beam.</p>
    <p v-if="antenna.position" :class="{ stale: !station.reachable }">
      <strong class="figure">{{ formatPosition(antenna.position) }}</strong>
      <span class="muted">{{ antenna.activity.doing }}</span>
    </p>
    <button type="button" class="primary" @click="finish">Finish the cut</button>
  </template>
  <fieldset v-else :disabled="antenna.activity !== null">
    <NumberField v-model="sizes.reachDeg" label="To each side" path="reachDeg" :notation="DEGREES" />
    <NumberField v-model="sizes.stepDeg" label="Step" path="stepDeg" :notation="DEGREES" />
    <button type="button" class="primary" @click="propose(axis)">Cut {{ axis }}…</button>
    <button type="button" @click="propose('peak')">Peak the dish…</button>
    <button type="button" title="Records the cut while someone else turns the dish" @click="follow">
      Follow the dish
    </button>
    <button
      type="button"
      :title="address ? formatHostAndPort(address.host, address.port) : undefined"
      @click="editing = true"
    >
      {{ address ? 'Address, limits…' : 'Travel limits…' }}
    </button>
  </fieldset>
  <RotatorDialog v-if="editing" @close="editing = false" />
  <MotionDialog v-if="proposal" v-bind="proposal" @confirm="start" @cancel="proposal = null" />
</template>

<style scoped>
fieldset {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.5rem;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
  opacity: 1;
}
</style>
