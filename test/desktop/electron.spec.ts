import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { hasDisplay, installedElectron } from '../../scripts/electron-runtime.js';
import { packagedAsar, testsPackage } from './packaged-app';
import { complaintsOf, tour } from './tour';

test.skip(!testsPackage && installedElectron() === null, 'The Electron runtime is not installed.');
test.skip(!testsPackage && !hasDisplay(), 'There is no display.');

// Playwright answers dialogs through --inspect, which the packaged program's fuses turn off.
// So the package's asar runs here in the stock runtime.
test('the window shows every screen, and saves and opens files', async () => {
  test.setTimeout(240_000);
  expect(installedElectron(), 'the Electron runtime').not.toBeNull();
  const folder = test.info().outputPath();
  const app = await _electron.launch({
    executablePath: installedElectron(),
    args: [testsPackage ? packagedAsar : '.', `--user-data-dir=${join(folder, 'profile')}`],
    env: { ...process.env, CLEARSKY_DATA: join(folder, 'data') },
    chromiumSandbox: true,
  });
  try {
    // The second button confirms quitting.
    await app.evaluate(({ dialog }) => {
      dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
    });
    const page = await app.firstWindow();
    const complaints = complaintsOf(page);
    await page.setViewportSize({ width: 1366, height: 768 });
    let downloads = 0;
    await tour({
      page,
      async chooseNext(name) {
        const path = join(folder, name);
        await app.evaluate(({ dialog }, filePath) => {
          dialog.showSaveDialog = async () => ({ canceled: false, filePath });
        }, path);
        return path;
      },
      async download(button) {
        const path = join(folder, `download-${++downloads}`);
        const watch = await app.evaluateHandle(({ session }, savePath) => {
          const { promise, resolve } = Promise.withResolvers();
          session.defaultSession.once('will-download', (_, item) => {
            item.setSavePath(savePath);
            item.once('done', (_, state) => resolve(state));
          });
          return { state: promise };
        }, path);
        await button.click();
        expect(await watch.evaluate(({ state }) => state)).toBe('completed');
        return readFileSync(path);
      },
    });
    expect(await page.evaluate('typeof require')).toBe('undefined');
    expect(complaints).toEqual([]);
  } finally {
    await app.close();
  }
});
