import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '@shared/errors';
import { findBursts } from '@shared/scope/bursts/find-bursts';
import { captureSamples } from '@shared/scope/files/capture-samples';
import { NeedsFormat, NeedsSampleRate, openRecording, Truncated } from '@shared/scope/files/open-recording';
import { csvOf } from '@shared/scope/files/write-csv';
import { sigmfOf } from '@shared/scope/files/write-sigmf';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { samplesOf } from '../../support/burst-signal';
import { fileOf, littleEndian, riffChunk, wavOf } from '../../support/recording-files';

const open = (name, content, options = {}) => openRecording([fileOf(name, content)], options);
const hex = (text) => Buffer.from(text, 'hex');
const floats = (values) => Buffer.from(Float32Array.from(values).buffer);
const valuesOf = ({ samples }) => [...samples.read(0, samples.count)];
const expectHalves = (recording, expected = [0.5, -0.5]) =>
  expect(valuesOf(recording)).toEqual(expected.map((value) => expect.closeTo(value, 1.9)));
const pair = (global, data, rest = {}) => [
  fileOf('a.sigmf-data', data),
  fileOf(
    'a.sigmf-meta',
    JSON.stringify({ global: { 'core:datatype': 'ci8', 'core:sample_rate': 1000, ...global }, ...rest }),
  ),
];

describe('WAV', () => {
  test.each([
    [8, 1, 'c040'],
    [16, 1, '004000c0'],
    [24, 1, '0000400000c0'],
    [32, 1, '00000040000000c0'],
    [32, 3, '0000003f000000bf'],
    [64, 3, '000000000000e03f000000000000e0bf'],
  ])('of %i bits and coding %i', (bits, coding, data) => {
    expectHalves(open('a.wav', wavOf(hex(data), { bits, coding })));
    expectHalves(open('a.WAV', wavOf(hex(data), { bits, coding, extensible: true })));
    const mono = open('a', wavOf(hex(data), { bits, coding, channels: 1 }));
    expectHalves(mono, [0.5, 0, -0.5, 0]);
    expect(mono.samples).toMatchObject({ isReal: true, sampleRateHz: 48_000 });
  });

  test('with other chunks round the samples, and as RF64', () => {
    const [data, after] = [hex('004000c0'), [riffChunk('LIST', Buffer.alloc(20))]];
    expectHalves(open('a.wav', wavOf(data, { before: [riffChunk('auxi', Buffer.alloc(7))], after })));
    const sizes = riffChunk('ds64', Buffer.concat([0, 4, 1].map((size) => littleEndian(size, 8))));
    expectHalves(open('a.wav', wavOf(data, { mark: 'RF64', dataSize: 0xffffffff, before: [sizes], after })));
  });

  test('whose size is slightly off or was never written is read with a note', () => {
    for (const dataSize of [408, 0, 0xffffffff]) {
      const { samples, notes } = open('a.wav', wavOf(Buffer.alloc(400), { dataSize }));
      expect([samples.count, notes.length]).toEqual([100, 1]);
    }
  });

  test('that is truncated says so, and can be read all the same', () => {
    const cut = wavOf(Buffer.alloc(4000)).subarray(0, 1044);
    expect(() => open('a.wav', cut)).toThrow(Truncated);
    expect(open('a.wav', cut, { allowTruncated: true })).toMatchObject({
      samples: { count: 250 },
      notes: [expect.stringContaining('truncated')],
    });
  });
});

describe('raw', () => {
  test.each([
    ['a.cfile', '0000003f000000bf'],
    ['a.CS16', '004000c0'],
    ['a.cu8', 'bf40'],
    ['a.cs8', '40c0'],
  ])('%s is known by its extension', (name, data) =>
    expectHalves(open(name, hex(data), { sampleRateHz: 1e6 })),
  );

  test('needs a format and a sample rate', () => {
    expect(() => open('a.bin', hex('004000c0'))).toThrow(NeedsFormat);
    for (const name of ['a.bin', 'a_250k.bin', 'qpsk_4sps.bin', '8ksps_to_2ksps.bin', '8ksps/a.bin']) {
      expect(() => open(name, hex('004000c0'), { format: 'ci16' })).toThrow(NeedsSampleRate);
    }
  });

  test.each([
    ['x_2570Bd_8ksps.ci16', 8000],
    ['pass-2.4MSps.ci16', 2.4e6],
  ])('%s states its rate', (name, sampleRateHz) => {
    expect(open(name, hex('004000c0'))).toMatchObject({
      samples: { sampleRateHz },
      notes: [expect.stringContaining('name')],
    });
    expect(open(name, hex('004000c0'), { sampleRateHz: 5 })).toMatchObject({
      samples: { sampleRateHz: 5 },
      notes: [],
    });
  });

  test('a stray NaN is read as zero, with a note', () => {
    const recording = open('a.cf32', floats([NaN, ...Array(199).fill(1)]), { sampleRateHz: 1 });
    expect(valuesOf(recording).slice(0, 2)).toEqual([0, 1]);
    expect(recording.notes).toEqual([expect.stringContaining('NaN')]);
  });
});

