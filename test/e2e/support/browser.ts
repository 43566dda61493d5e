import { systemBrowser } from '../../../scripts/browser.js';

export const browserOptions = {
  // In the C locale of a bare machine, Chromium drops a download's name if it is not ASCII.
  env: { ...process.env, LC_ALL: 'C.UTF-8' },
  executablePath: systemBrowser(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'],
};
