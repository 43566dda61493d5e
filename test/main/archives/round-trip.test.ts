import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { archiveFile } from '@main/archives/archive-files';
import { detailsOf } from '@main/archives/archive-summary';
import { ARCHIVED_ROWS, LEFT_OUT } from '@main/archives/archive-tables';
import { importArchive } from '@main/archives/import-archive';
import { writeArchive } from '@main/archives/write-archive';
import { writeBackup } from '@main/archives/write-backup';
import { openForWriting } from '@main/history/database';
import { saveFadeEvent } from '@main/history/tables/fade-events';
import { History } from '@main/history/history';
import { LineUps } from '@main/history/tables/line-ups';
import { MIGRATIONS } from '@main/history/migrations';
import { stillOfPast } from '@main/stills/past-still';
import { expect, onTestFinished, test } from 'vitest';
import {
  contentOf,
  FORMAT_1,
  giveSecrets,
  ignore,
  newFile,
  openFile,
  rowsOf,
  runCommand,
  tablesOf,
} from '../../support/archives';
import { BOOKING } from '../../support/line-up';
import { ManualClock } from '../../support/manual-clock';
import { openStation, temporaryFolder } from '../../support/station-bench';

const HOUR_MS = 3_600_000;

test('every table is either archived or left out on purpose', () => {
  const tables = tablesOf(openForWriting(':memory:'));
  expect([...Object.keys(ARCHIVED_ROWS), ...LEFT_OUT].sort()).toEqual(tables.sort());
});

function addLineUpAndFade(db, id: string, timeMs: number) {
  const site = { name: '', latitudeDeg: null, longitudeDeg: null };
  new LineUps(db).save({
    ...{ id, revision: 1, pathId: 'downlink', booking: BOOKING, bookedMs: timeMs, site, instruments: [] },
    ...{ simulated: true, openStep: null, abandonedMs: timeMs, steps: {}, notes: {} },
  });
  const times = { startMs: timeMs, endMs: timeMs + 2, peakMs: timeMs + 1 };
  saveFadeEvent(db, 'downlink', true, { ...times, peakDb: 4, atLeast: false, cause: 'rain', complete: true });
  db.prepare(`INSERT INTO markers VALUES (NULL, ?, ?, 'Desk')`).run(timeMs, id);
  db.prepare(`INSERT INTO gaps VALUES (NULL, 'other', 'Other', ?, 1, ?, ?)`).run(id, timeMs, timeMs + 2);
}

test('a session reaches another station row for row, with no secret and nothing of other times', async () => {
  const { app, clock, dataFolder, editSetup } = await openStation();
  const { db } = app.station.history;
  const secrets = await giveSecrets(app);
  addLineUpAndFade(db, 'too-early', clock.nowMs());
  await clock.advance(2000);
  const fromMs = clock.nowMs();
  addLineUpAndFade(db, 'on-air', fromMs + 5);
  app.setScenario('overdriven-amplifier');
  await clock.advance(12_000);
  const toMs = clock.nowMs();
  await clock.advance(1000);
  editSetup((setup) => (setup.paths[0].satellite = 'too-late'));
  app.station.history.flush();
  db.exec(`UPDATE sessions SET name = 'too-private', notes = 'too-private'`);
  db.prepare(
    `INSERT INTO sessions (id, site_name, start_ms, end_ms, simulated, name, operator, notes, is_run)
     VALUES (7, 'Truck', ?, ?, 1, 'Küche, "B"', 'Desk', 'Windy', 0)`,
  ).run(fromMs, toMs);

  const file = newFile();
  writeArchive(join(dataFolder, 'demo.sqlite'), { sessionId: 'demo-7', fromMs, toMs }, file, ignore);
  for (const word of [...secrets, 'too-early', 'too-late', 'too-private'])
    expect(readFileSync(file).includes(word), word).toBe(false);

  const other = await openStation();
  const ownBefore = contentOf(other.app.station.history.db);
  const { archiveId } = JSON.parse(await runCommand('import', file, '--data', other.dataFolder, '--json'));
  expect(await runCommand('import', file, '--data', other.dataFolder)).toMatch(/^Already imported: Küche/);
  expect(other.app.archives.list().archives).toMatchObject([
    { id: archiveId, name: 'Küche, "B"', siteName: 'Truck', fromMs, toMs, simulated: true },
  ]);
  expect(contentOf(other.app.station.history.db)).toEqual(ownBefore);

  const imported = other.app.historyOf(archiveId);
  expect(contentOf(imported)).toEqual(contentOf(openFile(file)));
  const inTime = `WHERE time_ms BETWEEN ${fromMs} AND ${toMs}`;
  for (const [table, which] of Object.entries({
    ...{
      readings: inTime,
      spectra: inTime,
      markers: inTime,
      alarms: '',
      alarm_events: '',
      alarm_spectra: '',
    },
    ...{
      line_ups: `WHERE id = 'on-air'`,
      gaps: `WHERE cause = 'on-air'`,
      fade_events: `WHERE start_ms > ${fromMs}`,
    },
  })) {
    expect(rowsOf(imported, table).length, table).toBeGreaterThan(0);
    expect(rowsOf(imported, `${table} ORDER BY 1, 2`), table).toEqual(
      rowsOf(db, `${table} ${which} ORDER BY 1, 2`),
    );
  }
  expect(stillOfPast(imported, toMs, null)).toEqual(stillOfPast(db, toMs, null));
  expect(detailsOf(imported)).toMatchObject({
    operator: 'Desk',
    notes: 'Windy',
    markers: [{ text: 'on-air' }],
  });

  const handedOn = newFile();
  writeArchive(archiveFile(other.dataFolder, archiveId), { fromMs, toMs }, handedOn, ignore);
  expect(rowsOf(openFile(handedOn), 'sessions')).toEqual(rowsOf(imported, 'sessions'));

  other.app.archives.remove(archiveId);
  expect(readdirSync(join(other.dataFolder, 'archives'))).toEqual([]);
  expect(() => other.app.historyOf(archiveId)).toThrow('has been removed');
});

