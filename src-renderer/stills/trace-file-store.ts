import type { OpenTraceFile, TraceView } from '@shared/api/trace-file-commands';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useStation } from '../station/station-store';
import { uploadFile } from '../station/upload';
import { useNotices } from '../ui/notices';
import { latestOnly } from './latest-only';

/** The trace file that this page has open. It stands in for the live sweeps on the Spectrum and Transmit screens. */
export const useTraceFile = defineStore('trace-file', () => {
  const station = useStation();
  const notices = useNotices();
  const file = shallowRef<OpenTraceFile | null>(null);
  const view = ref<TraceView>({ sweep: 0, pathId: null, rbwHz: null });
  const label = ref('');
  const loading = shallowRef<{ name: string; share: number; abort: AbortController } | null>(null);

  const show = latestOnly(async () => {
    if (!file.value) return;
    const asked = { ...view.value, id: file.value.id };
    const shown = await notices.attempt(async () => {
      const still = await station.call('traceFile.show', asked);
      if (file.value?.id !== asked.id) return;
      label.value = still.label;
      station.showStill('file', still);
    });
    if (!shown && file.value?.id === asked.id) close();
  });

  async function open(chosen: File): Promise<void> {
    loading.value?.abort.abort();
    const abort = new AbortController();
    const progress = (share: number): void =>
      void (abort.signal.aborted || (loading.value = { name: chosen.name, share, abort }));
    progress(0);
    await notices.attempt(async () => {
      try {
        const opened = await station.call('traceFile.open', {
          uploadId: await uploadFile(chosen, 'trace', abort.signal, progress),
        });
        abort.signal.throwIfAborted();
        [file.value, view.value] = [opened, { sweep: opened.mainSweep, pathId: null, rbwHz: null }];
        if (location.hash !== '#transmit') location.hash = 'spectrum';
      } catch (error) {
        if (!abort.signal.aborted) throw error;
      }
    });
    if (loading.value?.abort === abort) loading.value = null;
  }

  function close(): void {
    loading.value?.abort.abort();
    file.value = loading.value = null;
    station.dropStill('file');
  }

  watch([file, view], show, { deep: true });
  watch(
    () => station.stillKind,
    (kind) => kind === 'replay' && close(),
  );
  return { file, view, label, loading, open, close };
});
