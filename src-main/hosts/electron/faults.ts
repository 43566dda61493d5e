import { messageOf } from '@shared/errors';
import { app, dialog, type BrowserWindow } from 'electron';
import { bringForward } from './main-window';

/** On a window and awaited: the other forms of the box hold up this process, which must go on sweeping. */
export async function showFault(window: BrowserWindow, message: string, detail: string): Promise<void> {
  if (window.isDestroyed()) return;
  bringForward(window);
  await dialog.showMessageBox(window, { type: 'error', message, detail });
}

/** Takes the place of Electron's own box, which would stop logging and alarms until someone closed it. */
export function reportUncaughtErrors(window: BrowserWindow): void {
  let showing = false;
  const report = (error: unknown): void => {
    console.error(error);
    if (showing) return;
    showing = true;
    void showFault(window, 'Clearsky met an internal error. Restart it when you can.', messageOf(error))
      .catch(console.error)
      .finally(() => (showing = false));
  };
  process.on('uncaughtException', report);
  app.on('quit', () => process.off('uncaughtException', report));
}
