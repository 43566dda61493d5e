<script setup lang="ts">
import { bookedUplink, bookingSchema, POLARISATIONS, type Booking } from '@shared/line-up/booking';
import { parseBookingTimes } from '@shared/line-up/booking-times';
import type { LineUp } from '@shared/line-up/line-up';
import { MODCOD_NAMES } from '@shared/plan/modcod';
import { fieldErrors } from '@shared/setup/fields';
import type { ReceivePath } from '@shared/setup/setup';
import { DAY_MS } from '@shared/time/durations';
import { formatDuration, formatFrequency, formatUtcDateTime } from '@shared/units/format';
import { computed, nextTick, onMounted, reactive, ref, useTemplateRef } from 'vue';
import { useStation } from '../../station/station-store';
import { provideFormErrors } from '../../ui/forms/form-errors';
import FormField from '../../ui/forms/FormField.vue';
import { DECIBELS, inUnit, MEGAHERTZ, type Notation } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import OperatorFields from '../../ui/forms/OperatorFields.vue';
import TextField from '../../ui/forms/TextField.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';

const {
  path,
  initial,
  amends = undefined,
} = defineProps<{ path: ReceivePath; initial: Partial<Booking>; amends?: LineUp }>();
const emit = defineEmits<{ saved: [lineUp: LineUp]; close: [] }>();

const SYMBOL_RATE: Notation = {
  ...MEGAHERTZ,
  format: (rateHz) => formatFrequency(rateHz, undefined, 'sym/s'),
};
const PLAIN = inUnit('');
const BLANK: Booking = {
  ...{ reference: '', operator: '', satellite: '', transponder: '', modcod: '', polarisation: 'h-v' },
  ...{ startMs: NaN, endMs: NaN, uplinkHz: NaN, downlinkHz: NaN, symbolRateHz: NaN, rollOff: NaN },
  ...{ crossPolLimitDb: NaN, transmitPathId: null },
};

const station = useStation();
const notices = useNotices();
const form = useTemplateRef('form');
const draft = reactive<Booking>({ ...BLANK, ...initial });
// Taken once, so that a change made elsewhere meanwhile is not silently undone.
const basis = amends && { id: amends.id, revision: amends.revision };

const dated = (timeMs: number): string =>
  Number.isNaN(timeMs) ? '' : formatUtcDateTime(timeMs).slice(0, 16);
const startText = ref(dated(draft.startMs));
const endText = ref(draft.endMs - draft.startMs < DAY_MS ? dated(draft.endMs).slice(11) : dated(draft.endMs));
const nowMs = computed(() => station.state?.nowMs ?? 0);
const booking = computed(() => ({
  ...draft,
  ...parseBookingTimes(startText.value, endText.value, nowMs.value),
}));
const startHint = computed(() => {
  const { startMs } = booking.value;
  if (Number.isNaN(startMs)) return 'Such as 14:30, 1430 or 24 Dec 14:30';
  const away = formatDuration(Math.abs(startMs - nowMs.value));
  return `${dated(startMs)}, ${startMs > nowMs.value ? `in ${away}` : `${away} ago`}`;
});
const endHint = computed(() => {
  const { startMs, endMs } = booking.value;
  return endMs > startMs ? `${dated(endMs)}, after ${formatDuration(endMs - startMs)}` : undefined;
});

const errors = computed(() => fieldErrors(bookingSchema, booking.value));
const submitted = ref(false);
provideFormErrors({ errors, submitted });

const transmitPaths = computed(() =>
  (station.setup?.value.paths ?? []).filter((each) => each.direction === 'transmit'),
);
const cautions = computed(() => {
  const { uplinkHz, downlinkHz, symbolRateHz, rollOff, transmitPathId } = draft;
  if (Number.isNaN(uplinkHz + downlinkHz + symbolRateHz + rollOff)) return [];
  const uplink = bookedUplink(
    transmitPaths.value.find(({ id }) => id === transmitPathId),
    draft,
  );
  const swept =
    Math.abs(downlinkHz - path.view.centerHz) + (symbolRateHz * (1 + rollOff)) / 2 <= path.view.spanHz / 2;
  return [
    ...(typeof uplink === 'string' ? [uplink] : []),
    ...(swept
      ? []
      : [
          `The downlink slot is outside the wide view of “${path.name}”. Move the view in Setup to check the slot.`,
        ]),
  ];
});

