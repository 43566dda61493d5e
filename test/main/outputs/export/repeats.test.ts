import { readFileSync } from 'node:fs';
import { historyFile } from '@main/history/data-folder';
import { History } from '@main/history/history';
import { ReadingLog } from '@main/history/reading-log';
import { expect, test } from 'vitest';
import { exported, exportedRows } from '../../../support/exported';
import { ManualClock } from '../../../support/manual-clock';
import { modelHistory, START_MS } from '../../../support/model-history';
import { temporaryFolder } from '../../../support/station-bench';

const reading = (quantity, value) => ({ subject: { id: 'down', name: 'Down' }, quantity, value });

test('each pass of a clock that was set back has its own column, and the first readings keep theirs', async () => {
  const [folder, clock] = [temporaryFolder(), new ManualClock()];
  const history = new History(historyFile(folder, 'own'), 'own', clock);
  for (const [stepMs, levels] of [
    [0, [-1, -2, -3, -4, -5]],
    [-4000, [-12, -13, -14]],
    [-2000, [-23, -24]],
  ]) {
    clock.step(stepMs);
    for (const level of levels) {
      history.log(clock.nowMs(), [reading('beacon.level', level)], false);
      await clock.advance(1000);
    }
  }
  history.close();

  const [headings, ...rows] = await exportedRows(folder, { sessionId: '1' });
  expect(headings.slice(1, -2)).toEqual(
    ['', ' repeat 1', ' repeat 2'].map((mark) => `Down beacon level${mark} (dBm)`),
  );
  expect(rows.filter((row) => row.at(-1) === '').map((row) => row.slice(1, -2).join())).toEqual([
    '-1,,',
    '-2,-12,',
    '-3,-13,-23',
    '-4,-14,-24',
    '-5,,',
  ]);
  const json = JSON.parse(readFileSync(await exported(folder, { format: 'json', sessionId: '1' }), 'utf8'));
  expect(json.columns.slice(0, 2)).toEqual([
    { name: 'Down beacon level', unit: 'dBm' },
    { name: 'Down beacon level repeat 1', unit: 'dBm', repeat: 1 },
  ]);
});

test('repeats are averaged apart, chosen with their quantity, and found where the first run logged nothing', async () => {
  const folder = temporaryFolder();
  const db = modelHistory(
    folder,
    [['down', 'Down', 'beacon.level', (step) => (step < 60 ? -30 : null)]],
    7200,
  );
  const log = new ReadingLog(db);
  db.transaction(() => {
    for (let step = 0; step < 7200; step++) {
      const readings = [reading('beacon.level', -10 * (step % 2)), reading('beacon.attenuation', step)];
      log.writeRepeated(START_MS + 1000 * step, readings, false);
    }
  })();
  db.close();
  const valuesOf = async (order) =>
    (await exportedRows(folder, order))
      .filter((row) => row.at(-1) === '')
      .map((row) => row.slice(1, -2).join());

  // 1 and 0.1 mW average to −2.60 dBm, and the numbers from 0 to 3599 to 1799.5.
  expect(await valuesOf({ intervalMs: 3_600_000 })).toEqual(['-30,-2.6,1799.5', ',-2.6,5399.5']);
  const levels = await valuesOf({ quantities: ['down beacon.level'] });
  expect([levels.length, levels[0], levels.at(-1)]).toEqual([7200, '-30,0', ',-10']);
});
