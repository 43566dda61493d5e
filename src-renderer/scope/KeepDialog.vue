<script setup lang="ts">
import { ref } from 'vue';
import { useStation } from '../station/station-store';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';

const { captureId } = defineProps<{ captureId: string }>();
const emit = defineEmits<{ close: [] }>();

const station = useStation();
const notices = useNotices();
const note = ref('');

function keep(): void {
  void notices.attempt(
    () => station.call('scope.keep', { captureId, note: note.value }),
    'The capture is kept with the session.',
  );
  emit('close');
}
</script>

<template>
  <ModalDialog
    title="Keep this capture with the session"
    action="Keep"
    @confirm="keep"
    @cancel="emit('close')"
  >
    <label class="stack"
      ><span class="muted small">Note</span><input v-model="note" maxlength="200" autocomplete="off"
    /></label>
  </ModalDialog>
</template>
