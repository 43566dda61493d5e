import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { recoverRecording } from '@shared/scope/bursts/recover-recording';
import { sigmfOf } from '@shared/scope/files/write-sigmf';
import { afterAll, expect, test } from 'vitest';
import { burstSignal, frames, samplesOf } from '../../support/burst-signal';

const cwd = mkdtempSync(join(tmpdir(), 'clearsky-scope-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const scope = (line) =>
  spawnSync(process.execPath, [resolve('bin/clearsky.js'), 'scope', ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
  });

const plan = frames([[12_000, 128, 25]], 3);
const iq = burstSignal(plan);
const { meta } = sigmfOf(samplesOf(iq, 32e6, { simulated: true }), { from: 0, to: plan.count });
const bytes = Buffer.from(iq.buffer);
const files = {
  'a.sigmf-meta': meta,
  'a.sigmf-data': bytes,
  'a.cf32': bytes,
  'cut.cf32': bytes.subarray(0, -3),
  'changed.sigmf-meta': meta.replace('"core:version"', '"core:sha512": "00", $&'),
  'changed.sigmf-data': bytes,
};
for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

test('either file of a pair, or the raw samples, give the bursts and the symbols', () => {
  const { stdout, status } = scope('a.sigmf-meta a.sigmf-data a.cf32 --sample-rate 32M --json');
  const reports = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([status, reports.length]).toEqual([0, 3]);
  for (const { bursts, symbolRateHz, modulation } of reports) {
    expect(bursts).toMatchObject(
      plan.bursts.map(({ from, to }) => ({
        startS: expect.closeTo(from / 32e6, 6),
        endS: expect.closeTo(to / 32e6, 6),
      })),
    );
    expect(symbolRateHz / 3e6).toBeCloseTo(1, 2);
    expect(modulation).toBe('QPSK');
  }
}, 60_000);

test('each bad file gets one line, and does not stop the others', () => {
  const { stdout, stderr, status } = scope('a.cf32 cut.cf32 none.wav . changed.sigmf-meta');
  expect(status).toBe(2);
  expect(stderr.trim().split('\n')).toEqual(
    [/sample rate.*--sample-rate/, /truncated.*--allow-truncated/, /no such file/, /a folder/].map((cause) =>
      expect.stringMatching(cause),
    ),
  );
  expect(stdout).toMatch(/SIMULATED.*3 bursts, frame period 379 µs.*checksum/s);
}, 60_000);

test('bursts that differ in symbol rate give none', () => {
  const one = (samplesPerSymbol) =>
    burstSignal({ count: 12_000, bursts: [{ from: 0, to: 12_000, levelDb: 25 }], samplesPerSymbol });
  const bursts = [0, 12_000].map((from) => ({ from, to: from + 12_000, level: 25 }));
  expect(recoverRecording(samplesOf(Float32Array.from([...one(8), ...one(10)]), 8000), bursts)).toMatchObject(
    {
      symbolRateHz: null,
      modulation: 'unknown',
      notes: [expect.stringContaining('differ in symbol rate')],
    },
  );
});
