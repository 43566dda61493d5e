import type { TraceFileCommandResults } from '@shared/api/trace-file-commands';
import type { Application } from '../application';
import { stillOfFile } from '../stills/file-still';
import type { CommandHandlers } from './handlers';

export function traceFileHandlers(app: Application): Pick<CommandHandlers, keyof TraceFileCommandResults> {
  return {
    'traceFile.open': async ({ uploadId }) =>
      app.traceFiles.open(uploadId, await app.uploads.take(uploadId, 'trace')),
    'traceFile.show': ({ id, ...view }) => {
      const { setup, plans } = app.station;
      return stillOfFile(app.traceFiles.find(id), view, setup.value.paths, plans.value);
    },
  };
}
