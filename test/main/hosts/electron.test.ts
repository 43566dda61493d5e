import { EventEmitter, once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { decodeResponse, encodeFrame } from '@shared/api/frames';
import { expect, onTestFinished, test, vi } from 'vitest';
import { called, launch, load, runPreload } from '../../support/built-desktop-app';
import { fakeElectron } from '../../support/fake-electron';

const cancellable = () => ({ preventDefault: vi.fn() });

test('the page is sandboxed, cannot navigate and is served only its own files', async () => {
  const { window, protocol } = await launch();
  const { webPreferences } = window.options;
  expect(webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
  expect(webPreferences.backgroundThrottling).toBe(false);
  expect(existsSync(webPreferences.preload)).toBe(true);
  const navigation = cancellable();
  window.webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(window.webContents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' });

  const get = (url) => protocol.handle.mock.lastCall[1](new Request(url));
  expect((await get('app://clearsky/')).headers.get('content-security-policy')).toContain(
    "default-src 'none'",
  );
  for (const url of ['clearsky/../main/cli.js', 'clearsky/..%2fmain/cli.js', 'other/index.html']) {
    expect((await get(`app://${url}`)).status).toBe(404);
  }
});

test('the window opens a port by saving the Sharing form, and quitting closes it', async () => {
  const { ipcRenderer, shutDown } = await launch();
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const bridge = runPreload(ipcRenderer);
  const [settings, listeners] = [Promise.withResolvers(), []];
  const opened = Promise.withResolvers();
  bridge.open((frame) => {
    const { topic, document } = decodeResponse(frame);
    if (topic) bridge.send(encodeFrame({ type: 'ack', topic }));
    if (topic === 'sharing') settings.resolve(document);
    if (topic === 'sharingStatus' && listeners.push(document.listener) && document.listener)
      opened.resolve(document.listener.urls[0]);
  });
  const input = await settings.promise;
  Object.assign(input.value.server, { enabled: true, host: '127.0.0.1', port });
  bridge.send(encodeFrame({ type: 'call', id: 1, command: 'sharing.save', input }));
  const url = await opened.promise;
  expect(listeners[0]).toBeNull();
  expect(await (await fetch(url)).text()).toContain('id="app"');
  await shutDown();
  await expect(fetch(url)).rejects.toThrow();
});

test('a trace travels through both bundles, and the session saves where the user says', async () => {
  const { ipcRenderer, dialog, folder, menu } = await launch();
  const bridge = runPreload(ipcRenderer);
  const [traced, saved] = [Promise.withResolvers(), Promise.withResolvers()];
  const call = (id, command, input) => bridge.send(encodeFrame({ type: 'call', id, command, input }));
  bridge.open((frame) => {
    const message = decodeResponse(frame);
    if (message.trace) traced.resolve(message.trace);
    else if (message.topic) bridge.send(encodeFrame({ type: 'ack', topic: message.topic }));
    else if (message.id === 2) saved.resolve(message);
  });
  call(1, 'viewer.watch', { parts: [{ jobId: 'downlink/beacon', part: 'live' }], focusJobId: null });
  expect(Math.abs(Math.max(...(await traced.promise).levels) + 83)).toBeLessThan(2);

  const filePath = join(folder, 'log.csv');
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
  call(2, 'history.export', { sessionId: 'demo-1', format: 'csv' });
  expect(await saved.promise).toMatchObject({ result: { savedAs: filePath } });
  expect(readFileSync(filePath, 'utf8')).toContain('time (UTC)');

  const exportByMenu = async (filePath) => {
    dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
    const told = new Promise((done) => dialog.showMessageBox.mockImplementation((_, box) => done(box)));
    menu.find((item) => item.label === '&File').submenu[0].click();
    return told;
  };
  const byMenu = join(folder, 'menu.csv');
  expect(await exportByMenu(byMenu)).toMatchObject({ message: `Saved ${byMenu}` });
  expect(readFileSync(byMenu, 'utf8')).toContain('time (UTC)');
  expect(await exportByMenu(join(folder, 'missing', 'menu.csv'))).toMatchObject({ type: 'error' });
});

test('only the window’s own top frame is heard', async () => {
  const { ipcMain, window } = await launch();
  const sender = window.webContents;
  const send = vi.spyOn(sender, 'send');
  const own = { parent: null, url: 'app://clearsky/' };
  ipcMain.emit('clearsky:open', { sender: {}, senderFrame: own });
  for (const senderFrame of [null, { ...own, parent: {} }, { ...own, url: 'app://other/' }]) {
    ipcMain.emit('clearsky:open', { sender, senderFrame });
  }
  expect(send).not.toHaveBeenCalled();
  ipcMain.emit('clearsky:open', { sender, senderFrame: own });
  expect(send).toHaveBeenCalled();
});

test('closing asks first, flushes, and is remembered', async () => {
  const { app, dialog, window, folder, quit, powerSaveBlocker } = await launch();
  expect(powerSaveBlocker.start).toHaveBeenCalledOnce();
  dialog.showMessageBox.mockResolvedValueOnce({ response: 0 }).mockResolvedValueOnce({ response: 1 });
  const closing = cancellable();
  window.emit('close', closing);
  await turn();
  expect(closing.preventDefault).toHaveBeenCalled();
  expect(app.quit).not.toHaveBeenCalled();
  app.emit('before-quit', cancellable());
  await quit;
  expect(existsSync(join(folder, 'demo.sqlite-wal'))).toBe(false);
  expect((await launch(folder)).window.options).toMatchObject(window.getNormalBounds());
});

test('a crashed page reloads, with a pause if it crashes again, unless its window has gone', async () => {
  const { window } = await launch();
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const crashAndWait = (waitMs) => {
    window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
    vi.advanceTimersByTime(waitMs);
    return window.loadURL.mock.calls.length;
  };
  expect([crashAndWait(1), crashAndWait(1000)]).toEqual([2, 2]);
  window.isDestroyed.mockReturnValue(true);
  expect(crashAndWait(10_000)).toBe(2);
});

test('closed to the tray, the station goes on, and an alarm shows there and notifies', async () => {
  const { app, dialog, window, tray, notified, ipcRenderer } = await launch();
  dialog.showMessageBox.mockImplementation(async (_, { buttons }) => ({
    response: buttons.findIndex((label) => /Tray/.test(label)),
  }));
  const hidden = called(window.hide);
  window.emit('close', cancellable());
  await hidden;

  const bridge = runPreload(ipcRenderer);
  bridge.open(() => undefined);
  bridge.send(
    encodeFrame({
      type: 'call',
      id: 1,
      command: 'demo.setScenario',
      input: { scenario: 'analyzer-dropout' },
    }),
  );
  const notification = await called(notified);
  expect(notification.options.title).toBe('Simulated: Simulator: no data');
  expect(tray.setToolTip).toHaveBeenLastCalledWith('Clearsky: Simulated: Simulator: no data');
  expect(tray.setImage.mock.lastCall[0]).toEqual(readFileSync('resources/tray/critical.png'));
  expect(window.flashFrame).toHaveBeenLastCalledWith(true);
  expect(app.quit).not.toHaveBeenCalled();
  window.show.mockClear();
  notification.emit('click');
  expect(window.show).toHaveBeenCalled();
});

test('a second instance quits and brings the first forward', async () => {
  const { app, window, folder } = await launch();
  const second = fakeElectron(folder, { firstInstance: false });
  await load(second, folder);
  expect(second.main.app.quit).toHaveBeenCalled();
  app.emit('second-instance');
  expect(window.focus).toHaveBeenCalled();
});

test('the first window fills a laptop’s screen, and stays within it', async () => {
  const { window } = await launch(undefined, { screen: { width: 1366, height: 720 } });
  expect(window.options).toMatchObject({ x: 0, y: 0, width: 1366, height: 720 });
  expect(window.maximize).toHaveBeenCalled();
});

test('a page that falls silent is ended though nobody touches it, and one that answers is not', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { window, ipcRenderer } = await launch();
  const endedAfter = (waitMs) => {
    vi.advanceTimersByTime(waitMs);
    return window.webContents.forcefullyCrashRenderer.mock.calls.length;
  };
  expect(endedAfter(25_000)).toBe(0);
  runPreload(ipcRenderer).send(encodeFrame({ type: 'ack', topic: 'state' }));
  await turn();
  expect([endedAfter(25_000), endedAfter(10_000)]).toEqual([0, 1]);
  window.webContents.emit('destroyed');
  expect(endedAfter(60_000)).toBe(1);
});

test('a right click pastes into a field and copies a selection, and elsewhere opens nothing', async () => {
  const { window, poppedUp } = await launch();
  const rightClick = (isEditable, editFlags) =>
    window.webContents.emit('context-menu', {}, { isEditable, editFlags });
  rightClick(true, { canPaste: true });
  rightClick(false, { canCopy: true });
  rightClick(false, {});
  const offered = poppedUp.mock.calls.map(([items]) => items.filter((item) => item.enabled));
  expect(offered).toMatchObject([[{ role: 'paste' }], [{ role: 'copy' }]]);
});

test('the save dialog opens on a computer that has lost its Documents folder', async () => {
  const { app, session } = await launch();
  app.getPath = () => {
    throw new Error("Failed to get 'documents' path");
  };
  const item = { getFilename: () => 'plot.png', setSaveDialogOptions: vi.fn(), once: vi.fn() };
  session.defaultSession.emit('will-download', {}, item);
  expect(item.setSaveDialogOptions.mock.lastCall[0].defaultPath).toBe('plot.png');
});

test('a failed download and an internal error are told in boxes that do not hold up the station', async () => {
  const { session, dialog, window } = await launch();
  dialog.showMessageBox.mockReturnValue(new Promise(() => undefined));
  for (const state of ['completed', 'cancelled', 'interrupted']) {
    const item = Object.assign(new EventEmitter(), {
      getFilename: () => `${state}.png`,
      setSaveDialogOptions: vi.fn(),
    });
    session.defaultSession.emit('will-download', {}, item);
    item.emit('done', {}, state);
  }
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  for (const text of ['first', 'second']) process.listeners('uncaughtException').at(-1)(new Error(text));

  expect(dialog.showMessageBox.mock.calls).toEqual([
    [window, expect.objectContaining({ message: 'interrupted.png was not saved.' })],
    [window, expect.objectContaining({ detail: 'first' })],
  ]);
  expect(dialog.showErrorBox).not.toHaveBeenCalled();
});

test('a window in full screen leaves it before it goes to the tray', async () => {
  const { dialog, window } = await launch();
  window.isFullScreen.mockReturnValue(true);
  dialog.showMessageBox.mockResolvedValue({ response: 2 });
  window.emit('close', cancellable());
  expect(await called(window.setFullScreen)).toBe(false);
  expect(window.hide).not.toHaveBeenCalled();
  window.emit('leave-full-screen');
  expect(window.hide).toHaveBeenCalled();
});
