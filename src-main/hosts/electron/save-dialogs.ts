import { extname, join } from 'node:path';
import { app, dialog, session, type BrowserWindow, type SaveDialogOptions } from 'electron';
import { startExport } from '../../api/export-handlers';
import type { HostServices } from '../../api/handlers';
import type { Application } from '../../application';
import { showFault } from './faults';

/** Windows has no such folder when it was moved to a share or a cloud drive that is out of reach. */
function inDocuments(fileName: string): string {
  try {
    return join(app.getPath('documents'), fileName);
  } catch {
    return fileName;
  }
}

function saveOptions(fileName: string): SaveDialogOptions {
  const extension = extname(fileName).slice(1);
  return {
    defaultPath: inDocuments(fileName),
    filters: [{ name: `${extension.toUpperCase()} files`, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  };
}

/** The page never names a path: only the user does, in the system's dialog. */
export function desktopServices(application: Application, window: BrowserWindow): HostServices {
  async function chooseFile(fileName: string): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, saveOptions(fileName));
    return canceled ? null : filePath;
  }
  return {
    chooseFile,
    async exportSession(request) {
      const task = await startExport(application, { chooseFile }, request);
      return 'cancelled' in task ? task : application.exports.outcome(task.taskId);
    },
  };
}

/** Files that the page makes itself, such as a picture of a plot, arrive as downloads. */
export function askWhereToSaveDownloads(window: BrowserWindow): void {
  session.defaultSession.on('will-download', (_, item) => {
    const fileName = item.getFilename();
    item.setSaveDialogOptions(saveOptions(fileName));
    // A browser would show this in its list of downloads, and the window has none.
    item.once('done', (_, state) => {
      if (state === 'interrupted')
        void showFault(
          window,
          `${fileName} was not saved.`,
          'The disk may be full, or the folder read-only.',
        );
    });
  });
}
