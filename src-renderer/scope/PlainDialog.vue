<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';

// Unlike ModalDialog it changes nothing at the station, so viewers can use it too.
defineProps<{ title: string }>();
const emit = defineEmits<{ confirm: []; close: [] }>();

const dialog = useTemplateRef('dialog');
onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog ref="dialog" class="panel" :aria-label="title" @close="emit('close')">
    <form class="stack" @submit.prevent="emit('confirm')">
      <h2>{{ title }}</h2>
      <slot />
      <div class="row">
        <button type="button" class="push" @click="dialog?.close()">
          {{ $slots.action ? 'Cancel' : 'Close' }}
        </button>
        <slot name="action" />
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 36rem;
}
</style>
