<script setup lang="ts">
import { useStation } from '../station/station-store';
import { useReplay } from './replay-store';

const { title, startMs, endMs, atMs, jobId } = defineProps<{
  title: string;
  startMs: number;
  /** Null while it lasts. */
  endMs: number | null;
  atMs: number;
  jobId: string | undefined;
}>();

/** Shows how it began and how it ended. */
const MARGIN_MS = 2 * 60_000;

const station = useStation();
const replay = useReplay();

function open(): void {
  const archiveId = station.still?.archiveId ?? null;
  const nowMs = station.state!.nowMs;
  replay.open({
    title,
    archiveId,
    atMs,
    jobId,
    fromMs: startMs - MARGIN_MS,
    toMs: Math.min(nowMs, (endMs ?? nowMs) + MARGIN_MS),
  });
}
</script>

<template>
  <button type="button" @click="open">Replay its spectra</button>
</template>
