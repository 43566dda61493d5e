import type { TrendCommandResults } from '@shared/api/trend-commands';
import type { Application } from '../application';
import { trends } from '../monitoring/trend-query';
import type { CommandHandlers } from './handlers';

export function trendHandlers(app: Application): Pick<CommandHandlers, keyof TrendCommandResults> {
  return {
    'history.trend': ({ quantity, ...query }) =>
      trends(
        app.station,
        { ...query, quantities: [quantity] },
        app.clock.nowMs(),
        app.historyOf(query.past?.archiveId ?? null),
      )[0]!,
    'history.trends': (query) =>
      trends(app.station, query, app.clock.nowMs(), app.historyOf(query.past?.archiveId ?? null)),
  };
}
