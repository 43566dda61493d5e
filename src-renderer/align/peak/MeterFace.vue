<script setup lang="ts">
import { clamp } from '@shared/statistics';
import { computed, onMounted } from 'vue';
import { useStation } from '../../station/station-store';
import { usePreference } from '../../ui/preferences';
import StatusText from '../../ui/StatusText.vue';
import { localVoice, useSpeech, useTone } from './meter-sound';
import MeterTrend from './MeterTrend.vue';
import type { Meter } from './use-meter';
import { useLevelScale } from '../../ui/level-unit';

/** What the meter shows at one moment. More is better. */
export interface MeterView {
  label: string;
  /** Such as `51.3` or `No signal`. */
  text: string;
  atLeast?: boolean;
  unit: string;
  valueDb: number | null;
  bestDb: number | null;
  /** The bar's ends, and the marks on it. Null shows no bar. */
  scale: {
    position(valueDb: number): number;
    marks: { valueDb: number; label: string; strong?: boolean }[];
  } | null;
}

const { meter, view, small } = defineProps<{ meter: Meter; view: MeterView | null; small?: boolean }>();
/** `purpose` is shown until the meter runs. */
defineSlots<{ purpose(): unknown; controls(): unknown; default(): unknown }>();
const emit = defineEmits<{ target: [id: string] }>();

const station = useStation();
const tone = usePreference('align.tone', 'on', ['on', 'off']);
const speech = usePreference('align.speech', 'off', ['on', 'off']);
// The list of voices fills some time after it is first asked for.
localVoice();
const lacksVoice = computed(() => speech.value === 'on' && station.state !== undefined && !localVoice());

useTone(() =>
  tone.value === 'on' && station.mayOperate && view && view.valueDb !== null
    ? (view.bestDb ?? view.valueDb) - view.valueDb
    : null,
);
useSpeech(() => {
  if (speech.value === 'off' || !meter.job) return null;
  return view ? `${view.atLeast ? 'at least ' : ''}${view.text.replace('−', 'minus ')}` : 'No data';
});
// A step of the line-up has been asked for already. Elsewhere a mere visit must not pause the monitoring.
onMounted(() => small && station.mayOperate && meter.start());

const percent = (valueDb: number | null): string =>
  `${valueDb === null || !view?.scale ? 0 : 100 * clamp(view.scale.position(valueDb), 0, 1)}%`;
// Through a silence too, so that the trend shows it as a gap.
const lastUnit = computed<string>((previous) => view?.unit ?? previous ?? '');
const onScale = useLevelScale();
</script>

<template>
  <section class="stack grow face compact" :class="small ? 'embedded' : 'panel'">
    <div class="row">
      <select
        v-if="Object.keys(meter.targets).length > 0"
        :value="meter.targetId"
        aria-label="Signal"
        :disabled="!station.mayOperate"
        @change="emit('target', ($event.target as HTMLSelectElement).value)"
      >
        <option v-for="(target, id) in meter.targets" :key="id" :value="id">
          {{ target.kind === 'carrier' ? target.name : 'Beacon' }}
        </option>
      </select>
      <slot v-if="meter.job && station.mayOperate" name="controls" />
      <span v-if="lacksVoice" class="muted small push">This computer has no offline voice.</span>
      <label class="check" :class="{ push: !lacksVoice }"
        ><input v-model="tone" type="checkbox" true-value="on" false-value="off" />Tone</label
      >
      <label class="check"
        ><input v-model="speech" type="checkbox" true-value="on" false-value="off" />Speak</label
      >
    </div>

    <div v-if="!meter.job" class="stack grow vacant">
      <slot v-if="!small" name="purpose" />
      <p v-if="Object.keys(meter.targets).length === 0">
        There is nothing to peak on. Give this path a beacon in <a href="#setup">Setup</a>, or a carrier in
        the <a href="#plan">plan</a>.
      </p>
      <template v-else-if="station.mayOperate">
        <button type="button" class="primary start" @click="meter.start()">Start the meter</button>
        <p class="muted">
          It takes the analyzer’s whole attention. Other monitoring pauses until you leave the meter.
        </p>
      </template>
      <p v-else class="muted">The meter is not running. An operator can start it.</p>
    </div>
    <template v-else>
      <div class="figures">
        <div
          role="group"
          :aria-label="view?.label ?? 'Meter'"
          :data-reading-ms="meter.result?.reading.timeMs"
        >
          <div class="muted">{{ view?.label }}&nbsp;</div>
          <div class="huge">
            <StatusText v-if="!view" tone="warning" class="words">{{
              meter.trouble ?? 'Waiting for the analyzer'
            }}</StatusText>
            <span v-else-if="view.valueDb === null" class="words muted">{{ view.text }}</span>
            <template v-else
              ><span v-if="view.atLeast" class="unit">at least </span>{{ view.text
              }}<span class="unit muted"> {{ onScale(view.unit) }}</span></template
            >
          </div>
        </div>
        <div class="beside"><slot /></div>
      </div>
      <div v-if="view?.scale !== null" class="bar" aria-hidden="true">
        <div class="fill" :style="{ width: percent(view?.valueDb ?? null) }" />
        <div
          v-for="mark in view?.scale?.marks"
          :key="mark.label"
          class="mark small"
          :class="{ strong: mark.strong }"
          :style="{ left: percent(mark.valueDb) }"
        >
          <span>{{ mark.label }}</span>
        </div>
      </div>
      <MeterTrend
        class="grow"
        :series="`${lastUnit} ${meter.targetId}`"
        :value-db="view?.valueDb ?? null"
        :best-db="view?.bestDb ?? null"
        :unit="onScale(lastUnit)"
      />
    </template>
  </section>
</template>

<style scoped>
.face {
  --huge: 11.5rem;
  --reading-size: 2.6rem;
}

.embedded {
  --huge: 6rem;
  --reading-size: 1.7rem;
}

.face .start.primary {
  margin-block: 0.6rem;
  padding: 1.2rem 3rem;
  font-size: 1.8rem;
}

.figures {
  display: grid;
  grid-template-columns: 1.35fr 1fr;
  align-items: center;
}

.huge {
  height: var(--huge);
  font-size: var(--huge);
  font-weight: 650;
  line-height: 1;
  white-space: nowrap;
}

.unit {
  font-size: 0.2em;
  font-weight: 400;
}

.words {
  font-size: 0.4em;
  vertical-align: middle;
}

.status.words {
  font-size: 0.2em;
  line-height: 1.2;
  white-space: normal;
}

.beside {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.7rem;
}

.bar {
  position: relative;
  flex: none;
  height: calc(0.36 * var(--huge));
  margin-bottom: 1.3rem;
  border: 1px solid var(--line-strong);
  background: var(--plot);
}

.fill {
  height: 100%;
  background: var(--accent);
}

.mark {
  position: absolute;
  top: 100%;
  height: 0.3rem;
  border-left: 1px solid var(--line-strong);
  color: var(--muted);
}

.mark span {
  position: absolute;
  top: 100%;
  translate: -50%;
  white-space: nowrap;
}

.mark.strong {
  top: 0;
  height: calc(100% + 0.3rem);
  border-left: 3px solid var(--text);
  color: var(--text);
  font-weight: 600;
}
</style>
