import { maskPointsSchema, ratioLimitField } from '@shared/setup/setup';
import type { Mask, MaskPoint } from '@shared/transmit/mask';
import { parseFrequencyHz, parseQuantity } from '@shared/units/parse';
import { InvalidArgumentError } from 'commander';
import type { ZodType } from 'zod';

export function frequencyArgument(text: string): number {
  const frequencyHz = parseFrequencyHz(text);
  if (frequencyHz === null || frequencyHz <= 0) {
    throw new InvalidArgumentError('Give a positive frequency, such as 1452M or 1.452GHz.');
  }
  return frequencyHz;
}

export function levelArgument(text: string): number {
  const levelDbm = parseQuantity(text, 'dBm');
  if (levelDbm === null) throw new InvalidArgumentError('Give a level in dBm, such as -20.');
  return levelDbm;
}

export function wholeNumberArgument(min: number, max: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text.trim()) || Number(text) < min || Number(text) > max) {
      throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    }
    return Number(text);
  };
}

export function choiceArgument<T extends string>(choices: readonly T[]): (text: string) => T {
  return (text) => {
    const wanted = text
      .trim()
      .toLowerCase()
      .replace(/[\s_]+/g, '-');
    const choice = choices.find((each) => each === wanted);
    if (choice === undefined) throw new InvalidArgumentError(`This version offers ${choices.join(', ')}.`);
    return choice;
  };
}

/** `1200M,6M`; also with decimal commas, as `1,2G,6,5M` or `1200,5M;6M`. */
export function maskArgument(text: string): Pick<Mask, 'centerHz' | 'bandwidthHz'> {
  const parts = [/;/, /(?<=[a-z]\s*),|,(?=\s)/i, /,/]
    .map((mark) => text.split(mark))
    .find((each) => each.length === 2);
  if (!parts) throw new InvalidArgumentError('Give the centre and the bandwidth, such as 1200M,6M.');
  return { centerHz: frequencyArgument(parts[0]!), bandwidthHz: frequencyArgument(parts[1]!) };
}

/** Decibels, within the limits that the same setting has on screen. */
export function decibelArgument(field: ZodType<number>): (text: string) => number {
  return (text) => {
    const decibels = field.safeParse(parseQuantity(text, 'dB'));
    if (!decibels.success) throw new InvalidArgumentError(decibels.error.issues[0]!.message);
    return decibels.data;
  };
}

export const shoulderLimitArgument = decibelArgument(ratioLimitField);

/** `3M:-20,6M:-35`; with decimal commas, `3,5M:-20;6M:-35`. */
export function maskPointsArgument(text: string): MaskPoint[] {
  const typed = text.split(text.includes(';') ? ';' : ',').map((point) => {
    const [offset = '', level = '', extra] = point.split(':');
    const [offsetHz, levelDb] = [parseFrequencyHz(offset), parseQuantity(level, 'dB')];
    if (offsetHz === null || levelDb === null || extra !== undefined) {
      throw new InvalidArgumentError('Give offsets and levels, such as 3M:-20,6M:-35.');
    }
    return { offsetHz, levelDb };
  });
  const points = maskPointsSchema.safeParse(typed);
  if (!points.success) throw new InvalidArgumentError(points.error.issues[0]!.message);
  return points.data;
}

export function sweepArgument(text: string): number | 'all' | 'average' {
  const word = text.trim().toLowerCase();
  if (word === 'all' || word === 'average') return word;
  if (!/^[1-9]\d*$/.test(word))
    throw new InvalidArgumentError('Give a sweep’s number from 1, all or average.');
  return Number(word);
}
