<script setup lang="ts">
import {
  FIELD_LABELS,
  joinSatellites,
  namedFieldsSchema,
  sessionFieldsSchema,
  titleOf,
  type SessionDetails,
  type SessionFields,
} from '@shared/sessions/session';
import { fieldErrors, type FieldErrors } from '@shared/setup/fields';
import { parseUtcTime } from '@shared/time/parse-time';
import { formatDuration, formatUtcDateTime } from '@shared/units/format';
import { DAY_MS } from '@shared/time/durations';
import { computed, reactive, ref } from 'vue';
import { useStation } from '../station/station-store';
import FormField from '../ui/forms/FormField.vue';
import TextField from '../ui/forms/TextField.vue';
import ModalDialog from '../ui/ModalDialog.vue';
import { useSubmit } from './use-submit';
import { formatStretch, TIME_EXAMPLE } from './wording';

const { purpose, session = undefined } = defineProps<{
  purpose: 'start' | 'cut' | 'edit';
  /** The one to edit, or else the running one. */
  session?: SessionDetails;
}>();
const emit = defineEmits<{ made: [id: string]; close: [] }>();

const WORDING = {
  start: { title: 'Start a session', action: 'Start' },
  cut: { title: 'New session from a time range', action: 'Create' },
  edit: { title: 'Edit this session', action: 'Save' },
};
const PARTICULARS = ['operator', 'booking', 'siteName', 'satellite'] as const;

const station = useStation();
const { kind, sessionId: runningId, nowMs } = station.state!;

function defaults(): SessionFields {
  const { site, paths } = station.setup!.value;
  const satellite = joinSatellites(paths.map((path) => (path.direction === 'receive' ? path.satellite : '')));
  return {
    name: '',
    operator: station.account ?? '',
    siteName: site.name,
    satellite,
    booking: '',
    notes: '',
  };
}

const seen = purpose === 'edit' ? sessionFieldsSchema.parse(session) : defaults();
const fields = reactive({ ...seen });
const [from, to] = [ref(''), ref(formatUtcDateTime(nowMs))];
const range = computed(() => {
  const fromMs = parseUtcTime(from.value, station.state!.nowMs, 'from', 'latest') ?? NaN;
  return { fromMs, toMs: parseUtcTime(to.value, (fromMs || nowMs) + DAY_MS, 'to', 'latest') ?? NaN };
});

function findErrors(): FieldErrors {
  const errors = fieldErrors(
    purpose === 'edit' && session?.isRun ? sessionFieldsSchema : namedFieldsSchema,
    fields,
  );
  if (purpose !== 'cut') return errors;
  const { fromMs, toMs } = range.value;
  if (!(fromMs >= 0)) errors.from = TIME_EXAMPLE;
  if (!(toMs >= 0)) errors.to = TIME_EXAMPLE;
  else if (toMs <= fromMs) errors.to = 'The end must come after the start.';
  return errors;
}

const { submit, refusal } = useSubmit(findErrors, async () => {
  const typed = { fields: { ...fields } };
  if (purpose === 'edit') await station.call('session.edit', { id: session!.id, seen, ...typed });
  else if (purpose === 'start') emit('made', await station.call('session.start', { runningId, ...typed }));
  else emit('made', await station.call('session.cut', { station: kind, ...range.value, ...typed }));
  emit('close');
});
</script>

<template>
  <ModalDialog v-bind="WORDING[purpose]" @confirm="submit" @cancel="emit('close')">
    <TextField v-model="fields.name" label="Name" path="name" />
    <template v-if="purpose === 'cut'">
      <div class="fields">
        <TextField v-model="from" label="From, UTC" path="from" placeholder="Such as 14:05" />
        <TextField v-model="to" label="To, UTC" path="to" />
      </div>
      <p class="small">
        {{
          range.toMs > range.fromMs
            ? `${formatStretch(range.fromMs, range.toMs)} · ${formatDuration(range.toMs - range.fromMs)}`
            : 'A time without a date is the most recent one.'
        }}
      </p>
    </template>
    <div class="fields">
      <TextField
        v-for="field in PARTICULARS"
        :key="field"
        v-model="fields[field]"
        :label="FIELD_LABELS[field]"
        :path="field"
      />
    </div>
    <FormField v-slot="{ control }" label="Notes" path="notes">
      <textarea v-model="fields.notes" v-bind="control" rows="3" />
    </FormField>
    <p class="muted small">
      <template v-if="purpose === 'start' && session"
        >This ends {{ titleOf(session) }}; logging goes on without a break.
      </template>
      A session with a name is never pruned.
    </p>
    <p v-if="purpose === 'edit' && seen.name && !fields.name.trim() && session?.isRun" class="warning small">
      Without its name, this session’s older data may be pruned at once.
    </p>
    <p v-if="refusal" class="critical refusal" role="alert">{{ refusal }}</p>
  </ModalDialog>
</template>

<style scoped>
textarea {
  resize: vertical;
}

.refusal {
  overflow-wrap: anywhere;
}
</style>
