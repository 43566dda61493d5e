import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { findOnPath, systemBrowser } from './browser.js';
import { run } from './checkout.js';

/** Debian starts a package's daemon on installing it, unless this script exists and says no. */
const POLICY_FILE = '/usr/sbin/policy-rc.d';
const DAEMONS = ['prometheus', 'snmptrapd', 'snmpd'];
const PACKAGE_OF_PROGRAM = {
  socat: 'socat',
  promtool: 'prometheus',
  snmptrapd: 'snmptrapd',
  lxi: 'lxi-tools',
  rotctld: 'libhamlib-utils',
  pdftotext: 'poppler-utils',
};

/** Only as root, as in a container: the tests never ask anyone for a password. */
export function installDebianPackages() {
  const missing = [
    ...(systemBrowser() ? [] : ['chromium']),
    ...Object.entries(PACKAGE_OF_PROGRAM).flatMap(([program, name]) => (findOnPath(program) ? [] : [name])),
  ];
  if (missing.length === 0 || process.getuid?.() !== 0 || !findOnPath('apt-get')) return;
  console.error(`Installing ${missing.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const newDaemons = DAEMONS.filter((name) => !findOnPath(name));
  const ownPolicy = !existsSync(POLICY_FILE);
  if (ownPolicy) writeFileSync(POLICY_FILE, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  try {
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
  } finally {
    if (ownPolicy) rmSync(POLICY_FILE);
  }
  // Nor may they start at the next boot.
  if (findOnPath('systemctl'))
    for (const name of newDaemons.filter(findOnPath)) run('systemctl', ['disable', name]);
}
