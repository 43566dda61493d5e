import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundledNode } from '../bin/runtime.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const BUILD_INPUTS = [
  'src-shared',
  'src-main',
  'src-renderer',
  'resources',
  'electron.vite.config.ts',
  'package.json',
  'package-lock.json',
];

/**
 * Its output goes to standard error, which keeps standard output clean for `--json`.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} options
 * @returns {boolean} whether it succeeded
 */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/**
 * Does the work unless the stamp shows that it was done for inputs with this very content.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => void} work
 */
function whenChanged(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesUnder(join(ROOT, input))))
    hash.update(relative(ROOT, file)).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stampFile = join(ROOT, stamp);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === digest) return;
  work();
  writeFileSync(stampFile, digest);
}

/** Set while this file runs npm, whose `prepare` step would otherwise come back here. */
export const INSTALLING = 'CLEARSKY_INSTALLING';

export function installPackages() {
  whenChanged('node_modules/.installed-from', ['package-lock.json'], () => {
    console.error('Installing packages…');
    // An npm that started this script hands its own options down, such as --global or --dry-run.
    const command =
      'npm ci --global=false --location=project --dry-run=false --include=dev --include=optional --loglevel=error';
    // Through a shell, because npm is a batch file on Windows.
    if (!run(command, [], { shell: true, env: { ...process.env, [INSTALLING]: '1' } })) {
      throw new Error('The packages could not be installed. The first start needs a network connection.');
    }
  });
}

export function build() {
  whenChanged('out/.built-from', BUILD_INPUTS, () => {
    console.error('Building…');
    if (
      !run(bundledNode(), ['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel', 'warn'])
    ) {
      throw new Error('The build failed.');
    }
  });
}

/** Installs and builds, each only when it is missing or out of date, so that later starts work offline. */
export function prepareCheckout() {
  installPackages();
  build();
}
