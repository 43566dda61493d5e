<script setup lang="ts">
import { computed, onMounted, useTemplateRef } from 'vue';
import { useStation } from '../station/station-store';

const {
  action = undefined,
  forViewers,
  widthRem = 32,
} = defineProps<{
  title: string;
  /** Without one, the dialog can only be closed. */
  action?: string;
  /** The action changes nothing at the station, so it needs no operator. */
  forViewers?: boolean;
  /** The action cannot be taken yet. */
  disabled?: boolean;
  widthRem?: number;
}>();
const emit = defineEmits<{ confirm: []; cancel: [] }>();
/** `status` stands beside the buttons. */
defineSlots<{ default?(): unknown; status?(): unknown }>();

const station = useStation();
const isBarred = computed(() => action !== undefined && !forViewers && !station.mayOperate);
const dialog = useTemplateRef('dialog');
onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog
    ref="dialog"
    class="panel"
    :style="{ width: `${widthRem}rem` }"
    :aria-label="title"
    @close="emit('cancel')"
  >
    <form class="stack" @submit.prevent.stop="emit('confirm')">
      <h2>{{ title }}</h2>
      <slot />
      <div class="row buttons">
        <span v-if="isBarred" class="muted">View only. An operator can do this.</span>
        <slot v-else name="status" />
        <button type="button" class="push" @click="dialog?.close()">{{ action ? 'Cancel' : 'Close' }}</button>
        <button v-if="action" class="primary" :disabled="isBarred || disabled">{{ action }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
.buttons {
  margin-top: 0.4rem;
}
</style>
