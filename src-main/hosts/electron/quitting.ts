import { app, dialog, powerMonitor, type BrowserWindow } from 'electron';
import type { Application } from '../../application';
import { bringForward } from './main-window';

const BUTTONS = ['Cancel', 'Quit', 'Keep Monitoring in the Tray'];
const [CANCEL, QUIT, TO_TRAY] = [0, 1, 2];

/** macOS leaves a black screen behind a window that is hidden in full screen. */
function hide(window: BrowserWindow): void {
  if (!window.isFullScreen()) return window.hide();
  window.once('leave-full-screen', () => window.hide());
  window.setFullScreen(false);
}

/** Every way out leads through here: ask if a log would stop, flush the history, and only then quit. */
export function guardQuitting(application: Application, window: BrowserWindow): void {
  let stage: 'running' | 'asking' | 'flushing' | 'flushed' = 'running';

  const flushAndQuit = async (): Promise<void> => {
    if (stage === 'flushing' || stage === 'flushed') return;
    stage = 'flushing';
    // Before anything is awaited, since the system may not wait.
    application.station.history.flush();
    await application.close().catch(console.error);
    stage = 'flushed';
    app.quit();
  };

  // Not the blocking dialog: this process must go on sweeping while the question stands.
  const askThenQuit = async (): Promise<void> => {
    if (!application.station.monitoring) return flushAndQuit();
    stage = 'asking';
    bringForward(window);
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      message: 'Quit Clearsky and stop logging?',
      detail:
        'After quitting, nothing is measured and no alarm is raised. In the tray, logging and alarms go on.',
      buttons: BUTTONS,
      defaultId: TO_TRAY,
      cancelId: CANCEL,
      noLink: true,
    });
    if (response === QUIT) return flushAndQuit();
    if (stage !== 'asking') return;
    stage = 'running';
    // Hidden and not destroyed, so that the page can still sound an alarm.
    if (response === TO_TRAY) hide(window);
  };

  const intercept = (event: { preventDefault(): void }): void => {
    if (stage === 'flushed') return;
    event.preventDefault();
    if (stage === 'running') void askThenQuit();
  };
  window.on('close', intercept);
  app.on('before-quit', intercept);

  // When the system is going down there is no one to ask.
  const withoutAsking = (): void => void flushAndQuit();
  window.on('session-end', withoutAsking);
  // Electron's docs give this listener an event, which its types leave out. It asks the system to wait.
  powerMonitor.on('shutdown', (event?: { preventDefault(): void }) => {
    event?.preventDefault();
    withoutAsking();
  });
  // The battery may run out before the computer wakes.
  powerMonitor.on('suspend', () => stage === 'running' && application.station.history.flush());
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, withoutAsking);
}
