import { formatOffset } from '@shared/transmit/diagnose';
import type { Shoulder } from '@shared/transmit/result';
import { formatFrequency, formatNumber, formatQuantity, formatSigned } from '@shared/units/format';
import { formatTable } from './terminal';
import type { TraceReport } from './trace-report';

const megahertz = (valueHz: number, decimals = 3): string => formatNumber(valueHz / 1e6, decimals);

function carrierLines({ carriers }: TraceReport): string[] {
  if (carriers.length === 0) return ['No carriers.'];
  return formatTable([
    ['Centre MHz', 'Rate Msym/s', 'Roll-off', 'Power dBm', 'C/N dB', '± dB', 'C/N0 dBHz', ''],
    ...carriers.map((carrier) => [
      megahertz(carrier.centerHz),
      megahertz(carrier.symbolRateHz),
      formatNumber(carrier.rollOff, 2),
      formatNumber(carrier.powerDbm, 1),
      formatNumber(carrier.cnDb, 1),
      formatNumber(carrier.cnSigmaDb, 2),
      formatNumber(carrier.cn0DbHz, 1),
      carrier.cutBySpan ? 'cut by the span' : '',
    ]),
  ]);
}

function toneLines({ tones }: TraceReport): string[] {
  if (tones.length === 0) return [];
  return formatTable([
    ['Tone MHz', 'Power dBm', 'S/N dB', 'C/N0 dBHz'],
    ...tones.map((tone) => [
      megahertz(tone.frequencyHz, 4),
      ...[tone.powerDbm, tone.snDb, tone.cn0DbHz].map((value) => formatNumber(value, 1)),
    ]),
  ]);
}

function candidateLines({ candidates }: TraceReport): string[] {
  const centers = candidates.map((candidate) => megahertz(candidate.centerHz, 1));
  return centers.length === 0
    ? []
    : [`Humps that may be ripple or empty transponders: ${centers.join(', ')} MHz`];
}

function maskLines({ mask }: TraceReport): string[] {
  if (!mask) return [];
  const verdict = `Mask: ${mask.verdict.replace('-', ' ').toUpperCase()}. ${mask.reason}`;
  if (mask.marginDb === null) return [verdict];
  const side = (name: string, shoulder: Shoulder | null): string =>
    `${name} shoulder ${shoulder?.atLeast ? 'at least ' : ''}${formatQuantity(shoulder?.shoulderDb, 1, 'dB')}`;
  const limit = mask.maskPoints.length > 0 ? 'against the points' : `limit ${mask.shoulderLimitDb} dB`;
  const margin = `margin ${mask.marginAtLeast ? 'at least ' : ''}${formatSigned(mask.marginDb, 1, 'dB')}`;
  const { headroom } = mask;
  const drive = headroom
    ? `; headroom ${headroom.atLeast ? 'at least ' : ''}${formatSigned(headroom.valueDb, 1, 'dB')} of drive`
    : '';
  return [
    verdict,
    `${side('Lower', mask.lower)}, ${side('upper', mask.upper)}; ${limit}, ${margin}.`,
    `Frequency offset ${formatOffset(mask.offsetHz, mask)}${drive}.`,
  ];
}

function peakText({ peakLevel, unit }: TraceReport): string {
  if (unit === null) return `${formatNumber(peakLevel, 2)} (unit not stated)`;
  return unit.startsWith('dB') ? formatQuantity(peakLevel, 2, unit) : `${peakLevel.toPrecision(4)} ${unit}`;
}

function sourceLine({ format, instrument, sweep, sweeps, label, rbwHz, detector }: TraceReport): string {
  const which = sweep === null ? label : `sweep ${sweep} of ${sweeps} (${label})`;
  const rbw = rbwHz !== null && `RBW ${formatFrequency(rbwHz, rbwHz / 100)}`;
  return [format, instrument, sweeps > 1 && which, rbw, detector && `${detector} detector`]
    .filter(Boolean)
    .join('; ');
}

export function describeReport(report: TraceReport): string {
  const resolutionHz = Math.min(1e3, (report.stopHz - report.startHz) / report.points);
  const range = `${formatFrequency(report.startHz, resolutionHz)} to ${formatFrequency(report.stopHz, resolutionHz)}`;
  const peak = `${peakText(report)} at ${formatFrequency(report.peakHz, resolutionHz)}`;
  const lines = [
    sourceLine(report),
    ...[carrierLines, toneLines, candidateLines, maskLines].flatMap((section) => section(report)),
    ...report.notes.map((note) => `Note: ${note}`),
  ];
  return [
    `${report.file}: ${report.points} points, ${range}, peak ${peak}`,
    ...lines.map((line) => `  ${line}`),
  ].join('\n');
}
