import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';

const LIMIT_MS = 60_000;
const POLL_PERIOD_MS = 200;

/**
 * Asks a freshly started demo for all that depends on where its files lie: the page, SQLite, a worker and its fonts.
 * @param {string} url
 */
export async function checkServedDemo(url) {
  const signal = AbortSignal.timeout(LIMIT_MS);
  /** @param {string} path */
  async function get(path) {
    const response = await fetch(new URL(path, url), { signal });
    const text = await response.text();
    assert.equal(response.status, 200, `${path}: ${text.slice(0, 200)}`);
    return text;
  }

  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await get('/')) ?? [];
  assert.ok(script, 'The page names no script.');
  assert.match(await get(script), /Clearsky/);

  const health = async () => JSON.parse(await get('/healthz'));
  while ((await health()).sweeps === 0) await pause(POLL_PERIOD_MS, undefined, { signal });
  assert.equal((await health()).ok, true);

  const report = await get('/export?sessionId=demo-1&format=pdf');
  assert.ok(/^%PDF-.*Roboto/s.test(report), 'The report is not a PDF with its font.');
}
