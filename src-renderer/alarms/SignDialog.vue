<script setup lang="ts">
import type { Alarm } from '@shared/alarms/alarm';
import { signerSchema } from '@shared/api/alarm-commands';
import { fieldErrors } from '@shared/setup/fields';
import { computed, ref } from 'vue';
import { useStation } from '../station/station-store';
import { provideFormErrors } from '../ui/forms/form-errors';
import FormField from '../ui/forms/FormField.vue';
import TextField from '../ui/forms/TextField.vue';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';
import { usePreference } from '../ui/preferences';

export interface Signing {
  action: 'Acknowledge' | 'Shelve' | 'Unshelve';
  /** As they were when the user chose them: one raised since must not be acknowledged unseen. */
  alarms: Alarm[];
}

const { signing } = defineProps<{ signing: Signing }>();
const emit = defineEmits<{ close: [] }>();

const LISTED_ALARMS = 6;
const SHELF_MINUTES = {
  '15 minutes': 15,
  '1 hour': 60,
  '4 hours': 240,
  '8 hours': 480,
  '24 hours': 1440,
  '7 days': 10_080,
};

const station = useStation();
const notices = useNotices();
const kind = station.state!.kind;
const name = usePreference<string>('alarms.name', '');
const note = ref('');
const minutes = ref(60);
const signer = computed(() => ({ by: station.account ?? name.value, note: note.value }));
const submitted = ref(false);
const errors = computed(() => fieldErrors(signerSchema, signer.value));
provideFormErrors({ errors, submitted });

function send(): Promise<void> {
  const signed = { station: kind, ...signer.value };
  const ids = signing.alarms.map(({ id }) => id);
  if (signing.action === 'Acknowledge') return station.call('alarm.acknowledge', { ...signed, ids });
  if (signing.action === 'Unshelve') return station.call('alarm.unshelve', { ...signed, id: ids[0]! });
  return station.call('alarm.shelve', { ...signed, id: ids[0]!, durationMs: 60_000 * minutes.value });
}

function confirm(): void {
  submitted.value = true;
  if (Object.keys(errors.value).length > 0) return;
  void notices.attempt(send);
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="`${signing.action} ${signing.alarms.length === 1 ? 'this alarm' : `${signing.alarms.length} alarms`}`"
    :action="signing.action"
    @confirm="confirm"
    @cancel="emit('close')"
  >
    <ul>
      <li v-for="{ id, title } in signing.alarms.slice(0, LISTED_ALARMS)" :key="id" class="prose">
        {{ title }}
      </li>
      <li v-if="signing.alarms.length > LISTED_ALARMS" class="muted">
        and {{ signing.alarms.length - LISTED_ALARMS }} more
      </li>
    </ul>
    <p v-if="station.account" class="muted">Signed as {{ station.account }}</p>
    <TextField v-else v-model="name" label="Your name" path="by" />
    <TextField v-model="note" label="Note" path="note" placeholder="What was found or done" />
    <FormField
      v-if="signing.action === 'Shelve'"
      v-slot="{ control }"
      label="For"
      path=""
      hint="It stays silent for this long, even if it returns and comes again."
    >
      <select v-model="minutes" v-bind="control">
        <option v-for="(value, label) in SHELF_MINUTES" :key="value" :value="value">{{ label }}</option>
      </select>
    </FormField>
  </ModalDialog>
</template>
