<script setup lang="ts">
import type { BeaconResult } from '@shared/api/state';
import { CAUSE_WORDS } from '@shared/fade/cause';
import { FADE_CAUSES } from '@shared/fade/fade-event';
import { describeDepth } from '@shared/fade/rules';
import { formatQuantity, NO_VALUE } from '@shared/units/format';
import { computed } from 'vue';
import BigReading from '../../ui/BigReading.vue';
import StatusText from '../../ui/StatusText.vue';
import type { Tone } from '../../ui/tone';
import BoundedReading from '../../ui/BoundedReading.vue';

const { beacon } = defineProps<{ beacon: BeaconResult | undefined }>();

const ABOVE_CLEAR_SKY_DB = 1;

const fade = computed(() => beacon?.fade);
const methods = computed(() => {
  const { byBeacon, byNoise, byCn0 } = fade.value ?? {};
  return {
    'By beacon': byBeacon ? describeDepth(byBeacon) : NO_VALUE,
    'By noise rise': byNoise?.atLeast
      ? `saturated, over ${byNoise.valueDb} dB`
      : formatQuantity(byNoise?.valueDb, 1, 'dB'),
    'By C/N0 drop': byCn0 ? describeDepth(byCn0) : NO_VALUE,
  };
});
const verdict = computed<{ tone: Tone; title: string; text: string }>(() => {
  if (!fade.value)
    return { tone: 'idle', title: 'No reference', text: 'A fade is measured against clear sky.' };
  const { cause, byBeacon } = fade.value;
  if (cause === 'unclear' && beacon?.n0InTransponder) {
    return {
      tone: 'warning',
      title: 'Cause unclear',
      text: 'The beacon lies in a transponder, so its N0 is not the sky’s.',
    };
  }
  if (cause) {
    const title = cause === 'unclear' ? 'Cause unclear' : `Likely ${FADE_CAUSES[cause].toLowerCase()}`;
    return { tone: 'warning', title, text: CAUSE_WORDS[cause].grounds };
  }
  if (byBeacon.valueDb < -ABOVE_CLEAR_SKY_DB) {
    return {
      tone: 'idle',
      title: 'Above clear sky',
      text: 'The reference may have been set in rain, or before the dish was peaked.',
    };
  }
  return { tone: 'good', title: 'No fade', text: '' };
});
</script>

<template>
  <section class="panel stack" aria-label="Fade now">
    <div class="readings">
      <BoundedReading class="depth" label="Attenuation" :figure="fade?.depth" />
      <BigReading
        label="Slope"
        :value="fade?.slopeDbPerS"
        :decimals="2"
        :prefix="(fade?.slopeDbPerS ?? 0) >= 0.005 ? '+' : ''"
        unit="dB/s"
      />
      <BigReading label="Beacon level" :value="beacon?.tone?.levelDbm" unit="dBm" />
      <BigReading label="N0" :value="beacon?.n0InTransponder ? null : beacon?.n0DbmPerHz" unit="dBm/Hz" />
      <BigReading label="C/N0" :value="beacon?.tone?.cn0DbHz" unit="dBHz" />
    </div>
    <div class="explanation">
      <p role="status" aria-label="Likely cause">
        <StatusText :tone="verdict.tone"
          ><strong class="figure">{{ verdict.title }}</strong></StatusText
        ><br />
        <span class="muted small">{{ verdict.text }}</span>
      </p>
      <dl class="small">
        <template v-for="(text, method) in methods" :key="method">
          <dt class="muted">{{ method }}</dt>
          <dd class="figure number">{{ text }}</dd>
        </template>
      </dl>
    </div>
  </section>
</template>

<style scoped>
.readings {
  display: grid;
  grid-template-columns: 1.1fr 1fr 1fr 1.25fr 0.9fr;
}

.depth {
  --reading-size: 2.3rem;
}

.explanation {
  display: grid;
  grid-template-columns: 1fr 17rem;
  gap: 1rem;
}

dl {
  display: grid;
  grid-template-columns: auto 1fr;
}
</style>
