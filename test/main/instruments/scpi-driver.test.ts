import { describe, expect, test } from 'vitest';
import { LinkError, RefusalError } from '@main/instruments/analyzer';
import { levelsIn, numberIn, ReplyReader } from '@main/instruments/scpi/replies';
import { frequencyAtHz, peakIndex, stopHz } from '@shared/spectrum/trace';
import { bareScpi, DIALECTS } from '../../support/bare-scpi';
import { BEACON_WINDOW, connectTo } from '../../support/nra-bench';

const { xSeries, fsv, siglent, dsa815, anritsu, stranger } = DIALECTS;

async function bench(dialect, intercept?, options?) {
  const mock = await bareScpi(dialect, intercept);
  return { ...mock, ...(await connectTo(mock.clock, mock.url, options)) };
}
/** Answers the commands that match with these bytes, or refuses them. */
const reply = (pattern, bytes) => (command) => (pattern.test(command) ? bytes : undefined);
const settingsIn = (commands) => commands.filter((command) => !command.includes('?'));

describe('families', () => {
  test.each([
    ['xSeries', 'rms', 'power'],
    ['fieldFox', 'rms', 'power'],
    ['fsv', 'rms', 'power'],
    ['fph', 'rms', null],
    ['fpc', 'rms', null],
    ['siglent', 'rms', 'power'],
    ['dsa815', 'rms', null],
    ['rsa', 'peak', null],
    ['anritsu', 'rms', null],
  ])('%s is swept with its documented commands alone', async (name, detector, averaging) => {
    const { analyzer, sweep, clock, settings, unknown } = await bench(DIALECTS[name]);
    const { trace, adjustments } = await sweep({ rbwHz: 1e3 });
    expect(frequencyAtHz(trace, peakIndex(trace.levels))).toBeCloseTo(1452e6, 0);
    expect(trace).toMatchObject({ unit: 'dBm', overloaded: null, settings: { detector, averaging } });
    expect(adjustments).toEqual([]);
    expect(analyzer.identity.simulated).toBe(false);
    expect(analyzer.warnings.some((each) => each.includes('noise'))).toBe(detector !== 'rms');
    expect(analyzer.warnings.join()).toContain('overload');
    expect(settings['BAND:VID'] ?? settings['BWID:VID']).toBeGreaterThanOrEqual(3e3);
    expect(Object.values(settings).filter((value) => value === 'MAXH' || value === 'DBMV')).toEqual([]);
    expect(settings['INIT:CONT']).toBe('OFF');
    await clock.run(analyzer.close());
    expect(settings['INIT:CONT']).toBe('ON');
    expect(unknown).toEqual([]);
  });

  test('an unknown maker is swept with nothing claimed that it did not confirm', async () => {
    const { analyzer, sweep } = await bench(stranger);
    const { trace, adjustments } = await sweep();
    expect(trace).toMatchObject({
      unit: 'dB',
      settings: { detector: null, averaging: null, averageCount: null },
    });
    expect(trace.levels[300]).toBe(-40);
    expect(adjustments).toEqual([]);
    expect(analyzer.warnings.join()).toMatch(/does not know the Acme Spectro 9.*relative dB.*RMS detector/);
  });

  test.each([
    ['Rigol Technologies,DS1104Z,1,2', {}],
    ['Rohde&Schwarz,SMB100A,1,2', {}],
    ['Acme,Generator 3,1,2', {}],
    ['Acme,Network 5,1,2', { 'BAND:RES': 1e3 }],
  ])('%s is refused by name and given no setting', async (identity, settings) => {
    const mock = await bareScpi({ identity, settings });
    const connecting = connectTo(mock.clock, mock.url, { startupCommands: [':POW:ATT 0'] });
    await expect(connecting).rejects.toThrow(identity.split(',', 2).join(' '));
    await mock.clock.advance(10);
    expect(settingsIn(mock.received)).toEqual([]);
  });

  test('a handheld left in network mode is not tuned', async () => {
    const mock = await bareScpi(anritsu, reply(/^(BAND:VID|DET)/, null));
    await expect(connectTo(mock.clock, mock.url)).rejects.toThrow(/select its spectrum mode/);
    expect(settingsIn(mock.received)).toEqual([]);
  });
});

