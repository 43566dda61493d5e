import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, vi } from 'vitest';
import { fakeElectron } from './fake-electron';
import { temporaryFolder } from './station-bench';

export const called = (mock) => new Promise((done) => mock.mockImplementation(done));

export async function load(fake, folder) {
  vi.stubEnv('CLEARSKY_DATA', folder);
  vi.resetModules();
  vi.doMock('electron', () => fake.main);
  await import(resolve('out/main/electron.js'));
}

export async function launch(folder = temporaryFolder(), options = {}) {
  const fake = fakeElectron(folder, options);
  const started = called(fake.main.Menu.setApplicationMenu);
  const quit = called(fake.main.app.quit);
  await load(fake, folder);
  const menu = await started;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    const listener = process.listeners(signal).at(-1);
    onTestFinished(() => void process.off(signal, listener));
  }
  const shutDown = async () => {
    fake.main.powerMonitor.emit('shutdown');
    await quit;
    fake.windows[0].webContents.emit('destroyed');
    fake.main.app.emit('quit');
  };
  onTestFinished(shutDown);
  // The app hears uncaught errors itself, after which Vitest no longer reports them.
  const uncaught = [];
  const note = (error) => uncaught.push(error);
  process.on('uncaughtExceptionMonitor', note);
  onTestFinished(() => {
    process.off('uncaughtExceptionMonitor', note);
    expect(uncaught).toEqual([]);
  });
  return {
    ...fake.main,
    ipcRenderer: fake.ipcRenderer,
    window: fake.windows[0],
    tray: fake.tray,
    notified: fake.notified,
    poppedUp: fake.poppedUp,
    folder,
    menu,
    quit,
    shutDown,
  };
}

export function runPreload(ipcRenderer) {
  const page = {};
  const contextBridge = { exposeInMainWorld: (name, api) => (page[name] = api) };
  const require = (name) => {
    if (name !== 'electron') throw new Error(`A sandbox has no module ${name}.`);
    return { contextBridge, ipcRenderer };
  };
  runInNewContext(readFileSync('out/preload/preload.cjs', 'utf8'), { require });
  return page.clearsky;
}
