import type { ListedLevelLog, StoredLevelLog } from '@shared/api/level-log-commands';
import { messageOf } from '@shared/errors';
import type { LevelLogOptions } from '@shared/level-log/level-log';
import { defineStore } from 'pinia';
import { ref, shallowRef, watch } from 'vue';
import { useStation } from '../../station/station-store';
import { uploadFile } from '../../station/upload';

const PROGRESS_PERIOD_MS = 300;

/** A store, so that an import carries on while the user looks at another screen. */
export const useLevelLogs = defineStore('level-logs', () => {
  const station = useStation();
  const list = shallowRef<ListedLevelLog[] | null>(null);
  const shown = shallowRef<StoredLevelLog | null>(null);
  const task = ref<{ label: string; share: number } | null>(null);
  const problem = ref('');
  let abort = new AbortController();

  async function open(id: number): Promise<void> {
    shown.value = await station.call('levelLog.open', { id });
  }

  /** Another operator may have added or removed a log. */
  async function refresh(): Promise<void> {
    const logs = (list.value = await station.call('levelLog.list', {}));
    if (task.value || logs.some(({ id }) => id === shown.value?.id)) return;
    if (logs[0]) await open(logs[0].id);
    else shown.value = null;
  }

  async function read(name: string, ask: (taskId: string) => Promise<StoredLevelLog | null>): Promise<void> {
    const taskId = crypto.getRandomValues(new Uint32Array(2)).join('-');
    task.value = { label: `Reading ${name}`, share: 0 };
    const progress = task.value;
    // A lost connection fails the command itself, which says so.
    const ignore = (): void => undefined;
    abort.signal.addEventListener(
      'abort',
      () => void station.call('levelLog.cancel', { taskId }).catch(ignore),
    );
    const timer = window.setInterval(
      () =>
        void station.call('levelLog.progress', { taskId }).then((share) => (progress.share = share), ignore),
      PROGRESS_PERIOD_MS,
    );
    try {
      shown.value = (await ask(taskId)) ?? shown.value;
      await refresh();
    } finally {
      clearInterval(timer);
    }
  }

  async function asTask(name: string, work: () => Promise<void>): Promise<void> {
    if (task.value) return;
    abort = new AbortController();
    problem.value = '';
    try {
      await work();
    } catch (error) {
      if (!abort.signal.aborted) problem.value = `${name}: ${messageOf(error)}`;
    }
    task.value = null;
  }

  function importFile(file: File): Promise<void> {
    return asTask(file.name, async () => {
      task.value = { label: `Sending ${file.name}`, share: 0 };
      const progress = task.value;
      const uploadId = await uploadFile(file, 'level-log', abort.signal, (share) => (progress.share = share));
      await read(file.name, (taskId) => station.call('levelLog.import', { taskId, uploadId }));
    });
  }

  function reread({ id, name, options }: StoredLevelLog, change: LevelLogOptions): Promise<void> {
    return asTask(name, () =>
      read(name, (taskId) =>
        station.call('levelLog.reread', { taskId, id, options: { ...options, ...change } }),
      ),
    );
  }

  async function remove(id: number): Promise<void> {
    await station.call('levelLog.remove', { id });
    await refresh();
  }

  // Each station has its own logs.
  watch(
    () => station.state?.kind,
    () => ([list.value, shown.value] = [null, null]),
  );

  return {
    list,
    shown,
    task,
    problem,
    open,
    refresh,
    importFile,
    reread,
    remove,
    cancel: () => abort.abort(),
  };
});
