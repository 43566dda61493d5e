import { BrowserWindow } from 'electron';
import icon from '../../../resources/icon.png?inline';
import { builtFile } from '../built-files';
import { APP_URL } from './app-protocol';
import { imageOf } from './images';
import { openingPlacement, rememberPlacement } from './window-placement';

/** A page that crashes on every load must not take the processor from the station. */
const CRASH_PAUSE_MS = 5000;
const HANG_LIMIT_S = 30;

export function openMainWindow(): BrowserWindow {
  const placement = openingPlacement();
  const window = new BrowserWindow({
    ...placement.bounds,
    minWidth: 1024,
    minHeight: 600,
    title: 'Clearsky',
    icon: imageOf(icon),
    backgroundColor: '#0e1116',
    webPreferences: {
      preload: builtFile('preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // A covered window must keep its clock and its alarms up to date.
      backgroundThrottling: false,
      // It would fetch dictionaries from the internet.
      spellcheck: false,
    },
  });
  if (placement.maximized) window.maximize();
  window.on('close', () => rememberPlacement(window));

  const load = (): void => {
    // A page that dies as the app quits leaves no window to reload.
    if (!window.isDestroyed()) window.loadURL(APP_URL).catch(console.error);
  };
  let crashedAtMs = -Infinity;
  const reloadDelayMs = (): number => {
    const crashedLately = performance.now() - crashedAtMs < 2 * CRASH_PAUSE_MS;
    crashedAtMs = performance.now();
    return crashedLately ? CRASH_PAUSE_MS : 0;
  };
  // The station lives in this process, so a crashed page costs nothing but a reload.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason !== 'clean-exit' && reason !== 'launch-failed') setTimeout(load, reloadDelayMs());
  });
  endHungPage(window);
  load();
  return window;
}

/**
 * A hung page would go on showing old readings as live ones. Ended, it reloads like one that crashed.
 * Chromium's `unresponsive` needs a key or a click, which a wall never gets, so this goes by the page's silence:
 * a live one acknowledges several updates a second.
 */
function endHungPage({ webContents }: BrowserWindow): void {
  // Counted in ticks, so that the computer's sleep or a stall of this process is not held against the page.
  let silentS = 0;
  const timer = setInterval(() => {
    if (++silentS < HANG_LIMIT_S) return;
    silentS = 0;
    webContents.forcefullyCrashRenderer();
  }, 1000);
  const forget = (): void => void (silentS = 0);
  webContents.on('ipc-message', forget).on('did-start-loading', forget);
  webContents.on('destroyed', () => clearInterval(timer));
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
