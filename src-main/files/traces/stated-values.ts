import { UserError } from '@shared/errors';
import { AVERAGING_TYPES, DETECTORS, type TraceSettings } from '@shared/spectrum/trace';
import type { TableRow } from '../table';
import { frequencyIn } from './cells';

/** `# key=value` lines, as they are after a spreadsheet has quoted, split or padded them. */
export function readStatedValues(preamble: TableRow[]): Map<string, string> {
  const stated = new Map<string, string>();
  for (const row of preamble) {
    const match = /^[#\s,]*([a-z][\w ]*?)[\s,]*=[\s,]*(.*?)[\s,;]*$/i.exec(row.cells.join(',').slice(0, 200));
    if (match) stated.set(match[1]!.toLowerCase().replaceAll(' ', '_'), match[2]!.toLowerCase());
  }
  return stated;
}

/** `others` fills in what these lines leave out. */
export function readSettings(stated: Map<string, string>, others: TraceSettings): TraceSettings {
  const read = <T>(
    key: string,
    expected: string,
    convert: (text: string) => T | null | undefined,
  ): T | null => {
    const text = stated.get(key);
    if (text === undefined || text === '' || text === 'unknown') return null;
    const value = convert(text) ?? null;
    if (value === null) throw new UserError(`"${key}=${text.slice(0, 40)}" should give ${expected}.`);
    return value;
  };
  const positive = (key: string): number | null =>
    read(key, 'a positive number', (text) => {
      const value = frequencyIn(text);
      return value !== null && value > 0 ? value : null;
    });
  const oneOf = <T extends string>(key: string, choices: readonly T[]): T | null =>
    read(key, `one of ${choices.join(', ')}`, (text) => choices.find((choice) => choice === text));
  return {
    rbwHz: positive('rbw_hz') ?? frequencyIn(stated.get('rbw') ?? '') ?? others.rbwHz,
    noiseBandwidthHz: positive('noise_bandwidth_hz'),
    detector: oneOf('detector', DETECTORS) ?? others.detector,
    averaging: oneOf('averaging', AVERAGING_TYPES) ?? others.averaging,
    averageCount: positive('averages'),
  };
}
