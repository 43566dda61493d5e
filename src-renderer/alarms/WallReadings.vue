<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import { formatNumber } from '@shared/units/format';
import { computed } from 'vue';
import { useStation } from '../station/station-store';

interface Tile {
  label: string;
  text: string;
  unit?: string;
  fails?: boolean;
}

const MAX_TILES = 4;
const VERDICT_WORDS = { pass: 'Pass', fail: 'Fail', 'off-air': 'Off air', 'cannot-tell': 'Cannot tell' };

const station = useStation();

function tilesOf(job: JobState): Tile[] {
  const { result } = job;
  const path = station.pathOf(job);
  if (result?.kind === 'beacon') {
    const label = `${path?.name} beacon C/N0`;
    const cn0: Tile = result.tone
      ? { label, text: formatNumber(result.tone.cn0DbHz, 1), unit: 'dBHz' }
      : { label, text: 'No beacon' };
    const depth = result.fade?.depth;
    if (!depth) return [cn0];
    const text = depth.atLeast ? `> ${Math.floor(depth.valueDb)}` : formatNumber(depth.valueDb, 1);
    return [{ label: `${path?.name} attenuation`, text, unit: 'dB' }, cn0];
  }
  if (result?.kind !== 'transmit') return [];
  const { verdict, marginDb, marginAtLeast } = result.overall;
  const label = `${path?.name} mask margin`;
  if (marginDb === null || (verdict !== 'pass' && verdict !== 'fail'))
    return [{ label, text: VERDICT_WORDS[verdict] }];
  return [
    {
      label,
      text: `${marginAtLeast ? '≥ ' : ''}${marginDb > 0 ? '+' : ''}${formatNumber(marginDb, 1)}`,
      unit: 'dB',
      fails: verdict === 'fail',
    },
  ];
}

// From across a room a struck-through figure still reads as a figure, so an old one is not shown at all.
const tiles = computed(() =>
  station.jobs
    .flatMap((job) =>
      tilesOf(job).map((tile): Tile =>
        job.stale || job.overloaded ? { label: tile.label, text: job.stale ? 'Stale' : 'Overload' } : tile,
      ),
    )
    .slice(0, MAX_TILES),
);
</script>

<template>
  <dl v-if="tiles.length > 0" class="tiles">
    <div v-for="{ label, text, unit, fails } in tiles" :key="label" class="panel">
      <dt class="muted ellipsis">{{ label }}</dt>
      <dd class="ellipsis" :class="{ muted: !unit, critical: fails }">
        {{ text }} <span class="muted">{{ unit }}</span> <span v-if="fails">Fail</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 0.7rem;
}

dt,
dd span {
  font-size: 1.7rem;
  font-weight: 400;
}

dd {
  font-size: 4.2rem;
  font-weight: 650;
  line-height: 1.15;
}
</style>
