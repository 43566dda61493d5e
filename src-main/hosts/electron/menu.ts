import { messageOf } from '@shared/errors';
import { dialog, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import type { HostServices } from '../../api/handlers';
import type { Application } from '../../application';
import { showFault } from './faults';

export function installMenu(application: Application, window: BrowserWindow, services: HostServices): void {
  async function exportCurrentSession(): Promise<void> {
    try {
      const { sessionId } = application.station.history;
      const outcome = await services.exportSession({ sessionId, format: 'csv' });
      if ('savedAs' in outcome)
        await dialog.showMessageBox(window, { type: 'info', message: `Saved ${outcome.savedAs}` });
    } catch (error) {
      await showFault(window, 'The session was not exported.', messageOf(error));
    }
  }
  const onMac = process.platform === 'darwin';
  const template: MenuItemConstructorOptions[] = [
    ...(onMac ? [{ role: 'appMenu' as const }] : []),
    {
      label: '&File',
      submenu: [
        {
          label: 'Export This Session…',
          accelerator: 'CmdOrCtrl+E',
          click: () => void exportCurrentSession(),
        },
        { label: 'Show Data Folder', click: () => void shell.openPath(application.dataFolder) },
        { type: 'separator' },
        { role: onMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        { role: 'reload' },
        { type: 'separator' },
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { type: 'separator' },
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    ...(onMac ? [] : [{ label: '&Help', submenu: [{ role: 'about' as const }] }]),
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
