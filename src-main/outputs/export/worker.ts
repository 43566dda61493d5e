import { describeFileError } from '../../files/file-errors';
import { serveWork } from '../../workers/serve-work';
import { writeExport, type ExportInput } from './write-export';

// An error's code does not cross to the other thread, so its cause is put into words here.
serveWork((input: ExportInput, onProgress) =>
  writeExport(input, onProgress).catch((error: unknown) => {
    throw new Error(`The export failed. ${describeFileError(error)}`);
  }),
);
