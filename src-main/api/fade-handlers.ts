import { MAX_LISTED_FADES, type FadeCommandResults } from '@shared/api/fade-commands';
import type { Application } from '../application';
import { fadeEventsIn } from '../history/tables/fade-events';
import { beaconOf, learnClearSky, setClearSky } from '../monitoring/fade/clear-sky-commands';
import type { CommandHandlers } from './handlers';

export function fadeHandlers(app: Application): Pick<CommandHandlers, keyof FadeCommandResults> {
  return {
    'beacon.setClearSky': ({ pathId, levels }) => setClearSky(app.station, pathId, app.clock.nowMs(), levels),
    'beacon.pickClearSky': ({ pathId, ...stretch }) =>
      beaconOf(app.station, pathId).window.keeper.pick(stretch, app.clock.nowMs()),
    'beacon.learnClearSky': ({ pathId, from }) => learnClearSky(app.station, pathId, from, app.clock.nowMs()),
    'fade.saveSettings': ({ pathId, value, ...basis }) => {
      const { fadeSettings } = app.station;
      fadeSettings.save({ ...basis, value: { ...fadeSettings.value, [app.station.path(pathId).id]: value } });
    },
    'fade.events': ({ pathId, past, ...period }) => {
      const simulated =
        past?.simulated ?? (app.station.kind === 'demo' || beaconOf(app.station, pathId).job.simulated);
      return fadeEventsIn(
        app.historyOf(past?.archiveId ?? null),
        pathId,
        simulated,
        period,
        MAX_LISTED_FADES,
      );
    },
  };
}
