import { z } from 'zod';
import { MAX_LEVEL_LOG_BYTES } from '../level-log/level-log';

/** The largest file for each purpose, before it is packed. */
export const UPLOAD_LIMITS_BYTES = {
  'level-log': MAX_LEVEL_LOG_BYTES,
  trace: 50e6,
  archive: 4000e6,
  setup: 5e6,
};
export type UploadPurpose = keyof typeof UPLOAD_LIMITS_BYTES;

export const UPLOAD_CHUNK_BYTES = 192 * 1024;
export const uploadIdField = z.uuid();

/** A file travels as one gzip stream, in chunks. The command that uses it then names it by its id. */
export const UPLOAD_COMMAND_INPUTS = {
  'upload.begin': z.object({
    purpose: z.enum(Object.keys(UPLOAD_LIMITS_BYTES) as UploadPurpose[]),
    name: z.string().min(1).max(255),
    bytes: z.int().min(0),
  }),
  'upload.append': z.object({
    uploadId: uploadIdField,
    offset: z.int().min(0),
    base64: z.base64().max((4 * UPLOAD_CHUNK_BYTES) / 3),
  }),
  'upload.cancel': z.object({ uploadId: uploadIdField }),
};

export const UPLOAD_COMMAND_LEVELS = {
  'upload.begin': 'operator',
  'upload.append': 'operator',
  'upload.cancel': 'operator',
} as const;

export interface UploadCommandResults {
  'upload.begin': { uploadId: string };
  'upload.append': void;
  'upload.cancel': void;
}
