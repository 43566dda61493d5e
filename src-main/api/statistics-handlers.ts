import type { StatisticsCommandResults } from '@shared/api/statistics-commands';
import type { Application } from '../application';
import type { CommandHandlers } from './handlers';

export function statisticsHandlers(app: Application): Pick<CommandHandlers, keyof StatisticsCommandResults> {
  return {};
}
