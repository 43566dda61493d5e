import type { UploadCommandResults } from '@shared/api/upload-commands';
import type { Application } from '../application';
import type { CommandHandlers } from './handlers';

export function uploadHandlers(app: Application): Pick<CommandHandlers, keyof UploadCommandResults> {
  return {
    'upload.begin': async ({ purpose, name, bytes }) => ({
      uploadId: await app.uploads.begin(purpose, name, bytes),
    }),
    'upload.append': ({ uploadId, offset, base64 }) =>
      app.uploads.append(uploadId, offset, Buffer.from(base64, 'base64')),
    'upload.cancel': ({ uploadId }) => app.uploads.discard(uploadId),
  };
}
