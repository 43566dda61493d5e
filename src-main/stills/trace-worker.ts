import { readTraceFile } from '../files/traces/read';
import { unpackUpload } from '../files/uploads';
import { serveWork } from '../workers/serve-work';

serveWork(async (packed: Uint8Array) => readTraceFile(await unpackUpload(packed, 'trace')));