/** Eight hours of a level that is −50 dBm within the stretch, and 0 dBm outside it. */
function longHistory() {
  const [file, clock] = [newFile(), new ManualClock()];
  const history = new History(file, 'own', clock);
  onTestFinished(() => history.close());
  const startMs = clock.nowMs();
  const stretch = { fromMs: startMs + 1_234_000, toMs: startMs + 7 * HOUR_MS + 89_000 };
  const log = (timeMs: number, value: number) =>
    history.log(timeMs, [{ subject: { id: 'a', name: 'A' }, quantity: 'beacon.level', value }], false);
  for (let timeMs = startMs; timeMs < startMs + 8 * HOUR_MS; timeMs += 1000)
    log(timeMs, timeMs >= stretch.fromMs && timeMs <= stretch.toMs ? -50 : 0);
  for (let flush = 0; flush < 4; flush++) {
    log(startMs + 9 * HOUR_MS + flush, 0);
    history.flush();
  }
  history.db.prepare('UPDATE sessions SET end_ms = ?').run(startMs + 9 * HOUR_MS);
  return { file, history, stretch, log, count: (stretch.toMs - stretch.fromMs) / 1000 + 1 };
}

test('roll-ups count each reading of the stretch once and no other, while the station writes', () => {
  const { file, history, stretch, log, count } = longHistory();
  const out = newFile();
  let writes = 0;
  writeArchive(file, stretch, out, () => {
    log(stretch.toMs - ++writes, 0);
    history.flush();
  });
  expect(writes).toBeGreaterThan(5);
  const db = openFile(out);
  expect(rowsOf(db, 'readings')).toHaveLength(count);
  const tiers = db
    .prepare('SELECT sum(count) AS count, max(max) AS max, sum(sum) AS mW FROM roll_ups GROUP BY width_ms')
    .all();
  expect(tiers).toEqual(Array(3).fill({ count, max: -50, mW: expect.closeTo(count * 1e-5, 9) }));
});

test('a backup is of one moment, though the station writes throughout', async () => {
  const { file, history, log } = longHistory();
  history.db.exec(`INSERT INTO documents VALUES ('ballast', 1, hex(zeroblob(5000000)))`);
  const [before, out] = [rowsOf(history.db, 'readings').length, newFile()];
  let writes = 0;
  await writeBackup(file, out, () => {
    log(++writes, 0);
    history.flush();
  });
  expect(writes).toBeGreaterThan(2);
  expect(rowsOf(openFile(out), 'readings')).toHaveLength(before);
});

test('a time without data and an unknown session are refused, and leave no file', () => {
  const [{ file, stretch }, folder] = [longHistory(), temporaryFolder()];
  const write = (asked) => () => writeArchive(file, asked, join(folder, 'out'), ignore);
  expect(write({ fromMs: 0, toMs: 1000 })).toThrow('Nothing was logged');
  expect(write({ ...stretch, sessionId: '99' })).toThrow('no session 99');
  expect(readdirSync(folder)).toEqual([]);
});

test('a history of format 1 is archived and backed up without being changed', async () => {
  const [source, out, backup] = [newFile(), newFile(), newFile()];
  copyFileSync(FORMAT_1, source);
  writeArchive(source, { fromMs: 0, toMs: 4e12 }, out, ignore);
  await writeBackup(source, backup, ignore);
  expect(readFileSync(source).equals(readFileSync(FORMAT_1))).toBe(true);
  expect(contentOf(openFile(backup))).toEqual(contentOf(openFile(source)));

  const folder = temporaryFolder();
  const db = openFile(archiveFile(folder, (await importArchive(out, folder, ignore)).id));
  expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length);
  expect(rowsOf(db, 'readings')).toEqual(rowsOf(openFile(source), 'readings'));
  expect(detailsOf(db).settings.map(({ title }) => title)).toContain('Simulator');
});

test('a backup of a running station is restored by copying it, and opens whole', async () => {
  const { app, clock, dataFolder, editSetup } = await openStation();
  const secrets = await giveSecrets(app);
  editSetup((setup) => (setup.site.name = 'Roof'));
  await clock.advance(2000);
  const out = newFile();
  writeFileSync(out, 'last night’s');
  await runCommand('backup', '--out', out, '--data', dataFolder);
  for (const word of secrets) expect(readFileSync(out).includes(word)).toBe(false);
  expect(contentOf(openFile(out))).toEqual(contentOf(app.station.history.db));
  await expect(
    runCommand('backup', '--out', join(dataFolder, 'demo.sqlite'), '--data', dataFolder),
  ).rejects.toThrow('belongs to the data folder');
  await expect(runCommand('backup', '--out', join(out, 'x'), '--data', dataFolder)).rejects.toThrow(
    'not a folder',
  );
  await expect(runCommand('backup', '--out', out, '--data', temporaryFolder())).rejects.toThrow('no history');

  const folder = temporaryFolder();
  copyFileSync(out, join(folder, 'demo.sqlite'));
  const restored = await openStation({ dataFolder: folder });
  expect(restored.app.station.setup.value.site.name).toBe('Roof');
  expect(restored.rows('readings').length).toBeGreaterThan(0);
  expect(restored.rows('readings')).toEqual(rowsOf(app.station.history.db, 'readings'));
  expect(restored.app.station.history.db.pragma('integrity_check', { simple: true })).toBe('ok');
});
