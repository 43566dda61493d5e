import { formatBookedTimes, POLARISATIONS, slotOf } from '@shared/line-up/booking';
import { formatStepFigure, VERDICT_WORDS, type Verdict } from '@shared/line-up/finding';
import { hasFailed, summaryOf, type LineUp, type Spectra } from '@shared/line-up/line-up';
import { STEP_IDS, STEP_TITLES, type StepId } from '@shared/line-up/steps';
import {
  formatDuration,
  formatFileTime,
  formatFrequency,
  formatNumber,
  formatQuantity,
  formatUtcDateTime,
  formatUtcTime,
  NO_VALUE,
} from '@shared/units/format';
import type { Content, TableCell } from 'pdfmake/interfaces';
import { CONTENT_WIDTH_PT, INK, renderOnePage, text, type Report } from '../outputs/pdf/render-pdf';
import { vectorPlot, type PlotLine } from '../outputs/pdf/vector-plot';

const METHODS =
  'Methods: the station took each step’s figures from fresh sweeps when the step was marked done. Look angles are calculated ' +
  '(WGS84, WMM2025); positive skew is clockwise from behind the dish. Isolation is measured on receive and does not prove the transmit side. ' +
  'A carrier’s offset is from the booked downlink, less the beacon’s offset. Monitor power is the level on the transmit path, not EIRP. ' +
  'Clearsky neither keys nor adjusts the transmitter.';
const VERDICT_INK: Partial<Record<Verdict, string>> = {
  pass: INK.good,
  fail: INK.critical,
  'cannot-tell': INK.warning,
  'not-measured': INK.warning,
};
const PLOTTED_STEPS: StepId[] = ['nominal', 'onAir', 'modulate'];
const CELL_GAP_PT = 6;

const muted = (words: string): Content => text(words, { color: INK.muted });

/** Every width is fixed, so that a long word wraps rather than widens its column. */
function table(shares: number[], body: TableCell[][], paddingPt: number, ruled: boolean): Content {
  return {
    table: { widths: shares.map((share) => share * CONTENT_WIDTH_PT - CELL_GAP_PT), body },
    layout: {
      ...{
        vLineWidth: () => 0,
        hLineWidth: (row: number) => (ruled && row > 0 ? 0.4 : 0),
        hLineColor: INK.line,
      },
      ...{
        paddingLeft: () => 0,
        paddingRight: () => CELL_GAP_PT,
        paddingTop: () => paddingPt,
        paddingBottom: () => paddingPt,
      },
    },
    margin: [0, 0, 0, 9],
  };
}

function siteText({ name, latitudeDeg, longitudeDeg }: LineUp['site']): string {
  const angle = (deg: number | null, positive: string, negative: string): string =>
    deg === null ? '' : `${formatNumber(Math.abs(deg), 4)}°\u00a0${deg < 0 ? negative : positive}`;
  return [name, angle(latitudeDeg, 'N', 'S'), angle(longitudeDeg, 'E', 'W')].filter(Boolean).join(', ');
}

function bookingRows({ booking, site, steps, instruments }: LineUp): TableCell[][] {
  const { onAir, goodnight } = steps;
  const slot = slotOf(booking);
  const aired = onAir && goodnight && ![onAir.verdict, goodnight.verdict].includes('skipped');
  const rows = [
    ['Site', siteText(site), 'Operator', booking.operator],
    [
      'Booked',
      formatBookedTimes(booking),
      'Time on air',
      aired ? formatDuration(goodnight.timeMs - onAir.timeMs) : '',
    ],
    ['Satellite', booking.satellite, 'Transponder', booking.transponder],
    ['Uplink', formatFrequency(booking.uplinkHz), 'Downlink', formatFrequency(booking.downlinkHz)],
    [
      'Carrier',
      `${formatFrequency(booking.symbolRateHz, undefined, 'sym/s')}, roll-off ${booking.rollOff}`,
      'Modulation, FEC',
      booking.modcod,
    ],
    [
      'Polarisation',
      POLARISATIONS[booking.polarisation],
      'Cross-pol limit',
      formatQuantity(booking.crossPolLimitDb, 1, 'dB'),
    ],
    [
      'Instrument',
      instruments.join('; '),
      'Downlink slot',
      `${formatFrequency(slot.lowHz)} to ${formatFrequency(slot.highHz)}`,
    ],
  ];
  return rows.map((row) =>
    row.map((cell, column) => (column % 2 === 0 ? muted(cell) : text(cell || NO_VALUE))),
  );
}

