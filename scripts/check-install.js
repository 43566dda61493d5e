import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { bundledNode } from '../bin/runtime.js';
import { prepareCheckout, ROOT } from './checkout.js';
import { checkServedDemo } from './served-demo.js';

// Installs the packed tarball and the last commit outside the checkout, and runs the demo from each.

const STEP_LIMIT_MS = 10 * 60_000;
const scratch = mkdtempSync(join(tmpdir(), 'clearsky-install-'));

/** @typedef {{ version: string, env: NodeJS.ProcessEnv }} Runtime */

/**
 * @param {string} cwd
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} env
 */
async function outputOf(cwd, [program = '', ...args], env = process.env) {
  return (await promisify(execFile)(program, args, { cwd, env, timeout: STEP_LIMIT_MS })).stdout.trim();
}

/** @param {string} name */
function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  return folder;
}

/**
 * An environment in which `node`, and so npm, is this program.
 * @param {string} program
 * @returns {Promise<Runtime>}
 */
async function runtimeOf(program) {
  const folder = mkdtempSync(join(scratch, 'path-'));
  symlinkSync(program, join(folder, 'node'));
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
  return { version: await outputOf(scratch, ['node', '--version'], env), env };
}

async function node20() {
  if (process.version.startsWith('v20.')) return process.execPath;
  const folder = emptyProject('node-20');
  await outputOf(folder, ['npm', 'install', 'node@20']);
  return join(folder, 'node_modules', 'node', 'bin', 'node');
}

/**
 * @param {string} command
 * @param {Runtime} runtime
 */
async function serveDemo(command, { env }) {
  const data = mkdtempSync(join(scratch, 'data-'));
  const child = spawn(command, ['serve', '--demo', '--port', '0', '--data', data, '--json'], {
    cwd: scratch,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: STEP_LIMIT_MS,
  });
  const exited = once(child, 'exit');
  try {
    const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited]);
    assert.equal(typeof line, 'string', `${command} ended before it served.`);
    await checkServedDemo(JSON.parse(line).url);
  } finally {
    child.kill();
    await exited;
  }
  assert.equal(child.exitCode, 0, `${command} did not stop cleanly.`);
}

/**
 * @param {string} name
 * @param {string} source
 * @param {'global' | 'local'} place
 * @param {[Runtime, ...Runtime[]]} runtimes The first installs it, and each runs it.
 */
async function check(name, source, place, runtimes) {
  const folder = emptyProject(name);
  const options = place === 'global' ? ['--global', '--prefix', folder] : [];
  await outputOf(folder, ['npm', 'install', '--prefer-offline', ...options, source], runtimes[0].env);
  for (const runtime of runtimes) {
    await serveDemo(join(folder, place === 'global' ? 'bin' : 'node_modules/.bin', 'clearsky'), runtime);
    console.log(`The ${place} install from the ${name} serves the demo on Node ${runtime.version}.`);
  }
}

try {
  prepareCheckout();
  const runtimes = await Promise.all([node20().then(runtimeOf), runtimeOf(bundledNode())]);
  assert.match(runtimes[0].version, /^v20\./);
  const tarball = await outputOf(ROOT, ['npm', 'pack', '--silent', '--pack-destination', scratch]);
  // Both run to their end, so that neither is left at work in a folder that is being removed.
  const results = await Promise.allSettled([
    check('tarball', join(scratch, tarball), 'local', runtimes),
    check('git URL', `git+${pathToFileURL(ROOT).href}`, 'global', runtimes),
  ]);
  for (const result of results) if (result.status === 'rejected') throw result.reason;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