describe('settings', () => {
  test.each([
    ['log averaging', xSeries, /^AVER:TYPE /, { detector: 'average', averaging: 'log' }, /log scale/],
    ['a sample detector', fsv, /^DET:FUNC RMS/, { detector: 'sample', averaging: null }, /sample/],
    ['a peak detector', siglent, /^DET:TRAC1 /, { detector: 'peak', averaging: null }, /peak detector/],
    ['max hold', xSeries, /^TRAC:TYPE /, { averaging: 'max-hold', averageCount: null }, /clear\/write/],
    ['no log bias behind true RMS', fsv, /^AVER:TYPE /, { detector: 'rms', averaging: null }, /overload/],
  ])('a refusal leaves %s on record', async (_, dialect, refused, recorded, warning) => {
    const { analyzer, sweep } = await bench(dialect, reply(refused, null));
    expect((await sweep()).trace.settings).toMatchObject(recorded);
    expect(analyzer.warnings.join()).toMatch(warning);
  });

  test('a unit that is silently kept makes levels relative', async () => {
    const { sweep, received } = await bench(xSeries, reply(/^UNIT:POW /, ''));
    expect((await sweep()).trace.unit).toBe('dB');
    expect(received.join()).not.toContain('RLEV');
  });

  test('a linear unit is refused', async () => {
    await expect(bench(xSeries, reply(/^UNIT:POW\?/, 'W\n'))).rejects.toThrow(/levels in W/);
  });

  test('a spoilt first command is sent again', async () => {
    const { sweep } = await bench(xSeries, (_, { received }) => (received.length === 1 ? null : undefined));
    expect((await sweep()).applied).toEqual(BEACON_WINDOW);
  });

  test('a failed connect restores continuous sweep', async () => {
    const mock = await bareScpi(xSeries, reply(/^DET:TRAC\?/, '#3abc'));
    await expect(connectTo(mock.clock, mock.url)).rejects.toBeInstanceOf(LinkError);
    await mock.clock.advance(10);
    expect(mock.received).toContain('INIT:CONT OFF');
    expect(mock.settings['INIT:CONT']).toBe('ON');
  });

  test('a retune sends only what changed', async () => {
    const { sweep, received } = await bench(xSeries);
    await sweep();
    received.length = 0;
    await sweep({ centerHz: 1453e6 });
    expect(settingsIn(received)).toEqual(['FREQ:CENT 1453000000', 'INIT:IMM']);
  });

  test('the axis is the one reported, and a range out of reach is refused', async () => {
    const { sweep } = await bench(xSeries, (command) => {
      if (command === 'FREQ:STAR?') return '1.45196 GHz\r\n';
      if (command === 'FREQ:STOP?') return '+1.45204000E+009HZ\n';
    });
    const { trace, adjustments } = await sweep();
    expect(trace.startHz).toBeCloseTo(1451.96e6, 1);
    expect(stopHz(trace)).toBeCloseTo(1452.04e6, 1);
    expect(adjustments).toEqual([expect.stringContaining('span')]);
    await expect(sweep({ centerHz: 2e9 })).rejects.toBeInstanceOf(RefusalError);
    expect((await sweep()).trace.startHz).toBe(trace.startHz);
  });

  test('a video filter that will not open is reported', async () => {
    const { sweep } = await bench(anritsu, reply(/^BAND:VID /, null));
    const { applied, adjustments } = await sweep();
    expect(applied.vbwHz).toBe(100);
    expect(adjustments.join()).toMatch(/instead of off.*2\.5 dB low/);
  });

  test('a retune by someone else is not passed off as ours', async () => {
    const { sweep, settings } = await bench(xSeries);
    await sweep();
    settings['FREQ:CENT'] = 2e9;
    await expect(sweep()).rejects.toThrow(/front panel/);
  });

  test('segments follow the number of points that arrives', async () => {
    const { analyzer, sweep } = await bench(siglent);
    const wide = { ...BEACON_WINDOW, spanHz: 44e6, rbwHz: 30e3 };
    expect(analyzer.segmentFor(wide).points).toBe(751);
    await sweep();
    expect(analyzer.segmentFor(wide)).toEqual({ rbwHz: 30e3, stepHz: 15e3, points: 1001 });
    expect(analyzer.segmentFor({ ...wide, rbwHz: null })).toBeNull();
  });
});

