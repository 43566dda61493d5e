import type { FadeCommandResults } from '@shared/api/fade-commands';
import type { Application } from '../application';
import { setClearSky } from '../monitoring/station-commands';
import type { CommandHandlers } from './handlers';

export function fadeHandlers(app: Application): Pick<CommandHandlers, keyof FadeCommandResults> {
  return { 'beacon.setClearSky': ({ pathId }) => setClearSky(app.station, pathId, app.clock.nowMs()) };
}
