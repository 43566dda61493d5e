import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useNotices } from '../../ui/notices';
import { runExport } from '../export/run-export';

/** A store, so that the card still shows a backup under way after a look at another screen. */
export const useBackup = defineStore('backup', () => {
  const notices = useNotices();
  /** Null while none is being made. */
  const share = ref<number | null>(null);
  let abort = new AbortController();

  async function start(): Promise<void> {
    [abort, share.value] = [new AbortController(), 0];
    const onProgress = (now: number): number => (share.value = now);
    await notices.attempt(() => runExport({ format: 'backup' }, { onProgress, signal: abort.signal }));
    share.value = null;
  }

  return { share, start, cancel: () => abort.abort() };
});
