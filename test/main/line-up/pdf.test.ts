import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { lineUpPdf } from '@main/line-up/line-up-pdf';
import { printable } from '@main/outputs/pdf/printable';
import { renderPdf, text } from '@main/outputs/pdf/render-pdf';
import { figure, finding } from '@shared/line-up/finding';
import { lineUpSchema, MAX_NOTE_LENGTH } from '@shared/line-up/line-up';
import { STEP_IDS } from '@shared/line-up/steps';
import { expect, test } from 'vitest';
import { BOOKING } from '../../support/line-up';
import { needProgram } from '../../support/programs';

const AT_MS = Date.UTC(2026, 0, 15, 23, 58, 7);
const SPECTRA = {
  nominal: {
    trace: [
      [
        [14_238e6, -80],
        [14_250e6, -45],
        [14_262e6, -80],
      ],
    ],
    mask: [
      [
        [14_253e6, -71],
        [14_257e6, -71],
      ],
    ],
    rbwHz: 30e3,
  },
};

const lineUp = (changes) =>
  lineUpSchema.parse({
    ...{ id: 'a', revision: 1, pathId: 'downlink', booking: BOOKING, bookedMs: AT_MS, simulated: false },
    ...{
      site: { name: 'Stadium', latitudeDeg: -33.9, longitudeDeg: 18.4 },
      instruments: ['NRA-3000, serial number 7'],
    },
    ...{ openStep: null, abandonedMs: null, steps: {}, notes: {}, ...changes },
  });

function read(context, bytes) {
  const run = (...options) =>
    execFileSync(needProgram(context, 'pdftotext'), [...options, '-', '-'], {
      input: bytes,
      encoding: 'utf8',
    });
  const boxes = run('-bbox');
  const pages = [...boxes.matchAll(/<page width="(\d+)\S* height="(\d+)/g)].map(
    ([, width, height]) => `${width} × ${height}`,
  );
  const rightPt = Math.max(...[...boxes.matchAll(/xMax="([\d.]+)"/g)].map(([, x]) => Number(x)));
  return {
    pages,
    rightPt,
    words: run('-layout').replace(/[ \u00a0]+/g, ' '),
    inOrder: run('-raw').replace(/\s/g, ''),
  };
}

test('gives times, figures and verdicts in words, and users’ text as typed', async (context) => {
  const isolation = figure('Receive-side isolation', 24, 'dB', 1, 'at least');
  const { bytes, fileName } = await lineUpPdf(
    lineUp({
      booking: {
        ...BOOKING,
        reference: 'Küche, "B"',
        operator: '=1+1 Жуков Ωμέγα',
        transponder: '../東 <b>',
      },
      abandonedMs: AT_MS + 200e3,
      steps: {
        peak: { ...finding('skipped', ''), timeMs: AT_MS },
        crossPol: { ...finding('cannot-tell', 'Under the noise.', isolation), timeMs: AT_MS },
        nominal: {
          ...finding('fail', 'The mask fails.', figure('Mask margin', -2.04, 'dB')),
          timeMs: AT_MS + 120e3,
        },
      },
    }),
    SPECTRA,
  );
  const { pages, words } = read(context, bytes);
  expect(pages).toEqual(['595 × 841']);
  expect(fileName).toBe('line-up-Küche-B-20260115T235807Z.pdf');
  for (const expected of [
    ...['Küche, "B"', '=1+1 Жуков Ωμέγα', '../[U+6771] <b>', 'character that the font lacks', '33.9000° S'],
    ...[
      '2026-01-15 23:45 to 2026-01-16 00:15 UTC',
      'Abandoned: 1 failed',
      'NRA-3000',
      'Transmitted spectrum',
    ],
    ...[
      'Peak 23:58:07 Skipped',
      'isolation at least 24.0 dB Cannot tell',
      '00:00:07 Mask margin −2.0 dB Fail',
      'Goodnight — Not done',
    ],
  ])
    expect(words).toContain(expected);
  expect(words).not.toMatch(/SIMULATED|Pass/);
});

test.for(['W', '東'])(
  'is one page with every text at its longest, all of “%s”',
  { timeout: 30_000 },
  async (letter, context) => {
    const long = (length) => letter.repeat(length);
    const figures = Array.from({ length: 5 }, () =>
      figure('Receive-side isolation', -100, 'dBm/Hz', 1, 'at least'),
    );
    const record = {
      ...finding('not-measured', `${'Grounds for it. '.repeat(20)}${long(60)}`, ...figures),
      timeMs: AT_MS + 1e8,
    };
    const eachStep = (value) => Object.fromEntries(STEP_IDS.map((step) => [step, value]));
    const { bytes } = await lineUpPdf(
      lineUp({
        booking: {
          ...BOOKING,
          reference: long(40),
          operator: long(60),
          satellite: long(60),
          transponder: long(60),
        },
        site: { name: long(60), latitudeDeg: 1, longitudeDeg: 1 },
        ...{
          instruments: [long(60), long(60)],
          simulated: true,
          steps: eachStep(record),
          notes: eachStep(long(MAX_NOTE_LENGTH)),
        },
      }),
      SPECTRA,
    );
    const { pages, rightPt, words, inOrder } = read(context, bytes);
    expect(pages).toHaveLength(1);
    expect(rightPt).toBeLessThan(562);
    expect(inOrder.split(`Note:${printable(long(MAX_NOTE_LENGTH))}`)).toHaveLength(STEP_IDS.length + 1);
    expect(words).toMatch(/SIMULATED DATA.*Methods/s);
  },
);

test('every character that is let through is in both fonts', () => {
  const beside = createRequire(createRequire(import.meta.url).resolve('pdfmake'));
  const fonts = ['Regular', 'Medium'].map((weight) =>
    beside('fontkit').openSync(beside.resolve(`../fonts/Roboto/Roboto-${weight}.ttf`)),
  );
  const kept = Array.from({ length: 0x10000 - 0x20 }, (_, index) => index + 0x20).filter(
    (code) => printable(String.fromCodePoint(code)) === String.fromCodePoint(code),
  );
  expect(kept.length).toBeGreaterThan(700);
  expect(kept.filter((code) => !fonts.every((font) => font.hasGlyphForCodePoint(code)))).toEqual([]);
  expect(printable('u\u0308 📡')).toBe('ü [U+1F4E1]');
});

test('a report cannot read a file', async () => {
  const report = {
    title: '',
    simulated: false,
    fontSizePt: 9,
    content: [text('Icon'), { image: 'resources/tray/good.png' }],
  };
  await expect(renderPdf(report)).rejects.toThrow(/denied/);
});
