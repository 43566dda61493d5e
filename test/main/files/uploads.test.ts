import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { unpackUpload, Uploads } from '@main/files/uploads';
import { expect, onTestFinished, test } from 'vitest';
import { ManualClock } from '../../support/manual-clock';
import { temporaryFolder } from '../../support/station-bench';

async function begin() {
  const [folder, clock] = [temporaryFolder(), new ManualClock()];
  const uploads = new Uploads(folder, clock);
  onTestFinished(() => uploads.close());
  return { folder, clock, uploads, id: await uploads.begin('level-log', 'a.csv', 5) };
}

test('chunks make the file, once, and leave nothing in the folder', async () => {
  const { folder, uploads, id } = await begin();
  const sent = gzipSync('hello');
  await uploads.append(id, 0, sent.subarray(0, 9));
  await uploads.append(id, 9, sent.subarray(9));
  const { name, packed } = await uploads.take(id, 'level-log');
  expect([name, String(await unpackUpload(packed, 'level-log'))]).toEqual(['a.csv', 'hello']);
  expect(readdirSync(folder)).toEqual([]);
  await expect(uploads.take(id, 'level-log')).rejects.toThrow('Send the file again');
  await expect(unpackUpload(packed.subarray(0, 12), 'level-log')).rejects.toThrow('damaged');
});

test('too large a file is refused, whether announced or not', async () => {
  const { uploads, id } = await begin();
  await expect(uploads.begin('level-log', 'b.csv', 201e6)).rejects.toThrow('the limit is 200 MB');
  await expect(uploads.append(id, 0, Buffer.alloc(2000))).rejects.toThrow('larger than announced');
});

test('an abandoned upload is dropped', async () => {
  const { clock, uploads, id } = await begin();
  await clock.advance(61_000);
  await expect(uploads.append(id, 0, Buffer.alloc(1))).rejects.toThrow('took too long');
});

test.each([
  [gzipSync('hello'), 'hello'],
  [gzipSync('hello').subarray(0, 12), 'arrived damaged'],
  [gzipSync(Buffer.alloc(100_000)), 'larger than announced'],
])('an upload is unpacked into a file, no larger than announced (%#)', async (packed, outcome) => {
  const { folder, uploads, id } = await begin();
  const file = `${folder}/out`;
  await uploads.append(id, 0, packed);
  const taken = uploads.takeAsFile(id, 'level-log', file, new AbortController().signal);
  expect(await taken.then(() => readFileSync(file, 'utf8'), String)).toContain(outcome);
});
