import { messageOf } from '@shared/errors';
import { dialog, Menu, shell, type MenuItemConstructorOptions } from 'electron';
import type { HostServices } from '../../api/handlers';
import type { Application } from '../../application';

export function installMenu(application: Application, services: HostServices): void {
  const exportCurrentSession = (): void => {
    services
      .exportSession({ sessionId: application.station.history.sessionId, format: 'csv' })
      .catch((error: unknown) => void dialog.showMessageBox({ type: 'error', message: messageOf(error) }));
  };
  const onMac = process.platform === 'darwin';
  const template: MenuItemConstructorOptions[] = [
    ...(onMac ? [{ role: 'appMenu' as const }] : []),
    {
      label: '&File',
      submenu: [
        { label: 'Export This Session…', accelerator: 'CmdOrCtrl+E', click: exportCurrentSession },
        { label: 'Show Data Folder', click: () => void shell.openPath(application.dataFolder) },
        { type: 'separator' },
        { role: onMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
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
