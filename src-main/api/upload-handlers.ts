import type { UploadCommandResults } from '@shared/api/upload-commands';
import type { Application } from '../application';
import type { CommandHandlers } from './handlers';

export function uploadHandlers(app: Application): Pick<CommandHandlers, keyof UploadCommandResults> {
  return {};
}
