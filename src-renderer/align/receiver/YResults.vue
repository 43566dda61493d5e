<script setup lang="ts">
import { fadeSettingsOf } from '@shared/fade/settings';
import {
  COVERAGE_FACTOR,
  type Estimate,
  type ReceiverRecord,
  type YMethod,
  type YResult,
} from '@shared/receiver/measurement';
import { noiseFigureDb } from '@shared/receiver/noise';
import { formatFrequency, formatNumber, formatQuantity, formatUtcDateTime } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import BigReading from '../../ui/BigReading.vue';
import StatusText from '../../ui/StatusText.vue';

const {
  pathId,
  method,
  record,
  fresh = undefined,
  problem = undefined,
  caution = null,
} = defineProps<{
  pathId: string;
  method: YMethod;
  record: ReceiverRecord;
  fresh?: YResult;
  problem?: string;
  caution?: string | null;
}>();
const station = useStation();

const result = computed(() => (problem ? null : (fresh ?? record[method])));
const fadeTsK = computed(() => fadeSettingsOf(station.fadeSettings?.value ?? {}, pathId).systemNoiseK);

function spread(estimate: Estimate | null | undefined, decimals: number, unit: string): string {
  return estimate
    ? `± ${formatNumber(Math.max(COVERAGE_FACTOR * estimate.sigma, 10 ** -decimals), decimals)} ${unit}`
    : '';
}
</script>

<template>
  <section class="panel stack scroll" aria-label="Result">
    <div class="row head">
      <div>
        <h2>{{ fresh ? 'Result, not saved yet' : result ? 'Saved result' : 'Result' }}</h2>
        <p v-if="result" class="muted small">{{ formatUtcDateTime(result.timeMs) }} UTC</p>
      </div>
      <span class="push"><slot /></span>
    </div>
    <div class="figures">
      <BigReading
        :label="method === 'system' ? 'System temperature' : 'LNB temperature'"
        :value="result?.noiseK.value"
        :decimals="0"
        :unit="spread(result?.noiseK, 0, 'K')"
      />
      <BigReading
        v-if="method === 'system'"
        label="G/T"
        :value="result?.gOverTDbPerK?.value"
        :unit="spread(result?.gOverTDbPerK, 1, 'dB/K')"
      />
      <BigReading
        v-else
        label="Noise figure"
        :value="result && noiseFigureDb(result.noiseK.value)"
        unit="dB"
      />
    </div>
    <StatusText v-if="problem" tone="critical" role="alert">{{ problem }}</StatusText>
    <StatusText v-if="caution" tone="warning">{{ caution }}</StatusText>
    <template v-if="result">
      <p class="muted">
        Y-factor {{ formatQuantity(result.yDb, 2, 'dB') }} at {{ formatFrequency(result.frequencyHz) }}. The
        analyzer’s {{ formatQuantity(result.analyzerK, 1, 'K') }} is taken out.
        <template v-if="result.gainDbi"
          >Gain {{ formatQuantity(result.gainDbi.value, 1, 'dBi') }}
          {{ spread(result.gainDbi, 1, 'dB') }}.</template
        >
        <template v-else-if="method === 'system'">G/T needs the antenna’s gain.</template>
      </p>
      <table>
        <thead>
          <tr>
            <th>Uncertainty from</th>
            <th class="number">about 95 % (k = {{ COVERAGE_FACTOR }})</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ cause, sigmaK } in result.budget" :key="cause">
            <td>{{ cause }}</td>
            <td class="number">± {{ formatQuantity(COVERAGE_FACTOR * sigmaK, 1, 'K') }}</td>
          </tr>
        </tbody>
      </table>
    </template>
    <p v-else-if="!problem" class="muted">
      It appears after the first two readings. From Start until you finish, monitoring on this analyzer
      pauses.
    </p>
    <p v-if="method === 'system'" class="muted small foot">
      The fade methods take Ts as {{ formatQuantity(fadeTsK, 1, 'K') }}. Saving sets it, with the analyzer’s
      share left in.
    </p>
  </section>
</template>

<style scoped>
.head {
  flex: none;
  align-items: start;
  min-height: 2.6rem;
}

.figures {
  --reading-size: 3.2rem;
  display: flex;
  flex-wrap: wrap;
  gap: 0.5rem 1.8rem;
}

.figures > * {
  min-width: 9rem;
}

.foot {
  margin-top: auto;
}
</style>
