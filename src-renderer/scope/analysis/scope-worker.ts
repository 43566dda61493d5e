import { messageOf } from '@shared/errors';
import { findBursts } from '@shared/scope/bursts/find-bursts';
import { captureSamples } from '@shared/scope/files/capture-samples';
import { NeedsFormat, NeedsSampleRate, Truncated } from '@shared/scope/files/open-recording';
import { csvOf } from '@shared/scope/files/write-csv';
import { sigmfOf } from '@shared/scope/files/write-sigmf';
import { recoverSymbols } from '@shared/scope/recovery/recover-symbols';
import type { SampleFacts, Samples } from '@shared/scope/samples';
import { EnvelopeReader, summarise } from '@shared/scope/views/envelope';
import { extentOf } from '@shared/scope/views/extent';
import { rawPoints } from '@shared/scope/views/raw-points';
import { selectionSpectrum } from '@shared/scope/views/selection-spectrum';
import { Timeline } from '@shared/scope/views/timeline';
import { promptCollector } from './collector';
import { openFiles } from './open-files';
import type { ExportRequest, FromWorker, Missing, Questions, Source, ToWorker } from './questions';

type Opened = Pick<ReturnType<typeof openFiles>, 'samples' | 'format' | 'notes'>;

const OVERVIEW_POINTS = 1000;
const PROGRESS_STEP = 0.01;

let source: Source;
let opened: Opened | undefined;
let envelopes: EnvelopeReader | undefined;
let reportedShare = 0;

const send = (message: FromWorker): void => postMessage(message);

function report(share: number): void {
  if (Math.abs(share - reportedShare) >= PROGRESS_STEP) send({ share: (reportedShare = share) });
}

function recording(): Opened {
  return (opened ??=
    'files' in source
      ? openFiles(source.files, source.options)
      : { samples: captureSamples(source.facts, source.data), format: 'Capture', notes: source.facts.notes });
}

const samples = (): Samples => recording().samples;
const envelopeReader = (): EnvelopeReader =>
  (envelopes ??= new EnvelopeReader(
    samples(),
    ('files' in source && source.summary) || summarise(samples(), report),
  ));

function facts(): SampleFacts {
  const { sampleRateHz, count, centerHz, unit, isReal, gaps, startMs, simulated } = samples();
  return { sampleRateHz, count, centerHz, unit, isReal, gaps, startMs, simulated };
}

function file({ format, range, description, bursts }: ExportRequest): Blob {
  function read(from: number, count: number, spare?: Float32Array): Float32Array {
    report((from - range.from) / (range.to - range.from));
    return samples().read(from, count, spare);
  }
  const watched = { ...facts(), read };
  const pieces =
    format === 'csv' ? csvOf(watched, range) : sigmfOf(watched, range, { description, bursts }).archive;
  // A blob for each piece hands it over to the browser, which can keep it on disk.
  return new Blob(Array.from<string | Uint8Array, Blob>(pieces, (piece) => new Blob([piece as BlobPart])));
}

const questions: Questions = {
  overview() {
    const { format, notes } = recording();
    const whole = envelopeReader().read(new Timeline(samples()).whole, OVERVIEW_POINTS);
    return { facts: facts(), format, notes, extent: extentOf(whole) };
  },
  summary: () => envelopeReader().summary,
  envelope: (span, points) => envelopeReader().read(span, points),
  valuesAt: (indices) => indices.map((index) => [...samples().read(index, 1)]),
  spectrum: (range) => selectionSpectrum(samples(), range),
  bursts: () => findBursts(samples(), report),
  rawPoints: (range) => rawPoints(samples(), range),
  recovery: (range, hints) => recoverSymbols(samples(), range, hints, promptCollector),
  file,
};

function missingFor(error: unknown): Missing | null {
  if (error instanceof Truncated) return 'end';
  if (error instanceof NeedsFormat) return 'format';
  return error instanceof NeedsSampleRate ? 'sampleRate' : null;
}

onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  if ('source' in data) return void (source = data.source);
  try {
    send({ answer: (questions[data.question] as (...details: unknown[]) => unknown)(...data.details) });
  } catch (error) {
    send({ failure: messageOf(error), missing: missingFor(error) });
  }
};
