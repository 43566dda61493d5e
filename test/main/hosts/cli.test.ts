import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { decodeResponse, encodeFrame } from '@shared/api/frames';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { temporaryFolder } from '../../support/station-bench';

const run = (...args) =>
  spawnSync(process.execPath, ['bin/clearsky.js', ...args], { encoding: 'utf8', timeout: 25_000 });
const refusal = (cause) => ({ status: 2, stderr: expect.stringMatching(`^clearsky: .*${cause}.*\n$`) });

async function start(...args) {
  const child = spawn(process.execPath, ['bin/clearsky.js', ...args, '--port', '0', '--json']);
  const exited = once(child, 'exit');
  const stop = async () => (child.kill('SIGTERM'), (await exited)[0]);
  onTestFinished(async () => void (await stop()));
  const [line] = await once(createInterface({ input: child.stdout }), 'line');
  return { url: JSON.parse(line).url, pid: child.pid, stop };
}

test('serve answers its own pages only, exports while logging and flushes on SIGTERM', async () => {
  const data = temporaryFolder();
  const { url, pid, stop } = await start('serve', '--demo', '--data', data);
  // The launcher has made way for a Node whose young generation is limited.
  if (process.platform === 'linux')
    expect(readFileSync(`/proc/${pid}/cmdline`, 'utf8')).toContain('--max-semi-space-size=');
  const api = `${url.replace('http', 'ws')}/api`;
  const socket = new WebSocket(api, { origin: url });
  await new Promise((resolve) =>
    socket.on('message', (frame) => {
      const { topic, document } = decodeResponse(frame);
      if (document.jobs?.some((job) => job.result?.tone)) resolve(null);
      else socket.send(encodeFrame({ type: 'ack', topic }));
    }),
  );
  expect(await (await fetch(`${url}/healthz`)).json()).toMatchObject({ ok: true });
  expect(await (await fetch(`${url}/metrics`)).text()).toMatch(/^clearsky_\w+/m);
  for (const headers of [{ host: 'other.invalid' }, { origin: 'http://other.invalid' }]) {
    const [response] = await once(get(`${url}/healthz`, { headers }), 'response');
    expect(response.resume().statusCode).toBe(403);
    expect((await once(new WebSocket(api, { headers }), 'error'))[0].message).toContain('403');
  }
  const unused = join(data, 'unused');
  expect(run('serve', '--data', unused, '--port', new URL(url).port)).toMatchObject(refusal('in use'));
  expect(existsSync(unused)).toBe(false);
  const out = join(data, 'log.csv');
  expect(run('export', '--data', data, '--out', out).status).toBe(0);
  expect(await stop()).toBe(0);
  expect(existsSync(join(data, 'demo.sqlite-wal'))).toBe(false);
  run('export', '--data', data, '--out', out);
  expect(readFileSync(out, 'utf8')).toMatch(/beacon level[^]*\n\d{4}-.*Z,/);
});

test('a captured overdriven uplink fails its mask, and a bad file stops no other', async () => {
  const { url } = await start('simulate', '--scenario', 'overdriven-amplifier');
  const out = join(temporaryFolder(), 'trace.csv');
  expect(
    run('capture', '--instrument', url, '--center', '1,2 GHz', '--span', '20M', '--out', out).status,
  ).toBe(0);
  const failed = run('analyze', out, '--mask', '1200M,6M', '--json');
  expect([failed.status, JSON.parse(failed.stdout).mask.passes]).toEqual([1, false]);
  const mixed = run('analyze', `${out}.missing`, out, '--json');
  expect(mixed).toMatchObject(refusal('no such file'));
  expect(JSON.parse(mixed.stdout).file).toBe(out);
});

test('a capture never takes the place of a station’s history', async () => {
  const data = temporaryFolder();
  await (await start('serve', '--demo', '--data', data)).stop();
  const history = join(data, 'demo.sqlite');
  const before = readFileSync(history);
  const capture = [
    'capture',
    '--instrument',
    (await start('simulate')).url,
    '--center',
    '1200M',
    '--span',
    '20M',
  ];
  for (const files of [
    ['--out', history],
    ['--out', join(data, 'trace.csv'), '--traffic', history],
  ])
    expect(run(...capture, ...files)).toMatchObject(refusal('belongs to the data folder'));
  expect(readFileSync(history).equals(before)).toBe(true);
});

test('bad input is one line and exit 2', () => {
  const data = join(temporaryFolder(), 'data');
  expect(run('serve', '--host', '0.0.0.0', '--data', data)).toMatchObject(refusal('clearsky account add'));
  expect(existsSync(data)).toBe(false);
  expect(run('export', '--data', data, '--out', `${data}.csv`)).toMatchObject(refusal('no logged session'));
  expect(run('simulate', '--port', 'many')).toMatchObject(refusal('--port'));
});
