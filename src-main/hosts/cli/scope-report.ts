import type { Burst, BurstFindings, Recovery } from '@shared/scope/results';
import { secondsAt, type SampleFacts } from '@shared/scope/samples';
import { formatSeconds } from '@shared/scope/views/time-units';
import { counted, formatFrequency, formatNumber, formatQuantity, NO_VALUE } from '@shared/units/format';
import { formatTable } from './terminal';

export interface ScopeReport {
  file: string;
  format: string;
  samples: SampleFacts;
  findings: BurstFindings;
  recovery: Recovery;
  notes: string[];
}

const digits = (value: number | null, count: number): number | null =>
  value === null ? null : Number(value.toPrecision(count));
const lengthOf = ({ startS, endS }: Burst): number => endS - startS;
const timeOrDash = (timeS: number | null): string => (timeS === null ? NO_VALUE : formatSeconds(timeS));

export function scopeJson({ file, format, samples, findings, recovery, notes }: ScopeReport): string {
  return JSON.stringify({
    file,
    format,
    sampleRateHz: samples.sampleRateHz,
    samples: samples.count,
    durationS: secondsAt(samples, samples.count),
    centerHz: samples.centerHz,
    unit: samples.unit,
    simulated: samples.simulated,
    gaps: samples.gaps,
    bursts: findings.bursts.map((burst) => ({
      startS: digits(burst.startS, 12),
      endS: digits(burst.endS, 12),
      lengthS: digits(lengthOf(burst), 9),
      riseS: digits(burst.riseS, 3),
      level: digits(burst.level, 4),
      guardS: digits(burst.guardS, 9),
      cut: burst.cut,
    })),
    framePeriodS: digits(findings.framePeriodS, 7),
    noiseLevel: digits(findings.noiseLevel, 4),
    symbolRateHz: digits(recovery.symbolRateHz, 7),
    modulation: recovery.modulation,
    carrierOffsetHz: digits(recovery.carrierOffsetHz, 6),
    merDb: digits(recovery.merDb, 4),
    evmPercent: digits(recovery.evmPercent, 3),
    notes,
  });
}

function burstTable(bursts: Burst[], { unit, sampleRateHz }: SampleFacts): string[] {
  const rows = bursts.map((burst, index) => [
    String(index + 1),
    formatSeconds(burst.startS, 1 / sampleRateHz),
    formatSeconds(lengthOf(burst)),
    timeOrDash(digits(burst.riseS, 2)),
    formatNumber(burst.level, 1),
    timeOrDash(burst.guardS),
    burst.cut ? 'cut' : '',
  ]);
  return formatTable([['Burst', 'Start', 'Length', 'Rise', `Level (${unit})`, 'Guard', ''], ...rows]);
}

function describeSymbols({ symbolRateHz, modulation, merDb, evmPercent }: Recovery): string {
  if (symbolRateHz === null) return 'Symbol rate and modulation unknown';
  const quality =
    merDb === null
      ? ''
      : `, MER ${formatQuantity(merDb, 1, 'dB')}, EVM ${formatQuantity(evmPercent, 1, '%')}`;
  return `Symbol rate ${formatFrequency(symbolRateHz, symbolRateHz / 1e4, 'Bd')}, modulation ${modulation}${quality}`;
}

export function scopeText({ file, format, samples, findings, recovery, notes }: ScopeReport): string {
  const { bursts, framePeriodS } = findings;
  const duration = formatSeconds(secondsAt(samples, samples.count));
  const rate = formatFrequency(samples.sampleRateHz, undefined, 'S/s');
  return [
    `${file}: ${format}, ${duration} at ${rate}${samples.simulated ? ', SIMULATED' : ''}`,
    ...(samples.gaps.length > 0 ? [`Samples were lost in ${counted(samples.gaps.length, 'place')}`] : []),
    describeSymbols(recovery),
    (bursts.length === 0 ? 'No bursts' : counted(bursts.length, 'burst')) +
      (framePeriodS === null ? '' : `, frame period ${formatSeconds(framePeriodS)}`),
    ...(bursts.length > 0 ? burstTable(bursts, samples) : []),
    ...notes.map((note) => `Note: ${note}`),
  ]
    .map((line) => line.replace(/\p{Cc}/gu, '?'))
    .join('\n');
}
