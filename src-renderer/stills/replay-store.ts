import type { Landmark } from '@shared/api/replay-commands';
import { jobIdOf } from '@shared/api/state';
import { clamp } from '@shared/statistics';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useStation } from '../station/station-store';
import { useNotices } from '../ui/notices';
import { usePreference } from '../ui/preferences';
import { latestOnly } from './latest-only';

export interface ReplayRequest {
  title: string;
  /** Null is the station's own history. */
  archiveId: number | null;
  fromMs: number;
  toMs: number;
  /** Without it, at the first spectrum. */
  atMs?: number;
  /** The job to show, and with it the screen. */
  jobId?: string;
}

export const SPEEDS = { 1: '1×', 10: '10×', 100: '100×' };
const TICK_MS = 100;
/** Every job has swept by then. */
const LEAD_IN_MS = 2000;

/** A stretch of the past that this page is looking at. Monitoring, logging and the alarm in the status bar go on. */
export const useReplay = defineStore('replay', () => {
  const station = useStation();
  const notices = useNotices();
  const stretch = shallowRef<ReplayRequest | null>(null);
  const timeMs = ref(0);
  const playing = ref(false);
  const speed = ref<`${keyof typeof SPEEDS}`>('1');
  const landmarks = shallowRef<Landmark[]>([]);
  const steps = shallowRef<{ previousMs: number | null; nextMs: number | null }>({
    previousMs: null,
    nextMs: null,
  });

  const refresh = latestOnly(async () => {
    const asked = stretch.value;
    if (!asked) return;
    try {
      const moment = await station.call('replay.at', {
        archiveId: asked.archiveId,
        timeMs: timeMs.value,
        jobId: station.shownJobId,
      });
      if (stretch.value !== asked) return;
      steps.value = moment;
      station.showStill('replay', { ...moment, archiveId: asked.archiveId });
    } catch (error) {
      playing.value = false;
      if (station.stillKind !== 'replay') close();
      void notices.attempt(() => Promise.reject(error));
    }
  });

  function seek(toMs: number | null): void {
    if (stretch.value && toMs !== null)
      timeMs.value = clamp(Math.round(toMs), stretch.value.fromMs, stretch.value.toMs);
  }

  function open(request: ReplayRequest): void {
    const { archiveId, fromMs, toMs, atMs, jobId } = request;
    [stretch.value, playing.value, landmarks.value] = [request, false, []];
    seek(atMs ?? fromMs + LEAD_IN_MS);
    const screen =
      jobId === undefined ? 'overview' : jobId.endsWith(jobIdOf('', 'transmit')) ? 'transmit' : 'spectrum';
    if (jobId !== undefined) usePreference<string>(`${screen}.job`, '').value = jobId;
    location.hash = screen;
    void notices.attempt(async () => {
      const found = await station.call('replay.landmarks', { archiveId, fromMs, toMs });
      if (stretch.value === request) landmarks.value = found;
    });
  }

  function close(): void {
    [stretch.value, playing.value] = [null, false];
    station.dropStill('replay');
  }

  watch([stretch, timeMs, () => station.shownJobId], refresh);
  watch(playing, (on, _, onCleanup) => {
    if (!on || !stretch.value) return;
    if (timeMs.value >= stretch.value.toMs) seek(stretch.value.fromMs);
    let lastMs = performance.now();
    const timer = window.setInterval(() => {
      seek(timeMs.value + Number(speed.value) * (performance.now() - lastMs));
      lastMs = performance.now();
      if (timeMs.value >= stretch.value!.toMs || !station.still) playing.value = false;
    }, TICK_MS);
    onCleanup(() => clearInterval(timer));
  });
  watch(
    () => station.stillKind,
    (kind) => kind === 'file' && close(),
  );
  watch(() => station.state?.kind, close);
  return { stretch, timeMs, playing, speed, landmarks, steps, open, close, seek };
});
