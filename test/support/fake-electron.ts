import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

/** As much of Electron as the host uses. Messages cross its IPC later and as structured clones. */
export function fakeElectron(
  userData: string,
  { firstInstance = true, screen = { width: 1920, height: 1080 } } = {},
) {
  const windows = [];
  const ipcMain = new EventEmitter();
  const ipcRenderer = new EventEmitter();
  const deliver = (to, channel, event, args) => {
    const copies = structuredClone(args);
    setImmediate(() => to.emit(channel, event, ...copies));
  };
  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: () => firstInstance,
    whenReady: () => Promise.resolve(),
    getPath: () => userData,
    setAboutPanelOptions: vi.fn(),
    enableSandbox: vi.fn(),
    quit: vi.fn(),
    exit: vi.fn(),
  });

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      isDestroyed: () => false,
      setWindowOpenHandler: vi.fn(),
      forcefullyCrashRenderer: vi.fn(),
      send: (channel, ...args) => deliver(ipcRenderer, channel, {}, args),
    });
    loadURL = vi.fn(() => Promise.resolve());
    isDestroyed = vi.fn(() => false);
    getNormalBounds = () => ({ x: 40, y: 30, width: 1200, height: 700 });
    isMaximized = () => false;
    isMinimized = () => false;
    isFullScreen = vi.fn(() => false);
    setFullScreen = vi.fn();
    maximize = vi.fn();
    flashFrame = vi.fn();
    show = vi.fn();
    hide = vi.fn();
    focus = vi.fn();
    isFocused = () => false;

    constructor(readonly options) {
      super();
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
  }

  const tray = Object.assign(new EventEmitter(), {
    setImage: vi.fn(),
    setToolTip: vi.fn(),
    setContextMenu: vi.fn(),
  });
  const notified = vi.fn();
  class Notification extends EventEmitter {
    static isSupported = () => true;
    show = () => notified(this);
    close = vi.fn();

    constructor(readonly options) {
      super();
    }
  }

  const send = (channel, ...args) => {
    const senderFrame = { parent: null, url: windows[0].loadURL.mock.lastCall[0] };
    deliver(windows[0].webContents, 'ipc-message', {}, [channel]);
    deliver(ipcMain, channel, { sender: windows[0].webContents, senderFrame }, args);
  };
  const defaultSession = Object.assign(new EventEmitter(), {
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
  });
  const poppedUp = vi.fn();
  const buildFromTemplate = (items) => Object.assign(items, { popup: () => poppedUp([...items]) });
  const display = { workArea: { x: 0, y: 0, ...screen } };
  return {
    windows,
    tray,
    notified,
    poppedUp,
    ipcRenderer: Object.assign(ipcRenderer, { send }),
    main: {
      app,
      BrowserWindow,
      ipcMain,
      dialog: { showErrorBox: vi.fn(), showMessageBox: vi.fn(), showSaveDialog: vi.fn() },
      Menu: { buildFromTemplate, setApplicationMenu: vi.fn() },
      nativeImage: { createFromBuffer: (png) => png },
      Notification,
      Tray: function () {
        return tray;
      },
      powerMonitor: new EventEmitter(),
      powerSaveBlocker: { start: vi.fn(() => 0), stop: vi.fn() },
      protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
      screen: { getAllDisplays: () => [display], getPrimaryDisplay: () => display },
      session: { defaultSession },
      shell: { openPath: vi.fn() },
    },
  };
}
