import type { TrendCommandResults } from '@shared/api/trend-commands';
import type { Application } from '../application';
import { trend } from '../monitoring/trend-query';
import type { CommandHandlers } from './handlers';

export function trendHandlers(app: Application): Pick<CommandHandlers, keyof TrendCommandResults> {
  return { 'history.trend': (query) => trend(app.station, query, app.clock.nowMs()) };
}
