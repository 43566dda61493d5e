import { SAMPLES_PER_FETCH, type ScopeCommandResults } from '@shared/api/scope-commands';
import type { Application } from '../application';
import {
  BYTES_PER_SAMPLE,
  keepCapture,
  keptCaptures,
  keptSamples,
  removeCapture,
} from '../history/tables/captures';
import type { CommandHandlers } from './handlers';

export function scopeHandlers(app: Application): Pick<CommandHandlers, keyof ScopeCommandResults> {
  const heldBytes = (captureId: string): Buffer =>
    Buffer.from(app.station.scope.get(captureId).values.buffer);
  return {
    'scope.offer': ({ pathId }) => app.station.scope.offer(pathId),
    'scope.capture': ({ pathId, ...request }) => app.station.scope.capture(pathId, request),
    'scope.cancel': ({ toResume }) => app.station.scope.cancel(toResume),
    'scope.samples': ({ source, from }) => {
      const bytes =
        'keptId' in source
          ? keptSamples(app.historyOf(source.archiveId), source.keptId, from, SAMPLES_PER_FETCH)
          : heldBytes(source.captureId).subarray(
              from * BYTES_PER_SAMPLE,
              (from + SAMPLES_PER_FETCH) * BYTES_PER_SAMPLE,
            );
      return bytes.toString('base64');
    },
    'scope.keep': ({ captureId, note }) => {
      const { scope, history } = app.station;
      const { facts } = scope.get(captureId);
      keepCapture(history.db, { uuid: captureId, note, facts, samples: heldBytes(captureId) });
    },
    'scope.kept': ({ archiveId, fromMs, toMs }) => keptCaptures(app.historyOf(archiveId), fromMs, toMs),
    'scope.remove': ({ keptId }) => removeCapture(app.station.history.db, keptId),
  };
}
