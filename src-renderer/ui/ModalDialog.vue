<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { useStation } from '../station/station-store';

defineProps<{ title: string; action: string }>();
const emit = defineEmits<{ confirm: []; cancel: [] }>();

// Every dialog confirms a change to the station.
const station = useStation();
const dialog = useTemplateRef('dialog');
onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog ref="dialog" class="panel" :aria-label="title" @close="emit('cancel')">
    <form class="stack" @submit.prevent.stop="emit('confirm')">
      <h2>{{ title }}</h2>
      <slot />
      <div class="row">
        <span v-if="!station.mayOperate" class="muted">View only. An operator can do this.</span>
        <button type="button" class="push" @click="dialog?.close()">Cancel</button>
        <button class="primary" :disabled="!station.mayOperate">{{ action }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 32rem;
}
</style>
