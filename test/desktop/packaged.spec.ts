import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect, test } from '@playwright/test';
import { DEFAULT_SHARING } from '@shared/sharing/settings';
import { checkServedDemo } from '../../scripts/served-demo.js';
import { packagedProgram, testsPackage } from './packaged-app';
import { useTheScope, visitEveryScreen } from './tour';

test.skip(!testsPackage, 'Set CLEARSKY_TEST_PACKAGE=1 after `npm run dist`.');

function debuggerAddress(child) {
  return new Promise<string>((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => reject(new Error(`The app exited with ${code}.`)));
    createInterface(child.stderr).on('line', (line) => {
      console.error(line);
      const [, address] = /^DevTools listening on (\S+)/.exec(line) ?? [];
      if (address) resolve(address);
    });
  });
}

async function shareOnLoopback(dataFolder: string) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const server = { ...DEFAULT_SHARING.server, enabled: true, host: '127.0.0.1', port };
  const outputs = { demo: DEFAULT_SHARING.outputs, own: DEFAULT_SHARING.outputs };
  mkdirSync(dataFolder, { recursive: true });
  writeFileSync(join(dataFolder, 'sharing.json'), JSON.stringify({ revision: 1, server, outputs }));
  return `http://127.0.0.1:${port}`;
}

// Only the page can be driven here, and no dialog answered, so the export leaves by the web server.
test('the packaged program runs with its fuses set, and serves from its asar', async () => {
  test.setTimeout(180_000);
  const folder = test.info().outputPath();
  const url = await shareOnLoopback(join(folder, 'data'));
  const child = spawn(
    packagedProgram,
    ['--remote-debugging-port=0', `--user-data-dir=${join(folder, 'profile')}`],
    {
      // Without its fuse, this would start plain Node.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', CLEARSKY_DATA: join(folder, 'data') },
      stdio: ['ignore', 'inherit', 'pipe'],
    },
  );
  try {
    const browser = await chromium.connectOverCDP(await debuggerAddress(child));
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.setViewportSize({ width: 1366, height: 768 });
    await visitEveryScreen(page);
    await useTheScope(page);
    await checkServedDemo(url);
    expect(page.url()).toMatch(/^app:\/\/clearsky\//);
  } finally {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
});
