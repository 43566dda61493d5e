<script setup lang="ts">
import { angleField, levelField, type Axis, type Cut } from '@shared/antenna/cut';
import { formatQuantity } from '@shared/units/format';
import { computed, reactive, ref, useTemplateRef } from 'vue';
import { z } from 'zod';
import { useStation } from '../../station/station-store';
import NumberField from '../../ui/forms/NumberField.vue';
import { useNotices } from '../../ui/notices';
import RemoveButton from '../../ui/RemoveButton.vue';
import { DEGREES, formatAngle, LEVEL } from './pattern-words';
import { useChecked } from './use-checked';

const { pathId, axis, cut } = defineProps<{ pathId: string; axis: Axis; cut: Cut | null }>();

const MOST_LISTED = 400;

const station = useStation();
const notices = useNotices();
const form = useTemplateRef('form');
const entry = reactive<{ angleDeg: number; levelDb: number | null }>({ angleDeg: NaN, levelDb: null });
const isValid = useChecked(z.object({ angleDeg: angleField, levelDb: levelField.nullable() }), () => entry);
const measuring = ref(false);
const listed = computed(() => cut?.points.slice(-MOST_LISTED).reverse() ?? []);

async function add(): Promise<void> {
  if (measuring.value || !isValid()) return;
  const point = { ...entry };
  measuring.value = point.levelDb === null;
  // Ready for the next angle to be typed over this one.
  setTimeout(() => form.value?.querySelector('input')?.select());
  form.value?.querySelector('input')?.focus();
  const added = await notices.attempt(() => station.call('pattern.addPoint', { pathId, axis, ...point }));
  if (added && entry.levelDb === point.levelDb) entry.levelDb = null;
  measuring.value = false;
}

const remove = (angleDeg: number): Promise<boolean> =>
  notices.attempt(() => station.call('pattern.removePoint', { pathId, axis, angleDeg }));
</script>

<template>
  <form ref="form" @submit.prevent="add">
    <NumberField v-model="entry.angleDeg" label="Angle" path="angleDeg" :notation="DEGREES" />
    <NumberField v-model="entry.levelDb" label="Level" path="levelDb" :notation="LEVEL" blank="Measure" />
    <button class="primary" :disabled="measuring">{{ measuring ? 'Hold still' : 'Add' }}</button>
  </form>
  <p v-if="listed.length === 0" class="small muted">
    Turn the dish, type the angle on its scale and press Enter. Go past 10 dB down on both sides.
  </p>
  <ul v-else class="scroll" aria-label="Points, newest first" tabindex="0">
    <li v-for="(point, index) in listed" :key="index" class="row">
      <span class="number">{{ formatAngle(point.angleDeg) }}</span>
      <span class="number grow"
        >{{ point.kind === 'bound' ? '< ' : '' }}{{ formatQuantity(point.levelDb, 2, 'dB') }}</span
      >
      <RemoveButton :name="`the point at ${formatAngle(point.angleDeg)}`" @click="remove(point.angleDeg)" />
    </li>
  </ul>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: 1fr 1fr 5.6rem;
  align-items: start;
  gap: 0.5rem;
}

form button {
  margin-top: 1.35rem;
}

ul {
  flex: 1 1 0;
  min-height: 3.8rem;
}

li {
  border-bottom: 1px solid var(--line);
}

li span:first-child {
  width: 4.5rem;
}
</style>
