import { readFileSync } from 'node:fs';
import { saveFadeEvent } from '@main/history/tables/fade-events';
import { ReadingLog } from '@main/history/reading-log';
import { expect, onTestFinished, test } from 'vitest';
import { exported, exportedRows } from '../../../support/exported';
import { modelHistory, START_MS } from '../../../support/model-history';
import { openStation, temporaryFolder } from '../../../support/station-bench';

/** 1 and 0.1 mW in turn average to 0.55 mW, which is −2.60 dBm; 0 and 10 dB of attenuation to 5 dB. */
function alternating(seconds, name = 'Down') {
  const folder = temporaryFolder();
  const db = modelHistory(
    folder,
    [
      ['down', name, 'beacon.level', (step) => -10 * (step % 2)],
      ['down', name, 'beacon.attenuation', (step) => 10 * (step % 2)],
    ],
    seconds,
  );
  onTestFinished(() => void db.close());
  return { folder, db };
}

test.each([10_000, 60_000, 90_000, 900_000])(
  'means of %i ms are of power where the quantity is one',
  async (intervalMs) => {
    const [headings, ...rows] = await exportedRows(alternating(1800).folder, { intervalMs, minMax: true });
    expect(headings.slice(1, 4)).toEqual(
      ['mean', 'min', 'max'].map((each) => `Down beacon level ${each} (dBm)`),
    );
    expect(rows).toEqual(
      Array.from({ length: 1800e3 / intervalMs }, (_, at) => [
        new Date(START_MS + at * intervalMs).toISOString(),
        ...['-2.6', '-10', '0', '5', '0', '10', 'measured', ''],
      ]),
    );
  },
);

test('a range that cuts a minute takes only its own readings, of the chosen quantity', async () => {
  const order = { fromMs: START_MS + 59_000, toMs: START_MS + 120_000, intervalMs: 60_000 };
  const rows = await exportedRows(alternating(300).folder, {
    ...order,
    quantities: ['down beacon.attenuation'],
  });
  expect(rows.map((row) => row[1])).toEqual(['Down attenuation mean (dB)', '10', '5', '0']);
});

test('a range of centuries costs only what it holds, and an empty or backward one is refused', async () => {
  const { folder } = alternating(100);
  expect(await exportedRows(folder, { fromMs: 0, toMs: Date.UTC(9000) })).toHaveLength(101);
  await expect(exportedRows(folder, { fromMs: 0, toMs: 1000 })).rejects.toThrow(
    /Nothing was logged.*2026-01-15 12:00/,
  );
  await expect(exportedRows(folder, { toMs: 1000 })).rejects.toThrow(/ends before it begins/);
});

test('roll-ups stand in for pruned readings, and the file says so', async () => {
  const { folder, db } = alternating(1082);
  db.exec(`DELETE FROM readings WHERE time_ms < ${START_MS + 1020e3};
    DELETE FROM roll_ups WHERE width_ms = 60000 AND start_ms < ${START_MS + 900e3}`);
  const rows = (await exportedRows(folder)).map((row) => `${row[0].slice(14, 19)} ${row[1]}${row[4]}`);
  expect(rows.slice(1, 9)).toEqual([
    expect.stringMatching(/^00:00 Note: .*pruned.*15 min/),
    '00:00 -2.6',
    expect.stringMatching(/^15:00 Note: .*pruned.* 1 min/),
    '15:00 -2.6',
    '16:00 -2.6',
    expect.stringMatching(/^17:00 Note: nothing was pruned/),
    '17:00 0',
    '17:01 -10',
  ]);
});

test('simulated and measured readings never share a row or a mean', async () => {
  const { folder, db } = alternating(10);
  new ReadingLog(db).write(
    START_MS,
    [{ subject: { id: 'down', name: 'Down' }, quantity: 'beacon.level', value: -50 }],
    true,
  );
  const rows = await exportedRows(folder, { intervalMs: 10_000 });
  expect(rows.slice(1).map((row) => row.slice(1, 4))).toEqual([
    ['-2.6', '5', 'measured'],
    ['-50', '', 'simulated'],
  ]);
});

test('names stay text, also with decimal commas', async () => {
  const rows = await exportedRows(alternating(10, 'Küche, "B"; 1.5').folder, {
    intervalMs: 10_000,
    decimalComma: true,
  });
  expect(rows.map((row) => row[1])).toEqual(['Küche, "B"; 1.5 beacon level mean (dBm)', '-2,6']);
  const { folder } = alternating(1, '=1+1');
  expect((await exportedRows(folder))[0][1]).toBe(`'=1+1 beacon level (dBm)`);
  const json = JSON.parse(readFileSync(await exported(folder, { format: 'json' }), 'utf8'));
  expect(json).toEqual({
    session: {
      id: '1',
      site: 'Roof',
      simulated: false,
      start: '2026-01-15T12:00:00.000Z',
      end: '2026-01-15T12:00:00.999Z',
    },
    columns: [
      { name: '=1+1 beacon level', unit: 'dBm' },
      { name: '=1+1 attenuation', unit: 'dB' },
    ],
    rows: [{ time: '2026-01-15T12:00:00.000Z', source: 'measured', values: [0, 0] }],
  });
});

test('markers and fades lie between the readings', async () => {
  const { folder, db } = alternating(4);
  db.prepare(`INSERT INTO markers (time_ms, text, signed_by) VALUES (?, '=On air', 'Desk')`).run(
    START_MS + 1500,
  );
  const times = { startMs: START_MS - 5000, peakMs: START_MS, endMs: START_MS + 2500 };
  saveFadeEvent(db, 'down', false, { ...times, peakDb: 12, atLeast: true, cause: 'rain', complete: true });
  expect((await exportedRows(folder)).slice(1).map((row) => row[4])).toEqual([
    ...['', 'Fade under way: down. Rain, peak at least 12.0 dB'],
    ...['', 'Marker by Desk: =On air'],
    ...['', 'Fade ends: down', ''],
  ]);
});

test('columns bear the names of their time, and the rename is an event', async () => {
  const { app, clock, dataFolder } = await openStation();
  await clock.advance(3000);
  const toMs = clock.nowMs() - 1;
  const setup = structuredClone(app.station.setup.value);
  setup.paths[0].name = 'Later';
  app.station.setup.replace(setup);
  await clock.advance(2000);
  const [before, whole] = [await exportedRows(dataFolder, { toMs }), await exportedRows(dataFolder)];
  expect(before[0]).toEqual(expect.arrayContaining(['Downlink beacon level (dBm)']));
  expect(before.join()).not.toContain('Later');
  expect(whole[0]).toContain('Later beacon level (dBm)');
  expect(whole.join()).toMatch(/simulated,Setting: .*Later/);
});
