import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './checkout.js';

/**
 * To build the clone of a git URL, npm runs a second npm in it, which inherits --global. That one replaces the
 * folder being installed with a link to the clone, and the clone is then deleted. This puts the folder back.
 *
 * Whatever was in the folder is lost, so it has to be empty until now. `bundleDependencies` in package.json
 * sees to that: npm unpacks a package that bundles anything before it unpacks that package's dependencies.
 */
export function undoLinkToClone() {
  const inGitClone = process.env._PACOTE_NO_PREPARE_ !== undefined;
  if (!inGitClone) return;
  const folder = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'clearsky');
  if (!existsSync(folder) || !lstatSync(folder).isSymbolicLink()) return;
  if (realpathSync(folder) !== realpathSync(ROOT)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
