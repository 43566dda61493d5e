import { averageLike } from '@main/files/traces/average';
import { MAX_TRACE_FILE_BYTES, readTraceFile } from '@main/files/traces/read';
import { UserError } from '@shared/errors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const read = (text) => readTraceFile(Buffer.from(text));
const levelsOf = (sweep) => Array.from(sweep.trace.levels, (level) => Number(level.toFixed(2)));
const LEVELS = [-80.5, -60.25, -81.5];
const rows = (write) =>
  LEVELS.map((level, index) => `${write(950e6 + index * 1e6, level, index)}\n`).join('');
const PAIRS = rows((hz, level) => `${hz},${level}`);
const commas = (text) => text.replace(/(\d)\.(\d)/g, '$1,$2');
const keysight = (settings, data = PAIRS) =>
  `Trace\nSwept SA\nA.20.01,N9010A\n503,01\nRBW,30000\n${settings}\nDATA\n${data}`;
const ANRITSU =
  '<ANRITSU>\nMODEL=MS2720T\n# Begin TRACE A Setup\nUNITS=0.000000\nRBW=0.030000\n# Setup Done\n# Begin TRACE A Data\n';
const SIGLENT = 'Machine Module,SSA3021X\nY Axis Unit,dBm\nNumber of Points,3\nRBW,30,kHz\n';

/** The same sweep in each layout: the format's name, the file, and the RBW that it states. */
const FILES = [
  [
    'X-series',
    keysight(
      'Y Axis Units,dBm',
      rows((hz, level) => `${hz},-893.01,${level}`),
    ),
    30e3,
  ],
  [
    'ESA',
    `Resolution Bandwidth:  ,30000,Hz\n\n,Trace 1,Trace 2\nHz,dBm,dBm\n${rows((hz, level) => `${hz}, ${level}, -2.14748e+03`)}`,
    30e3,
  ],
  [
    'N934x',
    `VBW\0,100,AUTO,RBW\0,30000,MAN\nMarker\n1,951000000,-60\nTrace Data:(Unit:dBm)\nFrequency(Hz),Trace1(VIEW),\n${PAIRS}`,
    30e3,
  ],
  [
    'FieldFox',
    `! FILETYPE CSV\n! DATA Freq,SA Blank,SA Average\n! FREQ UNIT MHz\n! DATA UNIT dBm\nBEGIN\n${rows((hz, level) => `${hz / 1e6},0,${level}`)}END\n`,
    null,
  ],
  [
    'R&S ASCII',
    commas(
      `Type;FSV;\nStart;0.0;Hz\nRBW;30000.0;Hz\nx-Unit;Hz;\ny-Unit;dBm;\nTRACE 1:\nValues;3;\n${rows((hz, level) => `${hz}.0;${level};`)}TRACE 2:\nTrace Mode;BLANK;\n`,
    ),
    30e3,
  ],
  [
    'FSH',
    commas(
      `Instrument\tFSH8\nFrequency Offset\t0\tHz\nRBW\t30\tkHz\n\nFreq. [Hz]\tMagnitude [dBm]\n${rows((hz, level) => `${hz}\t${level}`)}`,
    ),
    30e3,
  ],
  [
    'FPH',
    `Center Frequency,951000000,Hz\nRBW,30000,Hz\nMarker 1,951000000,-60\n\nFrequency [Hz],Magnitude [dBm],,\n${PAIRS}`,
    30e3,
  ],
  ['Rigol', `Trace1,\nFreq,,Amp,,\n${rows((hz, level) => `  ${hz},Hz,  ${level}, dBm,`)}`, null],
  ['Siglent', `${SIGLENT}Trace Name,Trace A\nTrace Data\n${PAIRS}`, 30e3],
  [
    'Anritsu',
    `${ANRITSU}${rows((hz, level, n) => `P_${n}=${level} , ${hz / 1e6}.000000 MHz`)}# Data Done\n`,
    30e3,
  ],
  [
    'Anritsu',
    `${ANRITSU.replaceAll('=', ',')}${rows((hz, level, n) => `P_${n}, ${level} , ${hz / 1e6} , MHz`)}`,
    30e3,
  ],
  ['X-series', keysight('Y Axis Units,dBm').replace('DATA', 'DATA,12.5'), 30e3],
  [
    'Siglent',
    `${SIGLENT}Trace Data\nFrequency(MHz),Amplitude\n${rows((hz, level) => `${hz / 1e6},${level}`)}`,
    30e3,
  ],
  [
    'Tektronix',
    `[Parameters]\nRBW,,30000,Hz,\n[Results]\n1,A,951000000,Hz,-60,dBm\n[Traces]\n[Trace]\nScan,,dBm,0,0.1\nNumberPoints,3\nXUnits,Hz\n${PAIRS}`,
    30e3,
  ],
  [
    'Plain',
    `Range,950,952\nRBW,30000,VBW,3000\nX Unit,MHz\nY Unit,dBm\n${rows((hz, level) => `${hz / 1e6},${level}`)}`,
    30e3,
  ],
  ['Plain', `RBW: 30 kHz\nFrequency (GHz),Level (dBm)\n${rows((hz, level) => `${hz / 1e9},${level}`)}`, 30e3],
];

