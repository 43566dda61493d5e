import { LISTED_LINE_UPS, type LineUpCommandResults } from '@shared/api/line-up-commands';
import type { Application } from '../application';
import { LineUps } from '../history/tables/line-ups';
import { observeStep } from '../line-up/observe-step';
import type { PdfInput } from '../line-up/pdf-worker';
import { LineUpRecorder } from '../line-up/recorder';
import { suggestBooking } from '../line-up/suggest-booking';
import { runWorker } from '../workers/run-worker';
import { WorkQueue } from '../workers/work-queue';
import type { CommandHandlers } from './handlers';

const pdfs = new WorkQueue(4, 'Other PDFs are being made. Try again in a moment.');

export function lineUpHandlers(app: Application): Pick<CommandHandlers, keyof LineUpCommandResults> {
  // Made for each call, since another station may have been opened.
  const stored = (): LineUps => new LineUps(app.station.history.db);
  const recorder = (): LineUpRecorder => new LineUpRecorder(app);
  return {
    'lineUp.status': ({ pathId }) => {
      const lineUp = stored().openOn(pathId);
      return lineUp?.openStep
        ? { lineUp, live: observeStep(app, lineUp, lineUp.openStep, 'show').finding }
        : null;
    },
    'lineUp.list': ({ offset }) => ({
      lineUps: stored().newest(LISTED_LINE_UPS, offset),
      total: stored().count,
    }),
    'lineUp.suggestBooking': ({ pathId }) =>
      suggestBooking(app.station, pathId, stored().latestOn(pathId)?.booking, app.clock.nowMs()),
    'lineUp.start': ({ pathId, booking }) => recorder().start(pathId, booking),
    'lineUp.amend': ({ booking, ...basis }) => recorder().amend(basis, booking),
    'lineUp.done': ({ acceptFailure, ...basis }) => recorder().done(basis, acceptFailure),
    'lineUp.skip': (basis) => recorder().skip(basis),
    'lineUp.goTo': ({ step, ...basis }) => recorder().goTo(basis, step),
    'lineUp.note': ({ id, step, note }) => recorder().note(id, step, note),
    'lineUp.abandon': ({ id }) => recorder().abandon(id),
    'lineUp.delete': ({ id }) => recorder().delete(id),
    'lineUp.pdf': ({ id }) => {
      const input: PdfInput = { lineUp: stored().get(id), spectra: stored().spectraOf(id) };
      return pdfs.run(() => runWorker(import('../line-up/pdf-worker?modulePath'), input));
    },
  };
}
