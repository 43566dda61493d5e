import { messageOf } from '@shared/errors';
import { app, dialog } from 'electron';
import { Application } from '../../application';
import { defaultDataFolder } from '../../history/data-folder';
import { systemClock } from '../../system-clock';
import { builtFile } from '../built-files';
import { OptInListener } from '../web/opt-in-listener';
import { registerAppScheme, serveRenderer } from './app-protocol';
import { installContextMenu } from './context-menu';
import { reportUncaughtErrors } from './faults';
import { introduceApp } from './identity';
import { connectWindow } from './ipc-pipe';
import { keepAwakeWhileMonitoring } from './keep-awake';
import { lockDown } from './lockdown';
import { bringForward, openMainWindow } from './main-window';
import { installMenu } from './menu';
import { notifyOfAlarms } from './notifications';
import { guardQuitting } from './quitting';
import { askWhereToSaveDownloads, desktopServices } from './save-dialogs';
import { showTray } from './tray';

const EXIT_CANNOT_START = 2;

async function start(): Promise<void> {
  await app.whenReady();
  const application = await Application.open({ dataFolder: defaultDataFolder(), clock: systemClock });
  application.sharing.listener = new OptInListener(application, builtFile('renderer'));
  application.publishState();
  lockDown();
  serveRenderer();

  const window = openMainWindow();
  reportUncaughtErrors(window);
  askWhereToSaveDownloads(window);
  const services = desktopServices(application, window);
  connectWindow(application, window, services);
  installMenu(application, window, services);
  installContextMenu(window);
  keepAwakeWhileMonitoring(application);
  showTray(application, window);
  notifyOfAlarms(application, window);
  guardQuitting(application, window);
  // Starting it again, or a click on the Dock, finds a window that was closed to the tray.
  app.on('second-instance', () => bringForward(window));
  app.on('activate', () => bringForward(window));
}

if (app.requestSingleInstanceLock()) {
  app.enableSandbox();
  introduceApp();
  registerAppScheme();
  // Not awaited: Electron becomes ready only after this module has finished loading.
  start().catch((error: unknown) => {
    dialog.showErrorBox('Clearsky cannot start', messageOf(error));
    app.exit(EXIT_CANNOT_START);
  });
} else {
  app.quit();
}
