import type { LevelLogCommandResults } from '@shared/api/level-log-commands';
import type { Application } from '../application';
import type { CommandHandlers } from './handlers';

export function levelLogHandlers(app: Application): Pick<CommandHandlers, keyof LevelLogCommandResults> {
  return {};
}
