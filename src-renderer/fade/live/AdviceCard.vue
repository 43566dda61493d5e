<script setup lang="ts">
import type { BeaconResult } from '@shared/api/state';
import { describeHeadroomWarning } from '@shared/fade/rules';
import type { UplinkAdvice } from '@shared/fade/uplink-advice';
import { formatQuantity } from '@shared/units/format';
import { computed } from 'vue';
import BigReading from '../../ui/BigReading.vue';
import StatusText from '../../ui/StatusText.vue';

const { beacon } = defineProps<{ beacon: BeaconResult | undefined }>();

const STATE_WORDS: Record<UplinkAdvice['state'], string> = {
  following: 'Above the clear-sky power.',
  'at-limit': 'At the end of its range: the fade needs more.',
  held: 'Held while the beacon is lost.',
  'hold-ended': 'The beacon has been lost for longer than the hold.',
  'in-doubt': 'Not raised while the cause is unclear.',
  'not-rain': 'This is not rain, so more power is not advised.',
};

const advice = computed(() => beacon?.advice);
const isRaised = computed(() => (advice.value?.valueDb ?? 0) >= 0.05);
const warning = computed(() => advice.value && describeHeadroomWarning(advice.value));
</script>

<template>
  <section class="panel stack card" aria-label="Uplink">
    <BigReading
      label="Uplink power advice"
      :value="advice?.valueDb"
      :prefix="isRaised ? '+' : ''"
      unit="dB"
    />
    <div v-if="advice" class="small">
      <p>
        {{
          advice.state === 'following' && !isRaised ? 'No more power is needed.' : STATE_WORDS[advice.state]
        }}
      </p>
      <StatusText v-if="warning" tone="warning">{{ warning }}</StatusText>
      <p v-else-if="advice.headroom" class="muted">
        {{ advice.headroom.uplinkName }} has {{ advice.headroom.atLeast ? 'at least' : '' }}
        <span class="figure">{{ formatQuantity(advice.headroom.valueDb, 1, 'dB') }}</span> of headroom.
      </p>
      <p v-else class="muted">The transmitter’s headroom is not being measured.</p>
    </div>
    <p v-else-if="beacon?.fade" class="muted small">
      Give the ratio of uplink to downlink fade under Settings.
    </p>
  </section>
</template>

<style scoped>
.card {
  --reading-size: 2.3rem;
}
</style>
