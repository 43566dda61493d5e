import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { orExplain } from '../bin/runtime.js';
import { build, INSTALLING, installPackages, ROOT } from './checkout.js';
import { undoLinkToClone } from './global-git-install.js';

// npm runs this after installing in a checkout, before packing one, and on the clone of a git URL.
await orExplain(() => {
  if (process.env[INSTALLING]) return;
  if (!existsSync(join(ROOT, 'node_modules', 'electron-vite'))) {
    // An install that leaves out the build tools on purpose wants no build.
    if (process.env.npm_config_omit?.includes('dev') && process.env.npm_command !== 'pack') return;
    undoLinkToClone();
    installPackages();
  }
  build();
});
