import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '@shared/errors';
import type { AnalyzedLevelLog, LevelLogOptions } from '@shared/level-log/level-log';
import { decodeText } from '../text-file';
import { unpackUpload } from '../uploads';
import { analyzeLevelLog } from './read';

export interface WorkerInput {
  packed: Uint8Array;
  options: LevelLogOptions;
}

export type WorkerMessage = { share: number } | { problem: string } | AnalyzedLevelLog;

const post = (message: WorkerMessage, moved: ArrayBuffer[] = []): void =>
  parentPort!.postMessage(message, moved);

async function work({ packed, options }: WorkerInput): Promise<void> {
  const text = decodeText(await unpackUpload(packed, 'level-log'));
  const log = analyzeLevelLog(text, options, (share) => post({ share }));
  const { timesMs, levelsDb, baselineDb, attenuationDb } = log.curves;
  post(
    log,
    [timesMs, levelsDb, baselineDb, attenuationDb].map(({ buffer }) => buffer as ArrayBuffer),
  );
}

work(workerData as WorkerInput).catch((error: unknown) => post({ problem: messageOf(error) }));
