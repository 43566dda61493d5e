import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceWhole } from '@main/files/write-whole';
import { ExportTasks } from '@main/outputs/export/export-tasks';
import { expect, onTestFinished, test } from 'vitest';
import { SocketClock } from '../../../support/socket-clock';
import { temporaryFolder } from '../../../support/station-bench';

const SOURCE = { period: { fromMs: 0, toMs: 1 }, simulated: false };
const CSV = { format: 'csv' };

/** Only the build can start the worker, so `finish` stands for what it does after its first bytes. */
function tasksThat(finish) {
  const [folder, clock, begun] = [temporaryFolder(), new SocketClock(), Promise.withResolvers()];
  const tasks = new ExportTasks(folder, clock, ({ outFile }, { signal, onProgress }) =>
    replaceWhole(outFile, async (partial) => {
      writeFileSync(partial, 'new');
      onProgress(0.5);
      begun.resolve();
      await finish(signal);
    }),
  );
  onTestFinished(() => tasks.close());
  const files = () => readdirSync(folder, { recursive: true }).filter((name) => name !== 'exports-under-way');
  return { folder, clock, tasks, files, begun: begun.promise };
}

async function untilAborted(signal) {
  if (!signal.aborted) await once(signal, 'abort');
  signal.throwIfAborted();
}

test('a full disk is named, and leaves the old file and nothing else', async () => {
  const { folder, tasks, files } = tasksThat(() =>
    Promise.reject(Object.assign(new Error(), { code: 'ENOSPC' })),
  );
  const path = join(folder, 'old.csv');
  writeFileSync(path, 'old');
  await expect(tasks.outcome(tasks.start(SOURCE, CSV, path))).rejects.toThrow(/old.csv: The disk is full/);
  expect([files(), readFileSync(path, 'utf8')]).toEqual([['old.csv'], 'old']);
});

test('a third export is refused, and cancelling leaves nothing', async () => {
  const { folder, tasks, files, begun } = tasksThat(untilAborted);
  const first = tasks.start(SOURCE, CSV, null);
  await begun;
  const second = tasks.start(SOURCE, CSV, join(folder, 'a.csv'));
  expect(tasks.progress(first)).toEqual({ share: 0.5 });
  expect(tasks.takeDownload(first)).toBeNull();
  expect(() => tasks.start(SOURCE, CSV, null)).toThrow(/Other exports/);
  await Promise.all([first, second].map((id) => tasks.cancel(id)));
  expect(files()).toEqual([]);
});

test('a file that no browser fetches is removed', async () => {
  const { clock, tasks, files } = tasksThat(() => undefined);
  const id = tasks.start(SOURCE, CSV, null);
  expect(await tasks.outcome(id)).toEqual({ downloadUrl: `/export/${id}` });
  expect(files()).toHaveLength(1);
  await clock.advance(182_000);
  await expect.poll(files).toEqual([]);
  expect(tasks.takeDownload(id)).toBeNull();
});
