<script setup lang="ts">
import { formatOffset } from '@shared/transmit/diagnose';
import { SIDES } from '@shared/transmit/mask';
import { formatQuantity } from '@shared/units/format';
import StatusText from '../ui/StatusText.vue';
import type { CheckedUplink } from './use-uplinks';
import { boundSign, showVerdict } from './verdicts';
import { useLevelScale } from '../ui/level-unit';

defineProps<{ uplinks: CheckedUplink[]; stale: boolean }>();
const chosenId = defineModel<string>({ required: true });
const onScale = useLevelScale();
</script>

<template>
  <section class="panel scroll" :class="{ stale }" aria-label="Carriers">
    <table>
      <thead>
        <tr>
          <th>Carrier</th>
          <th>Mask</th>
          <th class="number">Lower shoulder</th>
          <th class="number">Upper shoulder</th>
          <th class="number">Offset</th>
          <th class="number">Power</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ uplink, mask } in uplinks" :key="uplink.id" :class="{ chosen: uplink.id === chosenId }">
          <td>
            <button
              type="button"
              class="link"
              :aria-current="uplink.id === chosenId"
              @click="chosenId = uplink.id"
            >
              {{ uplink.name }}
            </button>
          </td>
          <td :title="stale ? undefined : mask?.reason">
            <StatusText :tone="showVerdict(mask?.verdict, stale).tone">{{
              showVerdict(mask?.verdict, stale).word
            }}</StatusText>
          </td>
          <td v-for="side in SIDES" :key="side" class="number figure">
            {{ boundSign(mask?.[side]?.atLeast) }}{{ formatQuantity(mask?.[side]?.shoulderDb, 1, 'dB') }}
          </td>
          <td class="number figure">{{ formatOffset(mask?.offsetHz ?? null, uplink) }}</td>
          <td class="number figure">{{ formatQuantity(mask?.power, 1, onScale('dBm')) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
section {
  flex: none;
  max-height: 12rem;
  padding-block: 0 0.4rem;
}

table {
  table-layout: fixed;
}

td {
  overflow: hidden;
  text-overflow: ellipsis;
}

.chosen {
  background: var(--raised);
}
</style>
