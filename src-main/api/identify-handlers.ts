import type { IdentifyCommandResults } from '@shared/api/identify-commands';
import { toSavedTrace } from '@shared/spectrum/saved-trace';
import type { Application } from '../application';
import { identifySatellite, libraryFor, saveSpectrum } from '../identify/identify-satellite';
import type { CommandHandlers } from './handlers';

export function identifyHandlers(app: Application): Pick<CommandHandlers, keyof IdentifyCommandResults> {
  return {
    'identify.check': ({ pathId }) => identifySatellite(app.station, pathId),
    'identify.trace': ({ pathId, id }) => toSavedTrace(libraryFor(app.station, pathId).trace(id)),
    'identify.save': ({ pathId, ...label }) => saveSpectrum(app.station, pathId, label, app.clock.nowMs()),
    'identify.remove': ({ pathId, id }) => libraryFor(app.station, pathId).remove(id),
  };
}
