import { analyzeLevelLog } from '@main/files/level-log/read';
import { decodeText } from '@main/files/text-file';
import { UserError } from '@shared/errors';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const START_MS = Date.UTC(2024, 2, 5, 23);
const PEAK_MS = START_MS + 70 * 60_000;

/** Two hours across midnight, with a 5 dB fade that peaks at 00:10. */
const samples = Array.from({ length: 120 }, (_, minute) => {
  const ms = START_MS + 60_000 * minute;
  const iso = new Date(ms).toISOString();
  const [y, mo, d, h, mi] = iso.split(/\D/);
  const level = (-60.25 - Math.max(0, 5 - Math.abs(minute - 70) / 2)).toFixed(2);
  return {
    minute,
    ms,
    iso,
    y,
    mo,
    d,
    h,
    mi,
    level,
    half: `${+h % 12 || 12}:${mi}:00 ${+h < 12 ? 'AM' : 'PM'}`,
  };
});
const rowsOf = (spell) => samples.map(spell);
const read = (heading, rows, options = {}) => analyzeLevelLog([heading, ...rows].join('\n'), options).report;
const plainRows = () => rowsOf((t) => `${t.iso},${t.level}`);

test.each([
  ['time,level', (t) => `${t.iso},${t.level}`],
  ['', (t) => `${t.iso.slice(0, 19).replace('T', ' ')},${t.level}`],
  ['time,level', (t) => `${new Date(t.ms - 5.5 * 3.6e6).toISOString().slice(0, 19)}-05:30,${t.level}`],
  ['time (UTC+2),level', (t) => `${new Date(t.ms + 2 * 3.6e6).toISOString().slice(0, 19)},${t.level}`],
  ['Datum;Zeit;Pegel', (t) => `${t.d}.${t.mo}.${t.y};${t.h}:${t.mi};${t.level.replace('.', ',')}`],
  ['time,level', (t) => `${t.d}/${t.mo}/24 ${t.h}:${t.mi},${t.level} dBm`],
  ['time,level', (t) => `${+t.mo}/${+t.d}/${t.y} ${t.half},${t.level}`],
  ['time level', (t) => `${+t.mo}/${+t.d}/${t.y} ${t.half} ${t.level}`],
  ['time,level', (t) => `"March ${+t.d}, ${t.y} ${t.half}",${t.level}`],
  ['time\tlevel', (t) => `${t.d}-Mar-24 ${t.h}:${t.mi}\t${t.level}`],
  ['# time level', (t) => `Tue Mar ${t.d} ${t.h}:${t.mi}:00 ${t.y} ${t.level}`],
  ['time,level', (t) => `${t.y}${t.mo}${t.d}T${t.h}${t.mi}00Z,${t.level}`],
  ['time,level', (t) => `${t.y}${t.mo}${t.d}${t.h}${t.mi}00,${t.level}`],
  ['year,month,day,hour,minute,level', (t) => [t.y, t.mo, t.d, t.h, t.mi, t.level].join()],
  ['', (t) => `${t.ms / 1000} ${t.level}`],
  ['n,timestamp,rain_mm_h,rx', (t) => `${t.minute},${t.ms},3,${t.level}`],
  ['time,level', (t) => `${(t.ms / 864e5 + 25569).toFixed(6)},${t.level}`],
  ['Receiver 7\ntime,a,b\nUTC,mm/h,dBm', (t) => `${t.iso},${t.minute % 7},${t.level}`],
  ['time,C/N', (t) => `${t.iso},${70 + +t.level}`],
  ['time,gain (dB),rx (dBm)', (t) => `${t.iso},20,${t.level}`],
  ['time,attenuation (dB)', (t) => `${t.iso},${-60 - t.level}`],
  [
    'time (UTC),Down band power (dBm),Down beacon level (dBm),source,event',
    (t) => `${t.iso},-30,${t.level},measured,`,
  ],
])('spelling %# under "%s" gives the same fade', (heading, spell) => {
  const report = read(heading, rowsOf(spell));
  expect(report).toMatchObject({ samples: 120, startMs: START_MS, events: [{ peakMs: PEAK_MS }] });
  expect(report.maxAttenuationDb).toBeCloseTo(5, 2);
});

test.each([
  ['time,level', (t) => `${t.h}:${t.mi}:00,${t.level}`],
  ['elapsed (s),level', (t) => `${60 * t.minute},${t.level}`],
  ['time_min,level', (t) => `${t.minute},${t.level}`],
])('times without a date under "%s" keep their spacing', (heading, spell) => {
  const { events, startMs, notes } = read(heading, rowsOf(spell));
  expect(events.map(({ peakMs }) => peakMs - startMs)).toEqual([70 * 60_000]);
  expect(notes.join()).toContain('no date');
});

