import { messageOf } from '@shared/errors';
import { defineStore } from 'pinia';
import { ref } from 'vue';
import { useStation } from '../../station/station-store';
import { uploadFile } from '../../station/upload';
import { useNotices } from '../../ui/notices';

const PROGRESS_PERIOD_MS = 300;

/** A store, so that an import carries on while the user looks at another screen. */
export const useArchiveImport = defineStore('archive-import', () => {
  const station = useStation();
  const notices = useNotices();
  const task = ref<{ label: string; share: number } | null>(null);
  const problem = ref('');
  let abort = new AbortController();

  function begin(label: string): (share: number) => void {
    task.value = { label, share: 0 };
    const progress = task.value;
    return (share) => (progress.share = share);
  }

  async function check(name: string, uploadId: string): Promise<void> {
    const onProgress = begin(`Checking ${name}`);
    // A lost connection fails the import itself, which says so.
    const ignore = (): void => undefined;
    abort.signal.onabort = () => void station.call('archive.cancel', { uploadId }).catch(ignore);
    const timer = window.setInterval(
      () => void station.call('archive.progress', { uploadId }).then(onProgress, ignore),
      PROGRESS_PERIOD_MS,
    );
    const archive = await station.call('archive.import', { uploadId }).finally(() => clearInterval(timer));
    if (archive) notices.tell(archive.alreadyThere ? `${name} is already in the list.` : `Imported ${name}.`);
  }

  async function importFiles(files: File[]): Promise<void> {
    if (task.value) return notices.tell('Another archive is being imported. Try again when it is done.');
    abort = new AbortController();
    const problems: string[] = [];
    for (const file of files) {
      try {
        await check(
          file.name,
          await uploadFile(file, 'archive', abort.signal, begin(`Sending ${file.name}`)),
        );
      } catch (error) {
        if (!abort.signal.aborted) problems.push(`${file.name}: ${messageOf(error)}`);
      }
      if (abort.signal.aborted) break;
    }
    [task.value, problem.value] = [null, problems.join(' ')];
  }

  return { task, problem, importFiles, cancel: () => abort.abort() };
});
