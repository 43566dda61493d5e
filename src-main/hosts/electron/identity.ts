import { app } from 'electron';
import { author, desktopName, version } from '../../../package.json';

/** The `appId` of electron-builder.yml, which the installer gives the Start menu's shortcut. */
const APP_ID = desktopName.replace(/\.desktop$/, '');

export function introduceApp(): void {
  // Windows shows a notification only from an id that has a shortcut.
  if (process.platform === 'win32') app.setAppUserModelId(app.isPackaged ? APP_ID : process.execPath);
  // On Linux the About box has no defaults.
  app.setAboutPanelOptions({ applicationName: 'Clearsky', applicationVersion: version, copyright: author });
}
