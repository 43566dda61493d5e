<script setup lang="ts">
import { isActive } from '@shared/alarms/alarm';
import { computed, ref } from 'vue';
import { useStation } from '../station/station-store';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';

defineOptions({ inheritAttrs: false });
const { jobId } = defineProps<{ jobId: string }>();
const station = useStation();
const notices = useNotices();

/** Learning is saved at once, and would make an interferer part of the plan. */
const strays = computed(() =>
  (station.state?.alarms ?? []).filter((alarm) => alarm.kind === 'unplanned' && isActive(alarm)),
);
const asking = ref(false);

async function learn(): Promise<void> {
  asking.value = false;
  const { tooNarrow, ...added } = await station.call('plan.learn', { jobId });
  const parts = Object.entries(added)
    .filter(([, count]) => count > 0)
    .map(([list, count]) => `${count} ${count === 1 ? list.slice(0, -1) : list}`);
  if (tooNarrow > 0) {
    const advice = `${tooNarrow} of the carriers are too narrow for this RBW, so their alarms are off; a tone may be a narrow carrier too.`;
    return notices.tell(`Added to the plan: ${parts.join(', ')}. ${advice}`, { stays: true });
  }
  notices.tell(
    parts.length === 0
      ? 'The plan already has everything in this spectrum.'
      : `Added to the plan: ${parts.join(', ')}.`,
  );
}
</script>

<template>
  <button
    v-if="station.mayOperate"
    v-bind="$attrs"
    type="button"
    @click="strays.length > 0 ? (asking = true) : notices.attempt(learn)"
  >
    Learn from this spectrum
  </button>
  <ModalDialog
    v-if="asking"
    title="Learn unplanned signals too?"
    action="Learn them"
    @confirm="notices.attempt(learn)"
    @cancel="asking = false"
  >
    <p v-for="{ id, title, detail } in strays" :key="id">
      <strong>{{ title }}.</strong> {{ detail }}
    </p>
    <p class="muted">Those in this spectrum become part of the plan, and their alarms end.</p>
  </ModalDialog>
</template>
