import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importArchive } from '@main/archives/import-archive';
import { exportInWorker } from '@main/outputs/export/export-to-file';
import { findSource } from '@main/outputs/export/source';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exported } from '../../../support/exported';
import { modelHistory, START_MS } from '../../../support/model-history';
import { temporaryFolder } from '../../../support/station-bench';

const LEVEL = [['down', 'Down', 'beacon.level', () => -80]];

test('an export never takes the place of one of the station’s files', async () => {
  const [folder, elsewhere] = [temporaryFolder(), temporaryFolder()];
  modelHistory(folder, LEVEL, 3).close();
  const source = findSource(folder, {});
  for (const name of ['demo.sqlite', 'accounts.json']) writeFileSync(join(folder, name), 'mine');
  symlinkSync(folder, join(elsewhere, 'link'), 'junction');
  for (const outFile of [
    join(folder, 'demo.sqlite'),
    join(folder, 'station.lock'),
    join(elsewhere, 'link', 'accounts.json'),
  ])
    await expect(exportInWorker({ source, order: { format: 'json' }, outFile }, {})).rejects.toThrow(
      'belongs to the data folder',
    );
  expect(readFileSync(join(folder, 'accounts.json'), 'utf8')).toBe('mine');
});

test('what was kept of a deleted run is archived as itself, not as the run of the same number', async () => {
  const [folder, other] = [temporaryFolder(), temporaryFolder()];
  const db = modelHistory(folder, LEVEL, 100);
  db.exec(
    `UPDATE sessions SET name = 'Private', start_ms = start_ms + 50000;
    INSERT INTO sessions (id, site_name, start_ms, end_ms, simulated) VALUES (-1, 'Field', ${START_MS}, ${START_MS + 20_000}, 0)`,
  ).close();
  const file = await exported(folder, { format: 'archive', sessionId: 'kept-1' });
  const archive = await importArchive(file, other, () => undefined);
  expect(archive).toMatchObject({ name: '', siteName: 'Field' });
  expect(findSource(other, { archiveId: archive.id }).session).toMatchObject({
    id: 'kept-1',
    startMs: START_MS,
  });
});

test('an unnamed archive is not given the number of one of the station’s own sessions', async () => {
  const [folder, other] = [temporaryFolder(), temporaryFolder()];
  modelHistory(folder, LEVEL, 100).close();
  const archive = await importArchive(await exported(folder, { format: 'archive' }), other, () => undefined);
  const workbookText = async (from, order) => {
    const parts = unzipSync(readFileSync(await exported(from, { format: 'xlsx', ...order })));
    return Object.values(parts)
      .map((part) => strFromU8(part))
      .join('');
  };
  expect(await workbookText(other, { archiveId: archive.id })).toContain('Unnamed, from an imported archive');
  expect(await workbookText(folder, {})).not.toContain('imported archive');
});