function stepRow({ steps, notes, bookedMs }: LineUp, step: StepId, index: number): TableCell[] {
  const [record, note] = [steps[step], notes[step]];
  const title = text(`${index + 1}. ${STEP_TITLES[step]}`, { bold: true });
  const noted = note ? [text(`Note: ${note}`)] : [];
  if (!record) return [title, muted(NO_VALUE), { stack: [text(''), ...noted] }, muted('Not done')];
  const [day = '', firstDay] = [record.timeMs, bookedMs].map((timeMs) =>
    formatUtcDateTime(timeMs).slice(0, 10),
  );
  // A figure is not parted from its name or unit at the end of a line.
  const figures = record.figures.map((each) => formatStepFigure(each).replaceAll(' ', '\u00a0')).join('; ');
  return [
    title,
    { stack: [text(formatUtcTime(record.timeMs)), ...(day === firstDay ? [] : [muted(day)])] },
    { stack: [...(figures ? [text(figures)] : []), ...(record.text ? [muted(record.text)] : []), ...noted] },
    text(VERDICT_WORDS[record.verdict], { bold: true, color: VERDICT_INK[record.verdict] ?? INK.muted }),
  ];
}

function spectrumPlot({ steps }: LineUp, spectra: Spectra, heightPt: number): Content[] {
  const step = PLOTTED_STEPS.find((each) => spectra[each]?.trace.length);
  if (!step) return [muted('No transmitted spectrum was recorded.')];
  const { trace, mask, rbwHz } = spectra[step]!;
  const drawn = (lines: [number, number][][], color: string, widthPt: number): PlotLine[] =>
    lines.map((line) => ({
      color,
      widthPt,
      points: line.map(([frequencyHz, level]) => [frequencyHz / 1e6, level]),
    }));
  const when = `${STEP_TITLES[step]}, ${formatUtcTime(steps[step]!.timeMs)} UTC`;
  // The step's own power figure tells whether the analyzer was calibrated.
  const yUnit = steps[step]!.figures.some(({ unit }) => unit === 'dBm') ? 'dBm' : 'dB';
  const lines = [...drawn(trace, INK.trace, 0.6), ...drawn(mask, INK.text, 1.6)];
  return [
    {
      text: [
        text('Transmitted spectrum', { bold: true }),
        muted(`   ${when}; RBW ${formatFrequency(rbwHz)}. The heavy line is the mask.`),
      ],
      margin: [0, 0, 0, 3],
    },
    vectorPlot({ widthPt: CONTENT_WIDTH_PT, heightPt, xUnit: 'MHz', yUnit, lines }),
  ];
}

function layOut(lineUp: LineUp, spectra: Spectra, scale: number): Report {
  const { booking, abandonedMs, bookedMs, simulated } = lineUp;
  const title = `Line-up record: ${booking.reference}`;
  const abandoned = abandonedMs === null ? '' : `, abandoned ${formatUtcDateTime(abandonedMs)} UTC`;
  const headings = ['Step', 'UTC', 'Figures', 'Verdict'].map(muted);
  const standing = [
    text(`${summaryOf(lineUp)}.`, { bold: true, color: hasFailed(lineUp) ? INK.critical : INK.text }),
    muted(` Begun ${formatUtcDateTime(bookedMs)} UTC${abandoned}.`),
  ];
  // Smaller type leaves more of the width to the figures and notes.
  const [stepShare, timeShare, verdictShare] = [0.17 * scale, 0.11 * scale, 0.13 * scale];
  const shares = [stepShare, timeShare, 1 - stepShare - timeShare - verdictShare, verdictShare];
  const content: Content[] = [
    text(title, { bold: true, fontSize: 17 * scale }),
    { text: standing, margin: [0, 2, 0, 8 * scale] },
    table([0.11, 0.42, 0.14, 0.33], bookingRows(lineUp), 1.2 * scale, false),
    table(
      shares,
      [headings, ...STEP_IDS.map((step, index) => stepRow(lineUp, step, index))],
      3 * scale,
      true,
    ),
    ...spectrumPlot(lineUp, spectra, 150 * scale),
    text(METHODS, { color: INK.muted, fontSize: 7.5 * Math.sqrt(scale), margin: [0, 6, 0, 0] }),
  ];
  return { title, simulated, fontSizePt: 8.5 * scale, content };
}

export async function lineUpPdf(
  lineUp: LineUp,
  spectra: Spectra,
): Promise<{ fileName: string; bytes: Buffer }> {
  const reference = lineUp.booking.reference.match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = [
    'line-up',
    ...reference,
    formatFileTime(lineUp.bookedMs),
    ...(lineUp.simulated ? ['simulated'] : []),
  ];
  return {
    fileName: `${name.join('-')}.pdf`,
    bytes: await renderOnePage((scale) => layOut(lineUp, spectra, scale)),
  };
}
