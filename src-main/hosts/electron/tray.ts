import { summarise } from '@shared/alarms/summary';
import type { StationState } from '@shared/api/state';
import { app, Menu, Tray, type BrowserWindow } from 'electron';
import critical from '../../../resources/tray/critical.png?inline';
import good from '../../../resources/tray/good.png?inline';
import idle from '../../../resources/tray/idle.png?inline';
import warning from '../../../resources/tray/warning.png?inline';
import type { Application } from '../../application';
import { bringForward } from './main-window';
import { followState } from './follow-state';
import { imageOf } from './images';

/** Each has its own shape as well as its colour. */
const ICONS = { critical, warning, good, idle };
/** They are 32 pixels, for 16. */
const ICON_DENSITY = 2;
/** Windows cuts a longer tooltip. */
const MAX_TEXT_LENGTH = 110;

function trayState({ alarms, jobs, simulated }: StationState): { icon: keyof typeof ICONS; text: string } {
  const [worst, ...others] = summarise(alarms).active;
  const label = (text: string): string =>
    `${simulated ? 'Simulated: ' : ''}${text}`.slice(0, MAX_TEXT_LENGTH);
  if (worst)
    return {
      icon: worst.severity,
      text: label(others.length > 0 ? `${worst.title}, and ${others.length} more` : worst.title),
    };
  if (jobs.length === 0) return { icon: 'idle', text: label('Nothing is monitored') };
  return jobs.some((job) => job.stale && job.kind !== 'look')
    ? { icon: 'idle', text: label('No fresh data') }
    : { icon: 'good', text: label('No alarms') };
}

export function showTray(application: Application, window: BrowserWindow): void {
  const tray = new Tray(imageOf(idle, ICON_DENSITY));
  tray.on('click', () => bringForward(window));
  let shown = '';
  followState(application, (state) => {
    const { icon, text } = trayState(state);
    if (shown === icon + text) return;
    shown = icon + text;
    tray.setImage(imageOf(ICONS[icon], ICON_DENSITY));
    tray.setToolTip(`Clearsky: ${text}`);
    tray.setContextMenu(
      Menu.buildFromTemplate([
        // A lone ampersand would be taken for an access key.
        { label: text.replaceAll('&', '&&'), enabled: false },
        { type: 'separator' },
        { label: 'Show Clearsky', click: () => bringForward(window) },
        { label: 'Quit', click: () => app.quit() },
      ]),
    );
  });
}
