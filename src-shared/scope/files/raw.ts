import { UserError } from '../../errors';
import { formatFrequency } from '../../units/format';
import { parseFrequencyHz } from '../../units/parse';
import { baseNameOf, extensionOf, markAt, type ByteSource } from './byte-source';
import { parseDatatype, sampleBytes } from './datatypes';
import {
  NeedsFormat,
  PART_SAMPLE,
  RAW_FORMATS,
  type Layout,
  type OpenOptions,
  type RawFormat,
} from './recording';

const EXTENSIONS: Record<RawFormat, string[]> = {
  cf32: ['cf32', 'c64', 'fc32', 'cfile', 'complex'],
  ci16: ['ci16', 'cs16', 'sc16'],
  cu8: ['cu8', 'uc8'],
  ci8: ['ci8', 'cs8', 'sc8'],
  cf64: ['cf64', 'fc64', 'c128'],
};

const SNIFFED_BYTES = 4096;
const OTHER_FILES: [what: string, looks: (head: string) => boolean][] = [
  ['a PDF document', (head) => head.startsWith('%PDF-')],
  ['a picture', (head) => head.startsWith('\x89PNG') || /^\xff\xd8\xff.{3}(JFIF|Exif)/s.test(head)],
  [
    'compressed',
    (head) =>
      ['PK\x03\x04', '\x1f\x8b\x08\x00', '\x1f\x8b\x08\x08', '\xfd7zXZ', '\x28\xb5\x2f\xfd'].some((mark) =>
        head.startsWith(mark),
      ),
  ],
  [
    'compressed audio',
    (head) => /^(fLaC|OggS)/.test(head) || head.startsWith('ID3\x03') || head.startsWith('ID3\x04'),
  ],
  ['a database', (head) => head.startsWith('SQLite format')],
  // Quiet unsigned bytes are printable too, but hold no spaces, commas or line ends.
  [
    'text',
    (head) =>
      /^(\xef\xbb\xbf)?([\t\n\r -~]|[\xc2-\xef][\x80-\xbf]{1,2})+[\x80-\xef]{0,2}$/.test(head) &&
      /[\n ,]/.test(head),
  ],
];

/** Only a number with a unit of sample rate counts: `8ksps`, `2.4MSps`, and not `250k`. */
function rateInName(name: string): number | null {
  const stated = [
    ...baseNameOf(name).matchAll(/(?<![\da-z]|\d[.,])\d+(?:[.,]\d+)?[ _-]?[km]?sps(?![a-z])/gi),
  ];
  const rateHz = stated.length === 1 ? parseFrequencyHz(stated[0]![0].replace(/[_-]/, '')) : null;
  // A small number is samples per symbol.
  return rateHz !== null && rateHz >= 1000 ? rateHz : null;
}

export function rawLayout(source: ByteSource, options: OpenOptions): Layout {
  const head = markAt(source, 0, SNIFFED_BYTES);
  const other = OTHER_FILES.find(([, looks]) => looks(head));
  if (other) throw new UserError(`The file is ${other[0]}, not a SigMF, WAV or raw I/Q recording.`);
  const format =
    options.format ?? RAW_FORMATS.find((each) => EXTENSIONS[each].includes(extensionOf(source.name)));
  if (!format) {
    throw new NeedsFormat(
      'The file is not a SigMF or WAV recording, and its name does not give a raw sample format.',
    );
  }
  const type = parseDatatype(format)!;
  const strideBytes = sampleBytes(type);
  const sampleRateHz = options.sampleRateHz === undefined ? rateInName(source.name) : null;
  return {
    format: `raw ${format}`,
    source,
    type,
    strideBytes,
    extents: [{ from: 0, offset: 0 }],
    count: Math.floor(source.size / strideBytes),
    sampleRateHz,
    facts: {},
    truncation: source.size % strideBytes === 0 ? null : PART_SAMPLE,
    notes:
      sampleRateHz === null
        ? []
        : [
            `A raw file holds no sample rate: ${formatFrequency(sampleRateHz, undefined, 'S/s')} is taken from its name.`,
          ],
  };
}
