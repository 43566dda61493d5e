import { parentPort, workerData } from 'node:worker_threads';
import type { LineUp, Spectra } from '@shared/line-up/line-up';
import { lineUpPdf } from './line-up-pdf';

export interface PdfInput {
  lineUp: LineUp;
  spectra: Spectra;
}

const { lineUp, spectra } = workerData as PdfInput;
// A failure ends the worker with an error, which its starter hears of.
void lineUpPdf(lineUp, spectra).then(({ fileName, bytes }) =>
  parentPort!.postMessage({ fileName, base64: bytes.toString('base64') }),
);
