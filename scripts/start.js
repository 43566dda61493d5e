import { join } from 'node:path';
import { handOver, orExplain, STATION_FLAGS, suitableNode } from '../bin/runtime.js';
import { prepareCheckout, ROOT } from './checkout.js';
import { hasDisplay, obtainElectron } from './electron-runtime.js';

/** A runtime that lacks a system library or its sandbox helper dies within this time. */
const FAILED_LAUNCH_MS = 5000;
/** Exit codes of our own app, and of an ordinary stop by hang-up, Ctrl+C or kill. */
const ORDINARY_EXITS = [0, 2, 129, 130, 143];

/** @returns {Promise<string | null>} why there is no window, or null once the window has been closed */
async function runDesktopApp() {
  if (!hasDisplay()) return 'There is no display';
  const electron = obtainElectron();
  if (electron === null) return 'The Electron runtime could not be downloaded';

  const startedMs = performance.now();
  // Editors built on Electron leave this set in their terminals, and it turns the runtime into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const exitCode = await handOver(electron, [ROOT], { env }).catch(() => -1);
  if (!ORDINARY_EXITS.includes(exitCode) && performance.now() - startedMs < FAILED_LAUNCH_MS) {
    return 'The Electron runtime does not start here';
  }
  process.exitCode = exitCode;
  return null;
}

await orExplain(async () => {
  prepareCheckout();
  const serveArguments = process.argv.slice(2);
  const reason = serveArguments.length > 0 ? 'The options given are for `serve`' : await runDesktopApp();
  if (reason === null) return;
  console.log(`${reason}, so Clearsky is served to your browser instead.`);
  const cli = join(ROOT, 'out', 'main', 'cli.js');
  process.exitCode = await handOver(suitableNode(), [...STATION_FLAGS, cli, 'serve', ...serveArguments], {
    lifeline: true,
  });
});