test.each([
  ['a.cf32', Buffer.alloc(0), 'empty'],
  ['a.wav', wavOf(Buffer.alloc(0)), 'no samples'],
  ['a.cf32', Buffer.alloc(13), 'truncated'],
  ['a.cf32', floats([NaN, Infinity, 1, 1]), 'not numbers'],
  ['a.cu8', 'time,level\n1,2\n', 'is text'],
  ['a.ci16', '%PDF-1.7', 'PDF'],
  ['a.wav', wavOf(Buffer.alloc(8)).subarray(0, 30), 'truncated'],
  ['a.wav', wavOf(Buffer.alloc(12), { channels: 6 }), '6 channels'],
  ['a.wav', wavOf(Buffer.alloc(12), { coding: 85 }), 'neither plain PCM'],
  ['a.sigmf-data', Buffer.alloc(8), 'a.sigmf-meta, which is missing'],
  ['a.sigmf-meta', '{"global":{"core:datatype":"cu8"}}', 'a.sigmf-data, which is missing'],
  ['a.sigmf-meta', '{"global":{"core:da', 'truncated'],
  ['a.sigmf-meta', '{"global":{}}', 'core:datatype'],
])('%s (case %#) is refused with its cause', (name, content, cause) => {
  expect(() => open(name, content, { sampleRateHz: 1000 })).toThrow(cause);
});

describe('SigMF', () => {
  test.each([
    ['f32', '3f000000', 'bf000000'],
    ['f64', '3fe0000000000000', 'bfe0000000000000'],
    ['i32', '40000000', 'c0000000'],
    ['u32', 'c0000000', '40000000'],
    ['i16', '4000', 'c000'],
    ['u16', 'c000', '4000'],
    ['i8', '40', 'c0'],
    ['u8', 'bf', '40'],
  ])('of %s', (type, ...values) => {
    for (const order of type.endsWith('8') ? [''] : ['_be', '_le']) {
      const data = Buffer.concat(
        values.map((value) => (order === '_le' ? hex(value).reverse() : hex(value))),
      );
      expectHalves(openRecording(pair({ 'core:datatype': `c${type}${order}` }, data)));
      expectHalves(openRecording(pair({ 'core:datatype': `r${type}${order}` }, data)), [0.5, 0, -0.5, 0]);
    }
  });

  test('skips headers, trailers and other channels', () => {
    const captures = [0, 1].map((start) => ({ 'core:sample_start': start, 'core:header_bytes': 3 }));
    const global = { 'core:trailing_bytes': 1, 'core:num_channels': 2 };
    const recording = openRecording(pair(global, hex('11111140c07777111111c040777722'), { captures }));
    expectHalves(recording, [0.5, -0.5, -0.5, 0.5]);
    expect(recording.samples.gaps).toEqual([]);
  });

  test('marks breaks in time or tuning as gaps', () => {
    const captures = [
      ['00.000', 1e9],
      ['00.100', 1e9],
      ['00.450', 1e9],
      ['00.550', 2e9],
    ].map(([seconds, hz], index) => ({
      'core:sample_start': 100 * index,
      'core:datetime': `2026-01-01T00:00:${seconds}Z`,
      'core:frequency': hz,
    }));
    expect(openRecording(pair({}, Buffer.alloc(800), { captures })).samples).toMatchObject({
      centerHz: 1e9,
      startMs: Date.UTC(2026, 0, 1),
      gaps: [
        { at: 200, lostSamples: 250 },
        { at: 300, lostSamples: null },
      ],
    });
  });

  test('is truncated when its annotations outrun it, and may lack a rate', () => {
    const annotations = [{ 'core:sample_start': 90, 'core:sample_count': 20 }];
    expect(() => openRecording(pair({}, Buffer.alloc(200), { annotations }))).toThrow(Truncated);
    expect(() => openRecording(pair({ 'core:sample_rate': undefined }, Buffer.alloc(2)))).toThrow(
      NeedsSampleRate,
    );
  });
});

