<script setup lang="ts">
import { spectrumLabelSchema } from '@shared/identify/saved-spectrum';
import { fieldErrors } from '@shared/setup/fields';
import type { ReceivePath } from '@shared/setup/setup';
import { computed, reactive, ref } from 'vue';
import { useStation } from '../../station/station-store';
import { provideFormErrors } from '../../ui/forms/form-errors';
import TextField from '../../ui/forms/TextField.vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';

const { path } = defineProps<{ path: ReceivePath }>();
const emit = defineEmits<{ close: [] }>();

const station = useStation();
const notices = useNotices();
const label = reactive({ satellite: path.satellite, note: '' });
const errors = computed(() => fieldErrors(spectrumLabelSchema, label));
const submitted = ref(false);
provideFormErrors({ errors, submitted });

function save(): void {
  submitted.value = true;
  if (Object.keys(errors.value).length > 0) return;
  void notices.attempt(
    () => station.call('identify.save', { pathId: path.id, ...label }),
    `Saved the spectrum of ${label.satellite}.`,
  );
  emit('close');
}
</script>

<template>
  <ModalDialog title="Save this spectrum" action="Save" @confirm="save" @cancel="emit('close')">
    <p class="muted">Save it only when you know which satellite this is, with the dish peaked.</p>
    <TextField v-model="label.satellite" label="Satellite" path="satellite" />
    <TextField v-model="label.note" label="Note" path="note" placeholder="Such as the polarisation" />
  </ModalDialog>
</template>
