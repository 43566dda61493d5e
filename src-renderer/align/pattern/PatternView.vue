<script setup lang="ts">
import { AXES, correctionsSchema, feedLossField, type Axis, type Cut } from '@shared/antenna/cut';
import type { ReceivePath } from '@shared/setup/setup';
import { formatQuantity } from '@shared/units/format';
import { computed, ref, watch } from 'vue';
import { useStation } from '../../station/station-store';
import BigReading from '../../ui/BigReading.vue';
import ChoiceButtons from '../../ui/ChoiceButtons.vue';
import { DECIBELS } from '../../ui/forms/notations';
import OperatorFields from '../../ui/forms/OperatorFields.vue';
import { useNotices } from '../../ui/notices';
import { usePreference } from '../../ui/preferences';
import StatusText from '../../ui/StatusText.vue';
import CutFileButtons from './CutFileButtons.vue';
import CutPanel from './CutPanel.vue';
import { AXIS_NAMES, DEGREES, LEVEL } from './pattern-words';
import RotatorControls from './RotatorControls.vue';
import StoredNumber from './StoredNumber.vue';
import TypedPoints from './TypedPoints.vue';
import { usePattern } from './use-pattern';

const { path } = defineProps<{ path: ReceivePath }>();

const METHODS = { typed: 'By hand', rotator: 'Rotator' };
const OUTCOME_TONES = { done: 'good', stopped: 'idle', fault: 'critical', unconfirmed: 'critical' } as const;

const station = useStation();
const notices = useNotices();
const pathId = path.id;
const report = usePattern(pathId);
const axis = ref<Axis>('azimuth');
const method = usePreference('align.pattern.method', 'typed', ['typed', 'rotator'] as const);
const cut = computed(() => report.value?.[axis.value] ?? null);
const gain = computed(() => report.value?.gain);
const outcome = computed(() => station.state?.antenna.outcome);

watch(
  () => station.state?.antenna.activity?.task,
  (task) => {
    if (task) method.value = 'rotator';
    if (task && task !== 'peak') axis.value = task;
  },
  { immediate: true },
);

function correct(changes: Partial<Cut>): Promise<boolean> {
  const { elevationDeg, noiseFloorDb } = { ...cut.value!, ...changes };
  return notices.attempt(() =>
    station.call('pattern.correct', { pathId, axis: axis.value, elevationDeg, noiseFloorDb }),
  );
}

const setFeedLoss = (feedLossDb: number): Promise<boolean> =>
  notices.attempt(() => station.call('pattern.setFeedLoss', { pathId, feedLossDb }));
</script>

<template>
  <div class="grow pattern compact">
    <div class="stack">
      <div class="grow cuts">
        <CutPanel v-for="each in AXES" :key="each" :axis="each" :cut="report?.[each] ?? null" />
      </div>
      <ul v-if="report?.warnings.length" class="panel" aria-label="Warnings">
        <li v-for="warning in report.warnings" :key="warning">
          <StatusText tone="warning">{{ warning }}</StatusText>
        </li>
      </ul>
    </div>
    <div class="stack">
      <section class="panel gain" aria-label="Antenna gain">
        <BigReading class="headline" label="Gain" :value="gain?.gainDbi" unit="dBi" />
        <OperatorFields>
          <StoredNumber
            label="Feed loss"
            :stored="report?.feedLossDb ?? 0"
            :schema="feedLossField"
            :notation="DECIBELS"
            @save="setFeedLoss"
          />
        </OperatorFields>
        <p v-if="gain" class="small muted">
          ± {{ formatQuantity(gain.sigmaDb, 1, 'dB') }} (1σ), the formula’s error included.<br />
          By 3 dB widths {{ formatQuantity(gain.byDropDbi[3], 1, 'dBi') }}, by 10 dB
          {{ formatQuantity(gain.byDropDbi[10], 1, 'dBi') }}
        </p>
        <p v-else class="small muted">It needs a finished cut in each axis.</p>
      </section>
      <section class="panel stack grow scroll" aria-label="Take a cut">
        <div class="row">
          <ChoiceButtons v-model="axis" label="Cut" :choices="AXIS_NAMES" />
          <ChoiceButtons
            v-if="station.mayOperate"
            v-model="method"
            class="push"
            label="Method"
            :choices="METHODS"
          />
        </div>
        <p v-if="!station.mayOperate" class="muted">View only. An operator can take cuts.</p>
        <TypedPoints v-else-if="method === 'typed'" :key="axis" :path-id="pathId" :axis="axis" :cut="cut" />
        <RotatorControls v-else :path-id="pathId" :axis="axis" />
        <StatusText
          v-if="outcome && outcome.kind !== 'unconfirmed' && (method === 'rotator' || !station.mayOperate)"
          role="status"
          :tone="OUTCOME_TONES[outcome.kind]"
          >{{ outcome.text }}</StatusText
        >
        <div class="stack foot">
          <div v-if="cut && !station.state?.antenna.activity" :key="axis" class="corrections">
            <OperatorFields>
              <StoredNumber
                v-if="axis === 'azimuth'"
                label="Dish elevation"
                :stored="cut.elevationDeg"
                :schema="correctionsSchema.shape.elevationDeg"
                :notation="DEGREES"
                blank="Needed"
                @save="correct({ elevationDeg: $event })"
              />
              <StoredNumber
                v-if="cut.points.some(({ kind }) => kind === 'given')"
                label="Noise floor to remove"
                :stored="cut.noiseFloorDb"
                :schema="correctionsSchema.shape.noiseFloorDb"
                :notation="LEVEL"
                blank="None"
                @save="correct({ noiseFloorDb: $event })"
              />
            </OperatorFields>
          </div>
          <CutFileButtons :path-id="pathId" :axis="axis" :has-cut="cut !== null" />
        </div>
      </section>
    </div>
  </div>
</template>

<style scoped>
.pattern {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 23.5rem;
  gap: 0.5rem;
}

.cuts,
.corrections {
  display: grid;
  grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
  gap: 0.5rem;
}

.gain {
  display: grid;
  grid-template-columns: 1fr 7rem;
  gap: 0.2rem 0.5rem;
}

.gain p {
  grid-column: span 2;
}

.headline {
  --reading-size: 2.8rem;
}

.foot {
  flex: none;
  margin-top: auto;
}
</style>
