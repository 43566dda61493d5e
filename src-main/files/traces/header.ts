import { GAUSSIAN_NOISE_BANDWIDTH_RATIO } from '@shared/spectrum/calibration';
import type { Averaging, Detector, TraceSettings } from '@shared/spectrum/trace';
import { parseNumber } from '@shared/units/parse';
import type { TableRow } from '../table';
import { frequencyIn, frequencyUnitHz } from './cells';

/** The makers' names for each setting, in lower case and without spaces or marks. */
const NAMES = {
  model: 'model type instrument machinemodule machinemodel instrumentmodel',
  mode: 'mode instrumentmode measmode measurementmode',
  rbw: 'rbw resolutionbandwidth resbw resolutionbw',
  vbw: 'vbw videobandwidth videobw',
  rbwDefinition: 'rbwfilterbw',
  detector: 'detector tracedetector tracedetect detectortype dettype detecttype detect detection',
  traceMode: 'tracemode tracetype',
  traceName: 'tracename',
  normalize: 'normalize normalise',
  traceMath: 'tracemath',
  averageType: 'averagetype avgtype averagemode',
  xUnit: 'xunit xaxisunit xaxisunits xunits frequnit frequencyunit',
  yUnit: 'yunit yaxisunit yaxisunits dataunit unit units amplitudeunit amplitudeunits levelunit',
  start: 'start startfreq startfrequency',
  stop: 'stop stopfreq stopfrequency',
  span: 'span spanfreq',
  impedance: 'impedance inputimpedance rfinput inputz',
  points: 'numberofpoints numpoints values sweeppoints',
};
type Setting = keyof typeof NAMES;

const SETTING_BY_NAME = new Map(
  Object.entries(NAMES).flatMap(([setting, names]) =>
    names.split(' ').map((name) => [name, setting as Setting] as const),
  ),
);
const FREQUENCY_UNIT = /^[kmg]?hz$/i;

/** Settings from `name,value` rows. A later row replaces an earlier one, as stacked traces need. */
export class Header {
  private readonly values = new Map<Setting, string[]>();

  add(rows: TableRow[]): void {
    for (const row of rows) {
      const found = new Map<Setting, string[]>();
      let values: string[] = [];
      // A spreadsheet may have changed the separator of the data and left these rows alone.
      const isUnsplit = /^[a-z ]+:?[,;]/i.test(row.cells[0] ?? '');
      const [first = '', ...rest] = isUnsplit ? row.cells[0]!.split(/ *[,;] */) : row.cells;
      for (const cell of [...first.split(/:(.*)/, 2).map((part) => part.trim()), ...rest]) {
        const [, name = '', unit = ''] = /^([^([]*)(.*)$/s.exec(cell)!;
        const setting = SETTING_BY_NAME.get(name.toLowerCase().replace(/[^a-z\d]/g, ''));
        if (setting) {
          values = found.get(setting) ?? [];
          found.set(setting, values);
          if (frequencyUnitHz(unit)) values.push(unit.replace(/\W/g, ''));
        } else if (cell !== '') values.push(cell.slice(0, 200));
      }
      for (const [setting, given] of found) this.values.set(setting, given);
    }
  }

  /** A row with several values gives one to each of the traces that stand side by side. */
  text(setting: Setting, traceIndex = 0): string {
    const values = this.values.get(setting) ?? [];
    return values[traceIndex] ?? values[0] ?? '';
  }

  all(setting: Setting): string {
    return this.values.get(setting)?.join(' ') ?? '';
  }

  frequencyHz(setting: Setting): number | null {
    const values = this.values.get(setting)?.slice(0, 2) ?? [];
    const unitHz = frequencyUnitHz(values.find((value) => FREQUENCY_UNIT.test(value)) ?? '') ?? 1;
    const numbers = values.map((value) => frequencyIn(value.replace(/\s*\(.*/, ''), unitHz));
    return numbers.find((value) => value !== null && value > 0) ?? null;
  }

  /** The ratio of two traces is in dB, though the header goes on naming the unit of the axis. */
  isRatio(traceIndex: number): boolean {
    return /^on$/i.test(this.text('normalize')) || /^log\W*diff/i.test(this.text('traceMath', traceIndex));
  }

  get isZeroSpan(): boolean {
    const startHz = this.frequencyHz('start');
    return frequencyIn(this.text('span')) === 0 || (startHz !== null && startHz === this.frequencyHz('stop'));
  }

  get impedanceOhm(): number | null {
    const ohms = parseNumber(/\d+([.,]\d+)?/.exec(this.text('impedance'))?.[0] ?? '');
    return ohms !== null && ohms >= 25 && ohms <= 1000 ? ohms : null;
  }
}

const match = <T>(choices: [RegExp, T][], text: string): T | null =>
  choices.find(([pattern]) => pattern.test(text))?.[1] ?? null;

/** The normal detector shows the peaks of noise on every other point. */
const DETECTOR_NAMES: [RegExp, Detector][] = [
  [/rms/i, 'rms'],
  [/peak|pos|neg|norm|rosen|^qp/i, 'peak'],
  [/samp/i, 'sample'],
  [/av/i, 'average'],
];
const HOLD_NAMES: [RegExp, Averaging][] = [
  [/max[\W_]*(h|$)|maximum/i, 'max-hold'],
  [/min[\W_]*(h|$)|minimum/i, 'min-hold'],
];
const AVERAGE_NAMES: [RegExp, Averaging][] = [
  [/log|video/i, 'log'],
  [/rms|pow|pwr/i, 'power'],
  [/volt|scal|lin/i, 'voltage'],
];
/** Noise bandwidth over the stated width of a Gaussian filter, by how that width is defined. */
const NOISE_BANDWIDTH_RATIOS: [RegExp, number][] = [
  [/6\s*db/i, GAUSSIAN_NOISE_BANDWIDTH_RATIO * Math.SQRT1_2],
  [/impulse/i, Math.SQRT1_2],
  [/noise/i, 1],
];
/** A video filter this much narrower than the RBW averages on the scale that the instrument is set to. */
const SMOOTHING_VBW_RATIO = 0.1;

/** `heading` is the trace's own, which may name a hold. */
export function settingsOf(header: Header, traceIndex: number, heading: string): TraceSettings {
  const rbwHz = header.frequencyHz('rbw');
  const mode = header.text('traceMode', traceIndex);
  const detector = match(DETECTOR_NAMES, header.text('detector', traceIndex));
  const isAveraged =
    detector === 'average' ||
    /av/i.test(mode) ||
    (detector !== 'rms' && (header.frequencyHz('vbw') ?? Infinity) <= SMOOTHING_VBW_RATIO * (rbwHz ?? 0));
  const averaging =
    // Under clear/write, "Maximum" and "Minimum" are the two edges of an auto-peak trace.
    (/write/i.test(mode) && /imum/i.test(heading) ? null : match(HOLD_NAMES, heading)) ??
    match(HOLD_NAMES, mode) ??
    (isAveraged ? match(AVERAGE_NAMES, header.text('averageType', traceIndex)) : null) ??
    (detector === 'rms' ? 'power' : null);
  const ratio = match(NOISE_BANDWIDTH_RATIOS, header.text('rbwDefinition'));
  return {
    rbwHz,
    noiseBandwidthHz: rbwHz === null || ratio === null ? null : rbwHz * ratio,
    detector: detector === 'average' && averaging === 'power' ? 'rms' : detector,
    averaging,
    averageCount: null,
  };
}