async function save(): Promise<void> {
  submitted.value = true;
  const parsed = bookingSchema.safeParse(booking.value);
  if (!parsed.success) {
    await nextTick();
    return form.value?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }
  await notices.attempt(async () => {
    const saved = basis
      ? await station.call('lineUp.amend', { ...basis, booking: parsed.data })
      : await station.call('lineUp.start', { pathId: path.id, booking: parsed.data });
    emit('saved', saved);
    emit('close');
  });
}

onMounted(() => form.value?.querySelector('input')?.focus());
</script>

<template>
  <form ref="form" class="panel stack scroll" aria-label="Booking" @submit.prevent="save">
    <h2>Booking</h2>
    <OperatorFields>
      <div class="fields">
        <h3>Job</h3>
        <TextField v-model="draft.reference" label="Reference" path="reference" />
        <TextField v-model="draft.operator" label="Operator" path="operator" />
        <FormField v-slot="{ control }" label="Start, UTC" path="startMs" :hint="startHint">
          <input v-model="startText" v-bind="control" autocomplete="off" />
        </FormField>
        <FormField v-slot="{ control }" label="End, UTC" path="endMs" :hint="endHint">
          <input v-model="endText" v-bind="control" autocomplete="off" />
        </FormField>
        <h3>Space segment</h3>
        <TextField v-model="draft.satellite" label="Satellite" path="satellite" />
        <TextField v-model="draft.transponder" label="Transponder" path="transponder" />
        <FormField v-slot="{ control }" label="Polarisation" path="polarisation">
          <select v-model="draft.polarisation" v-bind="control">
            <option v-for="(name, key) in POLARISATIONS" :key="key" :value="key">{{ name }}</option>
          </select>
        </FormField>
        <NumberField
          v-model="draft.crossPolLimitDb"
          label="Cross-pol limit"
          path="crossPolLimitDb"
          :notation="DECIBELS"
        />
        <h3>Carrier</h3>
        <NumberField
          v-model="draft.uplinkHz"
          label="Uplink frequency"
          path="uplinkHz"
          :notation="MEGAHERTZ"
        />
        <NumberField
          v-model="draft.downlinkHz"
          label="Downlink frequency"
          path="downlinkHz"
          :notation="MEGAHERTZ"
        />
        <NumberField
          v-model="draft.symbolRateHz"
          label="Symbol rate"
          path="symbolRateHz"
          :notation="SYMBOL_RATE"
        />
        <NumberField v-model="draft.rollOff" label="Roll-off" path="rollOff" :notation="PLAIN" />
        <FormField v-slot="{ control }" label="Modulation and FEC" path="modcod">
          <input
            v-model="draft.modcod"
            v-bind="control"
            list="booked-modcods"
            autocomplete="off"
            spellcheck="false"
          />
          <datalist id="booked-modcods">
            <option v-for="name in MODCOD_NAMES" :key="name" :value="name" />
          </datalist>
        </FormField>
        <FormField v-slot="{ control }" label="Transmit path" path="transmitPathId">
          <select v-model="draft.transmitPathId" v-bind="control">
            <option v-for="{ id, name } in transmitPaths" :key="id" :value="id">{{ name }}</option>
            <option :value="null">None</option>
          </select>
        </FormField>
      </div>
    </OperatorFields>
    <StatusText v-for="caution in cautions" :key="caution" tone="warning">{{ caution }}</StatusText>
    <p v-if="amends" class="muted">
      A step that passed against a frequency, rate or limit that you change here no longer counts as a pass.
      Redo it.
    </p>
    <div class="row actions">
      <button type="button" class="push" @click="emit('close')">Cancel</button>
      <button v-if="station.mayOperate" class="primary">
        {{ amends ? 'Save booking' : 'Start line-up' }}
      </button>
    </div>
  </form>
</template>

<style scoped>
h2 {
  font-size: 1.4rem;
}

.fields {
  grid-template-columns: repeat(4, minmax(0, 1fr));
}

h3 {
  grid-column: 1 / -1;
  padding-top: 0.7rem;
  border-top: 1px solid var(--line);
}

h3:not(:first-child) {
  margin-top: 0.4rem;
}

.actions {
  margin-top: auto;
}

.actions button {
  padding: 0.6rem 1.6rem;
  font-size: 1.25rem;
}
</style>
