<script setup lang="ts">
import { DEFAULT_ISOLATION_LIMIT_DB, judgeIsolation } from '@shared/meter/meter';
import { fieldErrors } from '@shared/setup/fields';
import { ratioLimitField, type ReceivePath } from '@shared/setup/setup';
import type { Figure } from '@shared/transmit/result';
import { formatNumber } from '@shared/units/format';
import { computed, ref, watch } from 'vue';
import { z } from 'zod';
import { useStation } from '../../station/station-store';
import BoundedReading from '../../ui/BoundedReading.vue';
import BigReading from '../../ui/BigReading.vue';
import { provideFormErrors } from '../../ui/forms/form-errors';
import { DECIBELS } from '../../ui/forms/notations';
import NumberField from '../../ui/forms/NumberField.vue';
import { useNotices } from '../../ui/notices';
import { usePreference } from '../../ui/preferences';
import StatusText from '../../ui/StatusText.vue';
import type { Tone } from '../../ui/tone';
import MeterFace, { type MeterView } from './MeterFace.vue';
import { useMeter } from './use-meter';

const { path, limitDb: bookedLimitDb = undefined } = defineProps<{
  path: ReceivePath;
  small?: boolean;
  limitDb?: number;
}>();

const VERDICTS: Record<ReturnType<typeof judgeIsolation>, { tone: Tone; text: string }> = {
  pass: { tone: 'good', text: 'Meets the limit' },
  fail: { tone: 'warning', text: 'Not deep enough' },
  'cannot-tell': { tone: 'idle', text: 'Under the noise: cannot tell' },
};

/** With less isolation, more of the signal is on this polarisation than on the other. */
const STILL_CO_POLAR_DB = 3;

const station = useStation();
const notices = useNotices();
const meter = useMeter(path);

const stored = usePreference<string>('align.isolationLimit', String(DEFAULT_ISOLATION_LIMIT_DB));
const typedLimitDb = ref(Number(stored.value));
const errors = computed(() =>
  fieldErrors(z.object({ limitDb: ratioLimitField }), { limitDb: typedLimitDb.value }),
);
provideFormErrors({ errors, submitted: ref(false) });
watch(typedLimitDb, (db) => 'limitDb' in errors.value || (stored.value = String(db)));
const limit = computed(() => bookedLimitDb ?? Number(stored.value));

const digitsOf = ({ valueDb, atLeast }: Figure): string =>
  atLeast ? String(Math.floor(valueDb)) : formatNumber(valueDb, 1);

const view = computed<MeterView | null>(() => {
  if (!meter.result) return null;
  const { reading, nulling } = meter.result;
  if (!nulling) {
    const text = reading.levelDbm === null ? 'No signal' : formatNumber(reading.levelDbm, 1);
    return {
      label: 'Co-polar level',
      text,
      unit: 'dBm',
      valueDb: reading.levelDbm,
      bestDb: null,
      scale: null,
    };
  }
  const isolation = nulling.proven ?? nulling.isolation;
  const endDb = limit.value + 10;
  const tens = Array.from({ length: Math.ceil(endDb / 10) - 1 }, (_, index) => 10 * (index + 1)).filter(
    (db) => Math.abs(db - limit.value) > 4,
  );
  const marks = [
    ...tens.map((db) => ({ valueDb: db, label: `${db} dB` })),
    { valueDb: limit.value, label: `Limit ${limit.value} dB`, strong: true },
  ];
  return {
    label: nulling.proven ? 'Isolation at the null, receive side' : 'Isolation, receive side',
    text: isolation ? digitsOf(isolation) : 'Feed covered or LNB off',
    atLeast: isolation?.atLeast,
    unit: 'dB',
    valueDb: isolation?.valueDb ?? null,
    bestDb: nulling.best?.valueDb ?? null,
    scale: { position: (db) => db / endDb, marks },
  };
});
const nulling = computed(() => meter.result?.nulling);
const verdict = computed<{ tone: Tone; text: string; next: string } | null>(() => {
  const { proven, isolation } = nulling.value ?? {};
  const figure = proven ?? isolation;
  if (!figure) return null;
  const judged = judgeIsolation(figure, limit.value);
  if (proven)
    return { ...VERDICTS[judged], next: 'The co-polar level has come back, which proves the null.' };
  if (judged === 'pass')
    return {
      tone: 'idle',
      text: 'Deep enough',
      next: 'Now go back to the signal’s own polarisation, to prove that it was not simply lost.',
    };
  if (!figure.atLeast && figure.valueDb < STILL_CO_POLAR_DB)
    return {
      tone: 'idle',
      text: 'Still co-polar',
      next: 'Go to the other polarisation, then turn the feed for the highest figure.',
    };
  const next = figure.atLeast ? 'Hold still: the figure grows.' : 'Turn the feed for the highest figure.';
  return { ...VERDICTS[judged], next };
});
const setCoPol = (take: boolean): Promise<boolean> =>
  notices.attempt(() => station.call('meter.setCoPol', { take }));
</script>

<template>
  <MeterFace :meter="meter" :view="view" :small="small" @target="meter.targetId = $event">
    <template #purpose>
      <h2>Null the cross-pol</h2>
      <p>
        With the dish peaked, take the signal’s level. Then turn the feed until least of it is left on the
        other polarisation.
      </p>
    </template>
    <template #controls>
      <button v-if="nulling" type="button" @click="setCoPol(false)">Begin again</button>
      <template v-if="bookedLimitDb === undefined">
        <span class="muted" aria-hidden="true">Limit</span>
        <NumberField
          v-model="typedLimitDb"
          class="limit"
          label="Isolation limit"
          path="limitDb"
          :notation="DECIBELS"
          bare
        />
      </template>
    </template>
    <template v-if="nulling">
      <div class="whole">
        <StatusText v-if="verdict" class="verdict" :tone="verdict.tone">{{ verdict.text }}</StatusText>
        <p class="muted">{{ verdict?.next }}</p>
      </div>
      <BoundedReading label="Best so far" :figure="nulling.best" />
      <BigReading label="Co-polar level" :value="nulling.coPolDbm" unit="dBm" />
    </template>
    <div v-else-if="meter.result" class="stack whole">
      <p>
        Peak the dish on the signal’s own polarisation, then take its level. The null is measured against it.
      </p>
      <button v-if="station.mayOperate" type="button" class="primary take" @click="setCoPol(true)">
        Take as the co-polar level
      </button>
    </div>
  </MeterFace>
</template>

<style scoped>
.limit {
  width: 6rem;
}

.whole {
  grid-column: span 2;
}

.verdict {
  font-size: calc(0.75 * var(--reading-size));
  font-weight: 600;
}

.whole .take.primary {
  padding: 0.7rem;
  font-size: 1.25rem;
}
</style>
