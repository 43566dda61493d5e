<script setup lang="ts">
import type { Alarm } from '@shared/alarms/alarm';
import type { Band } from '@shared/spectrum/band-power';
import { bandAround, sweptBand } from '@shared/spectrum/band-power';
import { savedTraceSchema } from '@shared/spectrum/saved-trace';
import type { Trace } from '@shared/spectrum/trace';
import { formatUtcTime } from '@shared/units/format';
import { computed, ref, shallowRef } from 'vue';
import TracePlot from '../charts/TracePlot.vue';
import { keepInside } from '../charts/zoom';
import { useStation } from '../station/station-store';
import { useNotices } from '../ui/notices';

const { alarmId, focus = undefined } = defineProps<{ alarmId: Alarm['id']; focus?: Band }>();

/** The place of the fault, and as much again on each side. */
const SHOWN_WIDTHS = 3;

const station = useStation();
const spectra = shallowRef<{ before?: Trace; trigger?: Trace } | null>(null);
void useNotices().attempt(async () => {
  const saved = await station.call('alarm.spectra', { id: alarmId });
  spectra.value = Object.fromEntries(
    Object.entries(saved).map(([moment, trace]) => [moment, savedTraceSchema.parse(trace)]),
  );
});

const wholeSweep = ref(false);
const traces = computed(() => ({ average: spectra.value?.trigger, reference: spectra.value?.before }));
const focusText = computed(() => JSON.stringify(focus ?? null));
const band = computed(() => {
  const { trigger } = spectra.value ?? {};
  const near: Band | null = JSON.parse(focusText.value);
  if (!trigger) return null;
  const whole = sweptBand(trigger);
  if (!near || wholeSweep.value) return whole;
  return keepInside(
    bandAround((near.lowHz + near.highHz) / 2, SHOWN_WIDTHS * (near.highHz - near.lowHz)),
    whole,
  );
});
const when = (trace: Trace): string => (trace.timeMs === null ? '' : `, ${formatUtcTime(trace.timeMs)}`);
</script>

<template>
  <div v-if="band && spectra?.trigger" class="stack spectra">
    <div class="row small">
      <span v-if="spectra.before" class="row key"
        ><span class="swatch before" />Before{{ when(spectra.before) }}</span
      >
      <span class="row key"
        ><span class="swatch trigger" />At the trigger{{ when(spectra.trigger) }} UTC</span
      >
      <label v-if="focus" class="check push"><input v-model="wholeSweep" type="checkbox" />Whole sweep</label>
    </div>
    <TracePlot
      class="grow"
      aria-label="Spectra from before the alarm and at its trigger"
      :traces="traces"
      :band="band"
    />
  </div>
  <p v-else-if="spectra" class="muted small">No spectrum belongs to this alarm.</p>
</template>

<style scoped>
.spectra {
  flex: 1 0 14rem;
  gap: 0.2rem;
}

.key {
  gap: 0.35rem;
  white-space: nowrap;
}

.swatch {
  width: 0.9rem;
  height: 0.25rem;
}

.before {
  background: var(--trace-reference);
}

.trigger {
  background: var(--trace-average);
}
</style>
