<script setup lang="ts">
import { useStation } from '../station/station-store';
import { useReplay } from './replay-store';
import { stretchAround } from './stretch-around';

const { title, startMs, endMs, atMs, jobId } = defineProps<{
  title: string;
  startMs: number;
  /** Null while it lasts. */
  endMs: number | null;
  atMs: number;
  jobId: string | undefined;
}>();

const station = useStation();
const replay = useReplay();

function open(): void {
  const archiveId = station.still?.archiveId ?? null;
  replay.open({ title, archiveId, atMs, jobId, ...stretchAround(startMs, endMs, station.state!.nowMs) });
}
</script>

<template>
  <button type="button" @click="open">Replay its spectra</button>
</template>