describe('writing', () => {
  const facts = {
    sampleRateHz: 1000,
    count: 300,
    centerHz: 11.5e9,
    unit: 'dBm',
    isReal: false,
    gaps: [
      { at: 100, lostSamples: 50 },
      { at: 200, lostSamples: null },
    ],
    startMs: Date.UTC(2026, 0, 1, 12, 0, 0, 995),
    simulated: true,
  };
  const capture = captureSamples(
    { ...facts, scale: 0.5 },
    Int16Array.from({ length: 600 }, (_, at) => at),
  );
  const all = { from: 0, to: 300 };
  const archive = Buffer.concat([...sigmfOf(capture, all).archive]);

  test('SigMF reads back the same, as a pair and as an archive', () => {
    const { meta, data } = sigmfOf(capture, all);
    const both = [fileOf('a.sigmf-meta', meta), fileOf('a.sigmf-data', Buffer.concat([...data]))];
    for (const recording of [openRecording(both), open('a.sigmf', archive)]) {
      expect(recording.samples).toMatchObject(facts);
      expect(valuesOf(recording)).toEqual(Array.from({ length: 600 }, (_, at) => at / 2));
    }
    expect(() => open('a.sigmf', archive.subarray(0, -1500))).toThrow('truncated');
  });

  test('a selection has its own start, gaps and bursts', () => {
    const bursts = [
      { from: 10, to: 20, level: -30 },
      { from: 110, to: 160, level: -30 },
    ];
    const { meta, archive: pieces } = sigmfOf(capture, { from: 120, to: 250 }, { bursts });
    expect(JSON.parse(meta).annotations).toMatchObject([
      { 'core:sample_start': 0, 'core:sample_count': 40, 'core:label': 'Burst 2' },
    ]);
    expect(open('a.sigmf', Buffer.concat([...pieces])).samples).toMatchObject({
      startMs: facts.startMs + 170,
      gaps: [{ at: 80, lostSamples: null }],
    });
  });

  test('tar unpacks the archive, and its own archives are read', () => {
    const cwd = mkdtempSync(join(tmpdir(), 'clearsky-sigmf-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    writeFileSync(join(cwd, 'a.sigmf'), archive);
    execFileSync('tar', ['-xf', 'a.sigmf'], { cwd });
    execFileSync('tar', ['--format=pax', '-cf', 'b.sigmf', 'capture'], { cwd });
    expect(open('b.sigmf', readFileSync(join(cwd, 'b.sigmf'))).samples).toMatchObject(facts);
  });

  test('CSV counts lost time and marks it', () => {
    expect([...csvOf(capture, { from: 99, to: 101 })].join('').split('\r\n')).toEqual([
      'time_s,i,q,power_dbm,simulated,note',
      '0.099000,99,99.5,42.94,true,',
      '0.150000,100,100.5,43.03,true,50 samples lost before this one',
      '',
    ]);
  });
});

test('any bytes give a result or a UserError', () => {
  const iq = Float32Array.from({ length: 64 }, (_, at) => at);
  const written = sigmfOf(samplesOf(iq, 1000, { gaps: [{ at: 9, lostSamples: 4 }] }), { from: 0, to: 32 });
  const sound = [
    wavOf(floats(iq)),
    wavOf(floats(iq), { coding: 3, bits: 32, extensible: true }),
    Buffer.concat([...written.archive]),
  ];
  const damaged = fc
    .tuple(
      fc.constantFrom(...sound),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
      fc.option(fc.nat(3000), { freq: 2 }),
    )
    .map(([file, changes, cut]) => {
      const bytes = Buffer.from(file);
      for (const [at, byte] of changes)
        bytes[at % Math.min(bytes.length, file[0] === 0x52 ? 70 : 1800)] = byte;
      return bytes.subarray(0, cut ?? undefined);
    });
  const names = fc.constantFrom('a.wav', 'a.sigmf', 'a.sigmf-meta', 'a.cf32', 'a.cu8', 'a');
  const property = fc.property(
    names,
    fc.oneof(damaged, fc.uint8Array({ maxLength: 600, size: 'max' })),
    (name, bytes) => {
      try {
        const { bursts } = findBursts(
          open(name, bytes, { sampleRateHz: 1000, allowTruncated: true }).samples,
        );
        expect(bursts.every(({ startS, endS, level }) => endS > startS && Number.isFinite(level))).toBe(true);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    },
  );
  fc.assert(property, { numRuns: 1500, seed: 1 });
});
