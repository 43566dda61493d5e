import { UserError } from '../../errors';
import { formatFrequency } from '../../units/format';
import { baseNameOf, extensionOf, type ByteSource } from './byte-source';
import { rawLayout } from './raw';
import { NeedsSampleRate, Truncated, type Layout, type OpenOptions, type Recording } from './recording';
import { isSigmfMeta, sigmfArchiveLayout, sigmfLayout } from './sigmf';
import { storedSamples } from './stored-samples';
import { isTar } from './tar';
import { isWav, wavLayout } from './wav';

export { NeedsFormat, NeedsSampleRate, RAW_FORMATS, Truncated, type RawFormat } from './recording';

const [MIN_RATE_HZ, MAX_RATE_HZ] = [1e-3, 1e12];

function layoutOf(files: ByteSource[], options: OpenOptions): Layout {
  const [file, metaFiles] = [files[0], files.filter(isSigmfMeta)];
  if (!file || metaFiles.length > 1 || files.length > metaFiles.length + 1) {
    throw new UserError('Choose one recording: a single file, or the two files of a SigMF pair.');
  }
  if (files.some(({ size }) => size === 0)) throw new UserError('The file is empty.');
  if (metaFiles[0]) return sigmfLayout(metaFiles[0], files, options);
  if (isWav(file)) return wavLayout(file);
  const extension = extensionOf(file.name);
  if (isTar(file) || extension === 'sigmf') return sigmfArchiveLayout(file, options);
  if (extension === 'sigmf-data' && !options.format) {
    const metaName = baseNameOf(file.name).replace(/data$/i, 'meta');
    throw new UserError(
      `The format and sample rate are in ${metaName}, which is missing. SigMF needs both files.`,
    );
  }
  if (extension === 'wav' && !options.format) {
    throw new UserError('The file has no WAV header: it is truncated, damaged or not a WAV recording.');
  }
  return rawLayout(file, options);
}

/** Opens one file, or the two of a SigMF pair. Only headers and a few probes are read. */
export function openRecording(files: ByteSource[], options: OpenOptions = {}): Recording {
  const layout = layoutOf(files, options);
  const { format, notes, truncation, checksum } = layout;
  if (truncation) {
    const message = `The file is truncated: ${truncation}.`;
    if (layout.count === 0) throw new UserError(message);
    if (!options.allowTruncated) throw new Truncated(message);
    notes.push(message);
  }
  if (layout.count === 0) throw new UserError('The recording is empty: it holds no samples.');

  const sampleRateHz = options.sampleRateHz ?? layout.sampleRateHz;
  if (sampleRateHz === null)
    throw new NeedsSampleRate(`The file (${format}) does not state its sample rate.`);
  if (!(sampleRateHz >= MIN_RATE_HZ && sampleRateHz <= MAX_RATE_HZ)) {
    throw new NeedsSampleRate(`A sample rate of ${sampleRateHz} Hz is not plausible.`);
  }
  if (layout.sampleRateHz !== null && layout.sampleRateHz !== sampleRateHz) {
    notes.push(
      `The file states a sample rate of ${formatFrequency(layout.sampleRateHz, undefined, 'S/s')}; ${formatFrequency(sampleRateHz, undefined, 'S/s')} is used.`,
    );
  }
  return { samples: storedSamples(layout, sampleRateHz), format, notes, checksum };
}
