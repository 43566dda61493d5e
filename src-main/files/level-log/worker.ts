import type { LevelLogOptions } from '@shared/level-log/level-log';
import { serveWork } from '../../workers/serve-work';
import { decodeText } from '../text-file';
import { unpackUpload } from '../uploads';
import { analyzeLevelLog } from './read';

export interface WorkerInput {
  packed: Uint8Array;
  options: LevelLogOptions;
}

serveWork(
  async ({ packed, options }: WorkerInput, onProgress) =>
    analyzeLevelLog(decodeText(await unpackUpload(packed, 'level-log')), options, onProgress),
  ({ curves: { timesMs, levelsDb, baselineDb, attenuationDb } }) =>
    [timesMs, levelsDb, baselineDb, attenuationDb].map(({ buffer }) => buffer),
);
