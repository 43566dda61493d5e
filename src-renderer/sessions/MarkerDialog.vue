<script setup lang="ts">
import type { Stretch } from '@shared/api/session-commands';
import { markerTextField, type Marker, type SessionDetails } from '@shared/sessions/session';
import { fieldErrors, type FieldErrors } from '@shared/setup/fields';
import { parseUtcTime } from '@shared/time/parse-time';
import { formatUtcDateTime } from '@shared/units/format';
import { computed, ref } from 'vue';
import { z } from 'zod';
import { useStation } from '../station/station-store';
import TextField from '../ui/forms/TextField.vue';
import ModalDialog from '../ui/ModalDialog.vue';
import { useSubmit } from './use-submit';
import { formatStretch, TIME_EXAMPLE } from './wording';

const props = defineProps<{
  session: SessionDetails;
  isRunning: boolean;
  within: Stretch | null;
  /** Null for a new one. */
  seen: Marker | null;
  timeMs: number | null;
}>();
const emit = defineEmits<{ close: [] }>();

const station = useStation();
const { kind } = station.state!;
const offered = props.timeMs === null ? '' : formatUtcDateTime(props.timeMs);
const [text, time] = [ref(props.seen?.text ?? ''), ref(offered)];
const endMs = computed(() => (props.isRunning ? station.state!.nowMs : props.session.endMs));
const typedMs = computed(() =>
  props.timeMs !== null && time.value === offered
    ? props.timeMs
    : (parseUtcTime(time.value, Math.min(endMs.value, props.within?.toMs ?? Infinity), 'from', 'latest') ??
      NaN),
);

function findErrors(): FieldErrors {
  const errors = fieldErrors(z.object({ text: markerTextField }), { text: text.value });
  const { startMs } = props.session;
  if (Number.isNaN(typedMs.value)) errors.time = TIME_EXAMPLE;
  // The start is shown without its fraction of a second, and may be typed as shown.
  else if (typedMs.value <= startMs - 1000 || typedMs.value > endMs.value)
    errors.time = `Enter a time within the session, ${formatStretch(startMs, endMs.value)}.`;
  return errors;
}

const { submit, refusal } = useSubmit(findErrors, async () => {
  const timeMs = Math.max(typedMs.value, props.session.startMs);
  await station.call('session.saveMarker', {
    station: kind,
    seen: props.seen,
    timeMs,
    text: text.value,
    by: station.account ?? '',
  });
  emit('close');
});
</script>

<template>
  <ModalDialog
    :title="seen ? 'Edit this marker' : 'Add a marker'"
    action="Save"
    @confirm="submit"
    @cancel="emit('close')"
  >
    <TextField v-model="text" label="What happened" path="text" />
    <TextField v-model="time" label="Time, UTC" path="time" placeholder="Such as 14:05:30" />
    <p v-if="station.account" class="muted">Signed as {{ station.account }}</p>
    <p v-if="refusal" class="critical" role="alert">{{ refusal }}</p>
  </ModalDialog>
</template>
