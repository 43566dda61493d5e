import type { LineUp, Spectra } from '@shared/line-up/line-up';
import { serveWork } from '../workers/serve-work';
import { lineUpPdf } from './line-up-pdf';

export interface PdfInput {
  lineUp: LineUp;
  spectra: Spectra;
}

serveWork(async ({ lineUp, spectra }: PdfInput) => {
  const { fileName, bytes } = await lineUpPdf(lineUp, spectra);
  return { fileName, base64: bytes.toString('base64') };
});
