import { readFileSync } from 'node:fs';
import type { Browser } from '@playwright/test';

function residentMb(pid: number, field: 'VmRSS' | 'RssAnon') {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    return (1024 * Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)![1])) / 1e6;
  } catch {
    // Chromium ends its spare renderers when it likes.
    return 0;
  }
}

/** Reads the resident memory of the largest renderer, which is the open page's. It needs Linux's /proc. */
export async function pageMemory(browser: Browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return (field: 'VmRSS' | 'RssAnon') => Math.max(...renderers.map(({ id }) => residentMb(id, field)));
}
