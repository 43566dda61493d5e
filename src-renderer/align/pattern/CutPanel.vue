<script setup lang="ts">
import type { Axis } from '@shared/antenna/cut';
import type { CutReport } from '@shared/antenna/pattern-report';
import { formatQuantity, formatUtcDateTime } from '@shared/units/format';
import { computed } from 'vue';
import BigReading from '../../ui/BigReading.vue';
import CutPlot from './CutPlot.vue';
import { AXIS_NAMES, formatAngle } from './pattern-words';

const { axis, cut } = defineProps<{ axis: Axis; cut: CutReport | null }>();

const SOURCES = { typed: 'Typed', imported: 'Imported', followed: 'Followed', automatic: 'Automatic' };
const sidelobeDb = computed(() => {
  const beam = cut?.beam;
  return beam?.sidelobes.length
    ? Math.max(...beam.sidelobes.map(({ levelDb }) => levelDb)) - beam.peak.levelDb
    : null;
});
</script>

<template>
  <section class="panel stack" :aria-label="`${AXIS_NAMES[axis]} pattern`">
    <div class="row">
      <h2>{{ AXIS_NAMES[axis] }}</h2>
      <span v-if="cut" class="push small muted ellipsis"
        >{{ SOURCES[cut.source] }}, {{ formatUtcDateTime(cut.timeMs).slice(0, 16) }} UTC</span
      >
    </div>
    <CutPlot class="grow" :axis="axis" :cut="cut" />
    <div class="readings">
      <template v-for="dropDb in [3, 10] as const" :key="dropDb">
        <div v-if="cut && !cut.beam?.widths[dropDb]" role="group" :aria-label="`${dropDb} dB width`">
          <div class="muted small">{{ dropDb }} dB width</div>
          <div class="muted missing">Not reached</div>
        </div>
        <BigReading
          v-else
          :label="`${dropDb} dB width`"
          :value="cut?.beamwidths[dropDb]?.widthDeg"
          :decimals="2"
          unit="°"
        />
      </template>
      <BigReading label="First sidelobe" :value="sidelobeDb" unit="dB" />
    </div>
    <p class="small muted ellipsis note">
      <template v-if="cut?.beam">
        Peak {{ formatQuantity(cut.beam.peak.levelDb, 1, 'dB') }} at {{ formatAngle(cut.beam.peak.angleDeg)
        }}<template v-if="axis === 'azimuth' && cut.elevationDeg !== null">
          · widths × cos {{ formatAngle(cut.elevationDeg) }}</template
        >
      </template>
    </p>
  </section>
</template>

<style scoped>
.readings {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 0.6rem;
}

.missing {
  font-size: 1.1rem;
  line-height: 1.86rem;
}

.note {
  flex: none;
  height: 1.2rem;
}
</style>
