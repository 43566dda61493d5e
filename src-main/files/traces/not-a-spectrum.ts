import { UserError } from '@shared/errors';

const NETWORK_TERMS =
  /(?<![a-z\d])(S[1-4][1-4]|VSWR|SWR|DTF|(return|insertion|cable)[ _]loss|phase(?![ _]noise)|group[ _]delay|network analy[sz]er|vector voltmeter)(?![a-z\d])/i;

/** Looks at a trace's heading or the instrument's mode. */
export function refuseNetworkData(text: string): void {
  const term = NETWORK_TERMS.exec(text)?.[0];
  if (term === undefined) return;
  throw new UserError(
    `This is a network-analyzer measurement (${term}), not a spectrum. Save a trace in spectrum-analyzer mode.`,
  );
}

export function zeroSpanError(): UserError {
  return new UserError(
    'The file holds level against time, as in zero span, not a spectrum. For a level log, use "fade".',
  );
}

/** Looks at the heading or the unit of the first axis. */
export function refuseOtherAxis(text: string): void {
  if (/freq|hz/i.test(text)) return;
  if (/^\W*(time|date|seconds?\b|sec\b|(in )?[mµun]?s\W*$)/i.test(text)) throw zeroSpanError();
  if (/^\W*(distance|m\W*$|met(er|re)|ft\b|feet)/i.test(text)) {
    throw new UserError('The file holds a measurement against distance, not a spectrum.');
  }
}

const SIGNATURES: [RegExp, string][] = [
  [/^PK\p{Cc}{2}/u, 'a workbook or a ZIP archive'],
  [/^%PDF/, 'a PDF document'],
  [/^(.PNG|GIF8|.{6}(JFIF|Exif))/s, 'a picture'],
  [/^RIFF/, 'a recording'],
];

export function refuseOtherFiles(start: string): void {
  const controls = start.match(/[^\P{Cc}\0\t\r\n]/gu)?.length ?? 0;
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (kind !== undefined || controls > 2 + 0.02 * start.length) {
    throw new UserError(`This is ${kind ?? 'a binary file'}, not a trace in text. Save the trace as CSV.`);
  }
  if (/^#[ \t]*[kmg]?hz[ \t]+[syz][ \t]+(db|ma|ri)\b/im.test(start)) {
    throw new UserError('This is a Touchstone file from a network analyzer, not a spectrum.');
  }
}
