import { Announcer } from '@shared/alarms/summary';
import { Notification, type BrowserWindow } from 'electron';
import type { Application } from '../../application';
import { followState } from './follow-state';
import { bringForward } from './main-window';

/** Tells of new alarms while the user is looking elsewhere. */
export function notifyOfAlarms(application: Application, window: BrowserWindow): void {
  const announcer = new Announcer();
  // Held on to, because a notification that has been collected no longer hears its click.
  let latest: Notification | undefined;
  window.on('focus', () => window.flashFrame(false));
  followState(application, ({ alarms }) => {
    const news = announcer.next(alarms);
    if (!news || window.isDestroyed() || window.isFocused()) return;
    // The system may withhold a notification, as macOS does from an app that is not signed.
    window.flashFrame(true);
    if (!Notification.isSupported()) return;
    latest?.close();
    // The page makes the sound, which the user can silence.
    latest = new Notification({ ...news, silent: true });
    latest.on('click', () => bringForward(window));
    latest.show();
  });
}
