import { UserError } from '../../errors';
import type { SampleGap } from '../samples';
import { baseNameOf, extensionOf, type ByteSource } from './byte-source';
import { parseDatatype, sampleBytes } from './datatypes';
import { PART_SAMPLE, type Layout, type OpenOptions } from './recording';
import { lostBetween, readSigmfMeta, timeOf } from './sigmf-meta';
import { readTar } from './tar';

/** macOS puts a `._` twin of every file into an archive. */
export function isSigmfMeta({ name }: ByteSource): boolean {
  return extensionOf(name) === 'sigmf-meta' && !baseNameOf(name).startsWith('._');
}

/** The name, without a folder, of the file that holds the samples. */
export function sigmfDataName(metaFile: ByteSource): string {
  const { global } = readSigmfMeta(metaFile);
  if (global['core:metadata_only'])
    throw new UserError('The SigMF recording is metadata only: it has no samples.');
  return baseNameOf(
    global['core:dataset'] ?? metaFile.name.replace(/meta$/i, (end) => (end === 'META' ? 'DATA' : 'data')),
  );
}

export function sigmfLayout(metaFile: ByteSource, files: ByteSource[], options: OpenOptions): Layout {
  const dataName = sigmfDataName(metaFile);
  const source = files.find(({ name }) => baseNameOf(name).toLowerCase() === dataName.toLowerCase());
  if (!source)
    throw new UserError(`The samples are in ${dataName}, which is missing. SigMF needs both files.`);
  const { global, captures, annotations } = readSigmfMeta(metaFile);
  const type = parseDatatype(global['core:datatype']);
  if (!type) throw new UserError(`“${global['core:datatype'].slice(0, 40)}” is not a SigMF data type.`);
  const channels = global['core:num_channels'];
  const strideBytes = sampleBytes(type) * channels;
  const sampleRateHz = global['core:sample_rate'] || null;

  captures.sort((a, b) => a['core:sample_start'] - b['core:sample_start']);
  // Writers differ on whether their indices count from `core:offset`.
  const origin = Math.min(global['core:offset'], captures[0]?.['core:sample_start'] ?? Infinity);
  const extents = [{ from: 0, offset: 0 }];
  const gaps: SampleGap[] = [];
  let [headerBytes, bytes] = [0, Math.max(0, source.size - global['core:trailing_bytes'])];
  let needed = annotations.reduce(
    (end, each) => Math.max(end, each['core:sample_start'] + each['core:sample_count'] - origin),
    0,
  );
  for (const [index, capture] of captures.entries()) {
    const from = capture['core:sample_start'] - origin;
    const offset = from * strideBytes + headerBytes + capture['core:header_bytes'];
    needed = Math.max(needed, from);
    if (offset >= bytes) {
      bytes = Math.min(bytes, from * strideBytes + headerBytes);
      break;
    }
    headerBytes += capture['core:header_bytes'];
    if (capture['core:header_bytes'] > 0) extents.push({ from, offset });
    if (index === 0 || from === 0 || from === gaps.at(-1)?.at) continue;
    const lostSamples = lostBetween(captures[index - 1]!, capture, options.sampleRateHz ?? sampleRateHz);
    if (lostSamples !== 0) gaps.push({ at: from, lostSamples });
  }
  const count = Math.floor((bytes - headerBytes) / strideBytes);

  const notes: string[] = [];
  if (channels > 1) notes.push(`The recording has ${channels} channels. The first is read.`);
  if (new Set(captures.flatMap((capture) => capture['core:frequency'] ?? [])).size > 1) {
    notes.push('The receiver was retuned during the recording. The first centre frequency is shown.');
  }
  const start = timeOf(captures[0]);
  const partSample = (bytes - headerBytes) % strideBytes === 0 ? null : PART_SAMPLE;
  return {
    format: `SigMF ${global['core:datatype'].trim()}`,
    source,
    type,
    strideBytes,
    extents,
    count,
    sampleRateHz,
    facts: {
      centerHz: captures[0]?.['core:frequency'] ?? null,
      startMs: start && start.wholeMs + 1000 * start.fractionS,
      gaps: gaps.filter(({ at }) => at < count),
      unit: global['clearsky:unit'],
      simulated: global['clearsky:simulated'],
    },
    truncation:
      needed > count ? `its metadata describes ${needed} samples, and it holds ${count}` : partSample,
    notes,
    checksum: global['core:sha512'] ? { sha512: global['core:sha512'].toLowerCase(), source } : undefined,
  };
}

export function sigmfArchiveLayout(archive: ByteSource, options: OpenOptions): Layout {
  const { files, isCut } = readTar(archive);
  const metaFiles = files.filter(isSigmfMeta);
  if (!metaFiles[0] || files.length < 2) {
    throw new UserError('The archive holds no whole SigMF recording: it is truncated, or of another kind.');
  }
  const layout = sigmfLayout(metaFiles[0], files, options);
  if (metaFiles.length > 1) {
    layout.notes.push(`The archive holds ${metaFiles.length} recordings. ${metaFiles[0].name} is read.`);
  }
  return isCut ? { ...layout, truncation: 'the archive ends in the middle of a file' } : layout;
}