describe('start-up commands', () => {
  test('queries, answered or not, leave the replies in step', async () => {
    const startupCommands = ['BAND:RES?;BAND:VID?', 'NOPE?', 'DUMP?', '*IDN?', 'A\nB', ':OUTP:STAT ON'];
    const { analyzer, sweep, received } = await bench(xSeries, reply(/^DUMP/, '#14\n\xff\n0\n'), {
      startupCommands,
    });
    expect((await sweep()).applied).toEqual(BEACON_WINDOW);
    expect(analyzer.warnings.slice(0, 4).join()).toMatch(/NOPE.*-113.*IDN.*control character.*signal source/);
    expect(received.join()).not.toContain('OUTP');
  });

  test('no doubtful query goes to an analyzer that would hang', async () => {
    const { analyzer, unknown } = await bench(dsa815, undefined, { startupCommands: ['NOPE?'] });
    expect(analyzer.warnings[0]).toContain('hang');
    expect(unknown).toEqual([]);
  });
});

describe('waiting', () => {
  const later = (mock, delayMs, bytes) => (mock.clock.after(delayMs, () => mock.socket.write(bytes)), '');

  test('a sweep may be silent for as long as the analyzer said', async () => {
    const { sweep } = await bench(dsa815, (command, mock) => {
      if (command === 'SWE:TIME?') return '1.5e+03\n';
      if (command === '*OPC?') return later(mock, 1_500_250, '1\n');
    });
    expect((await sweep()).trace.levels).toHaveLength(601);
  });

  test('a trace may trickle in for minutes', async () => {
    const { sweep } = await bench(xSeries, (command, mock) => {
      if (command !== xSeries.trace) return;
      for (let at = 1; at <= 101; at++) later(mock, at * 2000, at < 101 ? '-90,' : '-90\n');
      return '';
    });
    expect((await sweep()).trace.levels).toHaveLength(101);
  });

  test('an early *OPC? is not trusted on a Siglent', async () => {
    const { sweep, clock } = await bench(siglent, reply(/^SWE:TIME/, '4\n'));
    await sweep();
    expect(clock.monotonicMs()).toBeGreaterThanOrEqual(4000);
  });

  test('a late answer to a doubtful query is still its answer', async () => {
    let held = '';
    const { sweep } = await bench(xSeries, (command, mock) => {
      if (command === 'DET:TRAC?') return ((held = 'SAMP\n'), '');
      mock.socket.write(held);
      held = '';
    });
    expect((await sweep()).trace.settings.detector).toBe('sample');
  });

  test.each(['#0', '#0\n'])('an Anritsu that says %j has no data, and the link stays up', async (empty) => {
    let count = 4;
    const { sweep } = await bench(anritsu, (command) =>
      command === anritsu.trace && count-- > 0 ? empty : undefined,
    );
    await expect(sweep()).rejects.toBeInstanceOf(RefusalError);
    expect((await sweep()).trace.levels).toHaveLength(551);
  });

  test('polling gives up', async () => {
    const { sweep } = await bench(anritsu, reply(/^STAT:OPER/, '0\n'));
    await expect(sweep()).rejects.toThrow(/did not finish/);
  });
});

test('replies are cut the same wherever the bytes are split', () => {
  const reader = new ReplyReader();
  const replies = [...'#15-1,\n21\r\n\0#0-3,-4,\n#212 -5.0e+00,-6\n'].flatMap((byte) => reader.push(byte));
  expect(replies).toEqual(['-1,\n2', '1', '-3,-4,', '-5.0e+00,-6']);
  expect([...levelsIn('-3 dBm, 9.91e37,-893,')]).toEqual([-3, NaN, NaN]);
  expect(() => levelsIn('-3,,-4')).toThrow(LinkError);
  expect(numberIn('30 kHz')).toBe(30e3);
});