describe.each(FILES)('%s', (name, text, rbwHz) => {
  test.each([
    ['as saved', text],
    ['in UTF-16 with a title', Buffer.from(`\ufeffDish 2\r\n${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('%s', (_, bytes) => {
    const { format, sweeps } = read(bytes);
    expect(format).toContain(name);
    expect(sweeps.map(levelsOf)).toEqual([LEVELS]);
    expect(sweeps[0].trace).toMatchObject({ startHz: 950e6, stepHz: 1e6, unit: 'dBm', settings: { rbwHz } });
  });

  test('a last line cut short makes no false peak', () => {
    const lastRow = text.lastIndexOf('\n', text.indexOf('-81'));
    for (let end = lastRow + 1; end < text.length; end++) {
      expect(read(text.slice(0, end)).sweeps[0].figures).toMatchObject({ peakLevel: -60.25, peakHz: 951e6 });
    }
  });
});

test.each([
  ['dBuV', '', 47, -59.99],
  ['dBuV', 'Impedance,75 Ohm', 47, -61.75],
  ['dBmV', '', 0.5, -46.49],
  ['W', '', 1e-6, -30],
  ['V', '', 0.1, -6.99],
])('converts %s %s and keeps the file’s own peak', (unit, setting, level, levelDbm) => {
  const [sweep] = read(
    keysight(`Y Axis Units,${unit}\n${setting}`, `1e9,${level}\n2e9,${level / 2}\n`),
  ).sweeps;
  expect([sweep.trace.unit, levelsOf(sweep)[0], sweep.figures.peakLevel]).toEqual(['dBm', levelDbm, level]);
});

test.each([
  ['dBuV/m', 'dBµV/m'],
  ['dBm/Hz', 'dBm/Hz'],
  ['dB', 'dB'],
  ['', null],
])('never calls "%s" dBm', (unit, fileUnit) => {
  expect(read(keysight(`Y Axis Units,${unit}`))).toMatchObject({
    fileUnit,
    sweeps: [{ trace: { unit: 'dB' } }],
  });
});

test('gives each trace its own detector and hold', () => {
  const settings = 'Average Type,Power(RMS)\nTrace Type,Maxhold,Clearwrite\nDetector,Peak,Average';
  const { sweeps } = read(
    keysight(
      settings,
      rows((hz, level) => `${hz},${level},${level - 1}`),
    ),
  );
  expect(sweeps.map((sweep) => sweep.trace.settings)).toMatchObject([
    { detector: 'peak', averaging: 'max-hold' },
    { detector: 'rms', averaging: 'power' },
  ]);
});

test.each([
  [
    'stacked',
    `Trace Name,A\nTrace Data\n${PAIRS}Trace Name,B\nTrace Data\n${rows((hz, level) => `${2 * hz},${level - 1}`)}`,
  ],
  [
    'side by side',
    `Trace Name,A,,Trace Name,B\nTrace Data,,,Trace Data\n${rows((hz, level) => `${hz},${level},,${2 * hz},${level - 1}`)}`,
  ],
])('reads Siglent traces %s', (_, body) => {
  expect(read(SIGLENT + body).sweeps).toMatchObject([
    { label: 'A', figures: { peakHz: 951e6, peakLevel: -60.25 } },
    { label: 'B', figures: { peakHz: 1902e6, peakLevel: -61.25 } },
  ]);
});

test.each([
  ['the level first', rows((hz, level) => `${level},${hz}`)],
  ['a row number first', rows((hz, level, n) => `${n},${hz},${level}`)],
  ['megahertz to three decimals', rows((hz, level) => `${hz / 1e6}.000,${level}`)],
  ['a table of markers below', `${PAIRS}Marker,Freq,Level\nM1,951000000,-60\n`],
  ['a minimum before the maximum', `Freq,Min,Max\n${rows((hz, level) => `${hz},${level - 9},${level}`)}`],
  [
    'times across the top',
    `Freq,${Array.from({ length: 14 }, (_, n) => n / 2)}\n${rows((hz, level) => `${hz},${Array(14).fill(level)}`)}`,
  ],
  [
    'a Tektronix spectrum’s order',
    `[Traces]\n[Trace]\nTrace 1,,dBm\nNumberPoints,3\nXStart,950000000,Hz\nXStop,952000000,Hz\n${rows((hz, level) => `${level},${hz}`)}`,
  ],
])('finds the columns with %s', (_, text) => {
  const [sweep] = read(text).sweeps;
  expect([sweep.trace.startHz, sweep.trace.stepHz, levelsOf(sweep)]).toEqual([950e6, 1e6, LEVELS]);
});

test.each(['', 'Freq 1,Level 1,Freq 2,Level 2\n'])(
  'gives column pairs their own axes under %j',
  (headings) => {
    const { sweeps } = read(headings + rows((hz, level) => `${hz},${level},${2 * hz},${level}`));
    expect(sweeps.map((sweep) => sweep.figures.peakHz)).toEqual([951e6, 1902e6]);
  },
);

test('reads every trace of an X-series spectrogram', () => {
  expect(read(keysight('', `${PAIRS}DATA1,3.5\n${PAIRS}DATA2\n${PAIRS}`)).sweeps).toHaveLength(3);
});

test.for([
  ['Normalize,On', 'dB'],
  ['Trace Math,Log Diff', 'dB'],
  ['Normalize,Off\nTrace Math,Off\nTrace Math Offset,0', 'dBm'],
])('a trace saved with %s is in %s', ([settings, unit]) => {
  expect(read(keysight(`Y Axis Units,dBm\n${settings}`)).sweeps[0].trace.unit).toBe(unit);
});

test('does not take the edges of an auto-peak trace for holds', () => {
  const data = rows((hz, level) => `${hz},${level},${level - 9}`);
  const text = `Trace Mode,Clear / Write\nTrace Detector,Auto Peak\nFrequency [Hz],Maximum [dBm],Minimum [dBm]\n${data}`;
  expect(read(text).sweeps[0].trace.settings).toMatchObject({ detector: 'peak', averaging: null });
});

const across = (write) => Array.from({ length: 15 }, (_, n) => write(n)).join(',');
const sweepRow = (peak) => across((n) => (n === 4 ? peak : -90));
const RF_EXPLORER = `RF Explorer CSV data file: v005\nSweep,Date,Time,Milliseconds,${across((n) => `0${950 + n}.000`)}\n0,5/1/2026,10:00:00,.100,${sweepRow(-60)}\n1,5/1/2026,10:00:01,.100,${sweepRow(-50)}\n`;

test.each([
  [RF_EXPLORER, 'dBm'],
  [`${across((n) => 950e6 + n * 1e6)}\n${sweepRow(-60)}\n${sweepRow(-50)}\n`, 'dB'],
])('reads sweeps that lie in rows (%#)', (text, unit) => {
  expect(read(text).sweeps.map((sweep) => sweep.figures)).toMatchObject(
    [-60, -50].map((peakLevel) => ({ points: 15, peakHz: 954e6, peakLevel, unit })),
  );
});

const hop = (second, lowMhz, levels) =>
  `2026-01-05, 10:00:0${second}, ${lowMhz}000000, ${lowMhz + 2}000000, 1000000.00, 8, ${levels}`;
const LOG = [
  hop(0, 100, '-20.00, -21.00, -21.00'),
  hop(0, 106, '-inf, -23.00'),
  hop(1, 102, 'nan, -1.#J'),
  hop(1, 100, '-10.00, -21.00, -21.00'),
  hop(2, 106, '-24.00, -2'),
].join('\n');

test('joins hops in any order into sweeps, with holes', () => {
  const { sweeps, mainSweep } = read(LOG);
  expect(sweeps.map(levelsOf)).toEqual([
    [-20, -21, NaN, NaN, NaN, NaN, NaN, -23],
    [-10, -21, NaN, NaN, NaN, NaN, -24],
  ]);
  expect(sweeps[mainSweep].trace).toMatchObject({ unit: 'dB', timeMs: Date.UTC(2026, 0, 5, 10, 0, 1) });
});

const fftwHop = (hz) =>
  `# Acquisition start: 2026-01-05 10:00:00 UTC\n#\n# frequency [Hz] power spectral density [dB/Hz]\n${hz} -70.5\n${hz + 1000} -71.5\n\n`;
const FFTW = `${fftwHop(1e8)}${fftwHop(1e8 + 2000)}\n`.repeat(2);

test('reads rtl_power_fftw', () => {
  const sweep = { figures: { points: 4, stopHz: 100_003_000, unit: 'dB/Hz' }, trace: { unit: 'dB' } };
  expect(read(FFTW).sweeps).toMatchObject([sweep, sweep]);
});

const sdCard = (offsetDb) =>
  Array.from(
    { length: 30 },
    (_, n) =>
      `${(950 + n / 4).toFixed(6)}, ${(offsetDb - 90 - n / 32).toExponential(6)} ${n ? -95 : '-:.000000e+01'} \r\n`,
  ).join('');

test('reads a tinySA’s card, and calls only its own steps dBm', () => {
  expect(
    read(sdCard(0)).sweeps.map((sweep) => [sweep.trace.startHz, sweep.trace.unit, levelsOf(sweep)[0]]),
  ).toEqual([
    [950e6, 'dBm', -90],
    [950e6, 'dBm', -100],
  ]);
  expect(read(sdCard(46.99)).sweeps[0].trace.unit).toBe('dB');
});

test('skips the sweeps that QtTinySA has not yet made', () => {
  expect(read(rows((hz, level) => `${hz}.0,nan,nan,${level}`)).sweeps.map(levelsOf)).toEqual([LEVELS]);
});

test('does not take decimal commas beside spaces for a tinySA’s traces', () => {
  expect(read('1450,5 -99,5\n1451,5 -98\n').sweeps.map(levelsOf)).toEqual([[-99.5, -98]]);
});

test('keeps the settings of a file saved again with tabs', () => {
  const text = keysight('').replace('503,', '503 B25 ,').replaceAll(',', '\t');
  expect(read(text).sweeps[0].trace.settings.rbwHz).toBe(30e3);
});

test('keeps the points and the peak of a logarithmic sweep', () => {
  const [sweep] = read(keysight('', '1e6,-80\n1e7,-50\n1e8,-70\n1e9,-90\n')).sweeps;
  expect(sweep).toMatchObject({ resampled: true, figures: { points: 4, peakHz: 1e7, peakLevel: -50 } });
  expect(sweep.trace.levels.every(Number.isFinite)).toBe(true);
});

test('averages stacked sweeps as power', () => {
  const { sweeps } = read('Hz,dBm\n1e9,-10\n2e9,nan\n3e9,-40\n1e9,-20\n2e9,-30\n3e9,-40\n');
  expect(levelsOf(averageLike(sweeps[0], sweeps))).toEqual([-12.6, -30, -40]);
});

test.each([
  [/network-analyzer.*S21/, `! DATA Freq,S21\n! DATA UNIT dB\nBEGIN\n${PAIRS}END\n`],
  [/network-analyzer/, `Frequency [Hz],Magnitude [dB],Phase [deg]\n${rows((hz) => `${hz},-3,10`)}`],
  [/Touchstone/, '# Hz S DB R 50\n1e9 -3 10\n2e9 -4 11\n'],
  [/zero span/, keysight('X Axis Units,s', '0,-50\n0.1,-51\n0.2,-50\n')],
  [/zero span/, keysight('', '1e9,-50\n1e9,-51\n1e9,-50\n')],
  [/zero span/, `${SIGLENT}Start Frequency,1e9\nStop Frequency,1e9\nTrace Data\n0,-50\n0.1,-51\n0.2,-50\n`],
  [/workbook/, 'PK\x03\x04abc'],
  [/Line 9: "oops"/, keysight('', PAIRS.replace('-60.25', 'oops'))],
  [
    /usable level/,
    keysight(
      '',
      rows((hz) => `${hz},-893.01`),
    ),
  ],
  [/limit is 50 MB/, new Uint8Array(MAX_TRACE_FILE_BYTES + 1)],
])('refuses with %s', (reason, bytes) => expect(() => read(bytes)).toThrow(reason));

test('any damage to any format gives sweeps or a message for the user', () => {
  const insert = fc.oneof(fc.string(), fc.constantFrom('\n', ',', ';', '"', '0', '1e308', '-', 'e99', 'nan'));
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(12), insert), { maxLength: 4 });
  const samples = fc.constantFrom(...FILES.map(([, text]) => text), LOG, FFTW, RF_EXPLORER, sdCard(0));
  const property = fc.property(samples, edits, (sample, changes) => {
    const text = changes.reduce((whole, [at, length, added]) => {
      const start = at % (whole.length + 1);
      return whole.slice(0, start) + added + whole.slice(start + length);
    }, sample);
    try {
      return read(text).sweeps.every(
        ({ trace, figures }) => trace.stepHz > 0 && Number.isFinite(figures.stopHz + figures.peakLevel),
      );
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2500 });
}, 30_000);
