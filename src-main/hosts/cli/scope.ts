import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findBursts } from '@shared/scope/bursts/find-bursts';
import { recoverRecording } from '@shared/scope/bursts/recover-recording';
import { bytesAt, extensionOf, type ByteSource } from '@shared/scope/files/byte-source';
import {
  NeedsFormat,
  NeedsSampleRate,
  openRecording,
  RAW_FORMATS,
  Truncated,
} from '@shared/scope/files/open-recording';
import type { OpenOptions, Recording } from '@shared/scope/files/recording';
import { isSigmfMeta, sigmfDataName } from '@shared/scope/files/sigmf';
import { describeFileError } from '../../files/file-errors';
import { OpenFiles } from '../../files/open-files';
import { scopeJson, scopeText, type ScopeReport } from './scope-report';
import { complain, EXIT } from './terminal';

const HASHED_BYTES = 2 ** 20;

export interface ScopeOptions extends Omit<OpenOptions, 'sampleRateHz'> {
  sampleRate?: number;
  json?: boolean;
}

/** The file, with the other of its SigMF pair if that is there. A pair may also be named without an extension. */
function sourcesOf(path: string, files: OpenFiles): ByteSource[] {
  const isData = extensionOf(path) === 'sigmf-data';
  const metaPath = isData
    ? path.slice(0, -4) + (path.endsWith('DATA') ? 'META' : 'meta')
    : `${path}.sigmf-meta`;
  if (isData && existsSync(metaPath)) return [files.open(metaPath), files.open(path)];
  const first = files.open(!existsSync(path) && existsSync(metaPath) ? metaPath : path);
  if (!isSigmfMeta(first) || first.size === 0) return [first];
  const dataPath = join(dirname(path), sigmfDataName(first));
  return existsSync(dataPath) ? [first, files.open(dataPath)] : [first];
}

function checksumNotes({ checksum }: Recording): string[] {
  if (!checksum) return [];
  const hash = createHash('sha512');
  for (let at = 0; at < checksum.source.size; at += HASHED_BYTES)
    hash.update(bytesAt(checksum.source, at, HASHED_BYTES));
  return hash.digest('hex') === checksum.sha512
    ? []
    : ['The samples do not match the checksum in the metadata: the file is truncated or was changed.'];
}

function analyze(
  file: string,
  files: OpenFiles,
  { sampleRate, format, allowTruncated }: ScopeOptions,
): ScopeReport {
  const recording = openRecording(sourcesOf(file, files), {
    sampleRateHz: sampleRate,
    format,
    allowTruncated,
  });
  const { samples } = recording;
  const findings = findBursts(samples);
  const recovery = recoverRecording(samples, findings.bursts);
  const notes = [...recording.notes, ...checksumNotes(recording), ...findings.notes, ...recovery.notes];
  return { file, format: recording.format, samples, findings, recovery, notes };
}

function remedyFor(error: unknown): string {
  if (error instanceof NeedsSampleRate)
    return ' Give the sample rate with --sample-rate, such as --sample-rate 2.4M.';
  if (error instanceof NeedsFormat)
    return ` If it is raw I/Q, give --format (${RAW_FORMATS.join(', ')}) and --sample-rate.`;
  return error instanceof Truncated ? ' --allow-truncated reads what is left.' : '';
}

export function scope(paths: string[], options: ScopeOptions): void {
  for (const path of paths) {
    const files = new OpenFiles();
    try {
      console.log((options.json ? scopeJson : scopeText)(analyze(path, files, options)));
    } catch (error) {
      complain(`${path}: ${describeFileError(error)}${remedyFor(error)}`);
      process.exitCode = EXIT.badInput;
    } finally {
      files.close();
    }
  }
}
