import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { updateAlarm } from '@main/history/tables/alarm-journal';
import { saveFadeEvent } from '@main/history/tables/fade-events';
import { openGap, closeGap } from '@main/history/tables/gaps';
import { Workbook } from '@main/outputs/export/xlsx/workbook';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { exported } from '../../../support/exported';
import { modelHistory, START_MS } from '../../../support/model-history';
import { needProgram } from '../../../support/programs';
import { temporaryFolder } from '../../../support/station-bench';

const DAY_MS = 86_400e3;
const textOf = (pdftotext, file) => execFileSync(pdftotext, ['-layout', file, '-'], { encoding: 'utf8' });

test('LibreOffice finds true dates and numbers, and names as text', async (context) => {
  const soffice = needProgram(context, 'soffice');
  const folder = temporaryFolder();
  const names = ['=1+1', 'Küche, "B" <&>\u0007 _x0041_'];
  modelHistory(
    folder,
    names.map((name, at) => [`p${at}`, name, 'beacon.level', (step) => -83.25 - step]),
    3,
  ).close();
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const file = await exported(folder, { format: 'xlsx' });
  execFileSync(soffice, [profile, '--headless', '--convert-to', 'fods', '--outdir', folder, file], {
    stdio: 'ignore',
  });
  const read = readFileSync(join(folder, 'exported.fods'), 'utf8');
  expect(read.match(/(?<=<table:table table:name=")\w+/g)).toEqual(['Readings', 'Events', 'Session']);
  expect(read).toContain('office:value-type="date" office:date-value="2026-01-15T12:00:02"');
  expect(read).toContain('office:value-type="float" office:value="-85.25"');
  expect(read).toContain('<text:p>=1+1 beacon level (dBm)</text:p>');
  expect(read).toMatch(/<text:p>Küche, &quot;B&quot; &lt;&amp;&gt;.? _x0041_ beacon level/);
  expect(read).not.toContain('table:formula');
}, 90_000);

test('rows beyond a sheet’s limit go on under the same frozen headings', async () => {
  const workbook = new Workbook(3);
  const batches = [[[1], [2], [3]], [], [[4], [5]]];
  const parts = await Array.fromAsync(
    workbook.sheets('Readings', [{ heading: 'n', width: 9, format: 0 }], batches),
  );
  const files = unzipSync(Buffer.concat([...parts, ...workbook.end()]));
  const sheets = [1, 2, 3].map((number) => strFromU8(files[`xl/worksheets/sheet${number}.xml`]));
  expect(sheets.map((xml) => xml.match(/(?<=<v>)\d|n(?=<\/t>)/g).join(''))).toEqual(['n12', 'n34', 'n5']);
  for (const xml of sheets) expect(xml).toMatch(/ySplit="1".*state="frozen"/);
  expect(strFromU8(files['xl/workbook.xml'])).toMatch(/"Readings".*"Readings 2".*"Readings 3"/);
});

test('a year with 200 carriers and 3000 alarms makes a bounded report that says what is left out', async (context) => {
  const pdftotext = needProgram(context, 'pdftotext');
  const folder = temporaryFolder();
  const lost = (day) => day >= 100 && day < 130;
  const carriers = Array.from({ length: 200 }, (_, at) => [
    `down/c${at}`,
    `Down / ${['=1+1', 'Küche, "B"'][at] ?? `Carrier ${at}`}`,
    'carrier.esn0',
    (day) => (lost(day) || (at !== 150 && day % 30 > 0) ? null : at === 150 && day === 7 ? 1.5 : 12),
  ]);
  const db = modelHistory(
    folder,
    [...carriers, ['up/a', 'Up / A', 'uplink.mask-margin', (day) => (day === 31 ? -2 : 3)]],
    365,
    DAY_MS,
  );
  const gap = { instrumentId: 'a', instrumentName: 'Analyzer', cause: 'No answer.', simulated: false };
  openGap(db, { ...gap, startMs: START_MS + 100 * DAY_MS });
  closeGap(db, 'a', START_MS + 130 * DAY_MS);
  db.transaction(() => {
    for (let id = 1; id <= 3000; id++) {
      const raisedMs = START_MS + id * 1e7;
      const [severity, title] =
        id === 2999 ? ['critical', 'Beacon lost'] : ['warning', `Carrier ${id % 200} low`];
      const handling = { acknowledgement: null, shelf: null, returnedMs: raisedMs + 60_000 };
      updateAlarm(db, {
        id,
        sourceId: 'down',
        key: `${id}`,
        severity,
        title,
        detail: '3 dB down.',
        raisedMs,
        ...handling,
      });
    }
  })();
  db.close();
  const file = await exported(folder, { format: 'pdf' });
  const text = textOf(pdftotext, file);
  expect(Number(/Page 1 of (\d+)/.exec(text)[1])).toBeLessThan(16);
  for (const expected of [
    /Alarms +3000, of which 1 critical/,
    /Gaps +1, together 30 d 0 h/,
    /Showing 18 of 201/,
    /Down \/ Carrier 150 Es\/N0 +min 1.50 dB/,
    /Down \/ =1\+1 /,
    /Down \/ Küche, "B" /,
    /Up \/ A +Broken +−2.0 +2026-02-15/,
    /Showing 100 of 3000[^]*critical +Beacon lost/,
    /Methods/,
  ])
    expect(text).toMatch(expected);
  expect(text).not.toContain('SIMULATED');
});

test('a file of format 1 exports in every format, labelled as simulated, and stays as it is', async (context) => {
  const folder = temporaryFolder();
  const original = readFileSync(join(import.meta.dirname, '../../../fixtures/format-1/demo.sqlite'));
  writeFileSync(join(folder, 'demo.sqlite'), original);
  const bytes = {};
  for (const format of ['csv', 'json', 'xlsx', 'pdf', 'archive', 'backup'])
    bytes[format] = readFileSync(await exported(folder, { format, intervalMs: 60_000 }));
  expect(readFileSync(join(folder, 'demo.sqlite')).equals(original)).toBe(true);
  expect(String(bytes.csv)).toMatch(/\n2026-01-15T12:00:00.000Z,-\d.*,simulated,\n/);
  expect(JSON.parse(bytes.json).session).toMatchObject({
    simulated: true,
    site: 'Tromsø roof',
    intervalS: 60,
  });
  expect(strFromU8(unzipSync(bytes.xlsx)['xl/worksheets/sheet3.xml'])).toContain('SIMULATED DATA');
  const pages = textOf(needProgram(context, 'pdftotext'), join(folder, 'exported.pdf'))
    .split('\f')
    .slice(0, -1);
  for (const page of pages) expect(page).toContain('SIMULATED DATA');
  expect(pages.join()).toContain('Night shift: Uplinker');
});

test('a report counts the time off inside a cut-out stretch, and no gain drift as a fade', async (context) => {
  const pdftotext = needProgram(context, 'pdftotext');
  const folder = temporaryFolder();
  const at = (minute) => START_MS + 60_000 * minute;
  const isOff = (minute) => minute >= 10 && minute < 40;
  const db = modelHistory(
    folder,
    [['down', 'Down', 'beacon.level', (minute) => (isOff(minute) ? null : -80)]],
    60,
    60_000,
  );
  db.exec(`UPDATE sessions SET end_ms = ${at(10)};
    INSERT INTO sessions (site_name, start_ms, end_ms, simulated, is_run)
    VALUES ('', ${at(40)}, ${at(60)}, 0, 1), ('', ${at(5)}, ${at(55)}, 0, 0)`);
  for (const [minute, peakDb, cause] of [
    [6, 2, 'rain'],
    [45, 9, 'gain-drift'],
  ]) {
    const times = { startMs: at(minute), peakMs: at(minute + 1), endMs: at(minute + 2) };
    saveFadeEvent(db, 'down', false, { ...times, peakDb, cause, atLeast: false, complete: true });
  }
  db.close();
  const text = textOf(pdftotext, await exported(folder, { format: 'pdf', sessionId: '3' }));
  expect.soft(text).toMatch(/Gaps +1, together 30 min/);
  expect.soft(text).toMatch(/Fades +1; the deepest 2.0 dB/);
  expect(text).toContain('Receiver gain drift');
});