test('an ambiguous date is named, and can be settled', () => {
  const rows = rowsOf((t) => `05/03/2024 ${t.h}:${t.mi},${t.level}`).slice(60);
  expect(read('time,level', rows).notes.join()).toMatch(/taken as UTC.*ambiguous.*day, month, year/);
  expect(read('time,level', rows).startMs).toBe(Date.UTC(2024, 2, 5));
  expect(read('time,level', rows, { dateOrder: 'mdy' }).startMs).toBe(Date.UTC(2024, 4, 3));
});

test('faulty rows are no fades, and each kind is named', () => {
  const rows = plainRows();
  for (const [row, level] of Object.entries({
    5: '',
    10: 'NaN',
    15: 'no lock',
    20: '-999',
    25: '-120',
    30: '0',
    40: '-99.9',
    41: '-99.9',
  }))
    rows[row] = `${samples[row].iso},${level}`;
  rows.splice(100, 10, 'restarted,', rows[0]);
  const report = read('time,level', rows.reverse());
  expect(report).toMatchObject({ samples: 102, maxAttenuationDb: 5, events: [{ peakMs: PEAK_MS }] });
  for (const words of [
    '3 rows without a level',
    '1 row with a marker',
    '4 samples as dropouts',
    '1 row without a readable time',
    'sorted',
    'Merged 1 row',
    '2 holes',
  ])
    expect(report.notes.join()).toContain(words);
});

test('a column is chosen in any letter case, and only among levels', () => {
  const file = [
    'time,index,Level A,Level B,rain',
    rowsOf((t) => `${t.iso},${t.minute},-50,${t.level},9`),
  ] as const;
  expect(read(...file)).toMatchObject({ column: 'Level A', columns: ['Level A', 'Level B'], events: [] });
  expect(read(...file, { column: 'LEVEL b' }).maxAttenuationDb).toBe(5);
  expect(() => read(...file, { column: 'rain' })).toThrow('The file has "Level A", "Level B".');
});

test.each([
  ['frequency_hz,level_dbm', (t) => `${1452e6 + 100 * t.minute},${t.level}`, 'spectrum'],
  ['', (t) => `${1452e6 + 1e4 * t.minute},${t.level}`, 'spectrum'],
  ['attenuation_db,percent_time_exceeded', (t) => `${t.minute / 7},${1 / (t.minute + 1)}`, 'no time series'],
  ['time,rain_mm_h', (t) => `${t.iso},2`, 'no column of levels'],
  ['', () => '', 'empty'],
])('a file under "%s" is refused with the reason', (heading, spell, reason) => {
  expect(() => read(heading, rowsOf(spell))).toThrow(reason);
});

test('any bytes give a result or a UserError', () => {
  const cell = fc.oneof(
    fc.string(),
    fc.double().map(String),
    fc.constantFrom('', '"', '#', '12:00', '1/2/03', '1700000000', 'time', '-60'),
  );
  const row = fc.array(cell, { maxLength: 4 }).map((cells) => cells.join());
  const rows = fc.array(fc.oneof(row, fc.constantFrom(...plainRows())), { maxLength: 40 });
  const text = fc.oneof(
    fc.uint8Array().map(decodeText),
    fc.array(row).map((each) => each.join('\n')),
    rows.map((each) => each.join('\n')),
  );
  const property = fc.property(text, (each) => {
    try {
      expect(analyzeLevelLog(each).report.maxAttenuationDb).toBeGreaterThanOrEqual(0);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

const minuteLog = (levelAt) =>
  Array.from(
    { length: 720 },
    (_, minute) => `${new Date(Date.UTC(2026, 0, 1, 0, minute)).toISOString()},${levelAt(minute)}`,
  ).join('\n');

test('a dry day in whole decibels has no event', () => {
  expect(analyzeLevelLog(minuteLog((minute) => (minute % 23 < 2 ? -61 : -60))).report.events).toEqual([]);
});

test('the sharp top of a cloudburst is no dropout', () => {
  const { report } = analyzeLevelLog(minuteLog((minute) => -60 - 25 / 2 ** Math.abs(minute - 300)));
  expect(report.maxAttenuationDb).toBeCloseTo(25, 0);
});

test('two receivers in one column are refused', () => {
  expect(() => analyzeLevelLog(minuteLog((minute) => (minute % 2 ? -65 : -60)))).toThrow(
    'take turns among 2 receivers',
  );
});
