import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { join } from 'node:path';

/** better-sqlite3 crashes the process on anything older. */
const OLDEST_NODE = 22;

/**
 * Left alone, V8 doubles its space for new objects now and then, up to 128 MB, so a station's memory rises in
 * steps for days. This stops it at 32 MB, which is reached at once. It can only be set as Node starts.
 */
export const STATION_FLAGS = ['--max-semi-space-size=16'];

/**
 * This Node if it is new enough, or else the one that npm installed as an optional dependency.
 * @returns {string}
 */
export function suitableNode() {
  return Number.parseInt(process.versions.node) >= OLDEST_NODE ? process.execPath : bundledNode();
}

/**
 * The Node that npm installed, which the build tools are known to run on; failing that, this one.
 * @returns {string}
 */
export function bundledNode() {
  const folders = createRequire(import.meta.url).resolve.paths('node/package.json') ?? [];
  const found = folders
    .flatMap((folder) => ['node.exe', 'node'].map((name) => join(folder, 'node', 'bin', name)))
    .find((file) => existsSync(file));
  if (found) return found;
  if (Number.parseInt(process.versions.node) >= OLDEST_NODE) return process.execPath;
  throw new Error(
    `Node ${process.versions.node} is too old, and the optional "node" package is not installed. ` +
      `Use Node ${OLDEST_NODE} or later, or install again with optional packages and their scripts allowed.`,
  );
}

/**
 * Runs a program in this one's place: it gets the terminal and the signals, and its exit code is returned.
 * @param {string} program
 * @param {string[]} args
 * @param {{ lifeline?: boolean, env?: NodeJS.ProcessEnv }} options With a lifeline, a Node child sees this process die.
 * @returns {Promise<number>}
 */
export function handOver(program, args, { lifeline = false, env = process.env } = {}) {
  const child = spawn(program, args, {
    env,
    stdio: lifeline ? ['inherit', 'inherit', 'inherit', 'ipc'] : 'inherit',
  });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // On Windows the console tells the child itself, and a kill from here would cut its flush short.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => resolve(code ?? 128 + (signal ? constants.signals[signal] : 0)));
  });
}

/**
 * Ends with one line and exit code 2 when the work fails.
 * @param {() => Promise<void> | void} work
 * @returns {Promise<void>}
 */
export async function orExplain(work) {
  try {
    await work();
  } catch (error) {
    console.error(`clearsky: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 2;
  }
}
