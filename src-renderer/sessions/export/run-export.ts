import type { ExportOrder } from '@shared/api/export-commands';
import { useStation } from '../../station/station-store';
import { startDownload } from '../../ui/download';
import { useNotices } from '../../ui/notices';

const POLL_PERIOD_MS = 250;

export interface ExportWatch {
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

/** Ends once the file is saved or its download has begun, and without a file or a fault when it is cancelled. */
export async function runExport(request: ExportOrder, { onProgress, signal }: ExportWatch): Promise<void> {
  const station = useStation();
  const { format } = request;
  const task = await (format === 'backup'
    ? station.call('export.startBackup', {})
    : station.call('export.start', { ...request, format }));
  if ('cancelled' in task) return;
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, POLL_PERIOD_MS));
    // A station that cannot be told drops the export by itself.
    if (signal?.aborted) return station.call('export.cancel', task).catch(() => undefined);
    const progress = await station.call('export.progress', task);
    if ('downloadUrl' in progress) startDownload(progress.downloadUrl);
    if ('savedAs' in progress) useNotices().tell(`Saved ${progress.savedAs}`);
    if (!('share' in progress)) return;
    onProgress?.(progress.share);
  }
}
