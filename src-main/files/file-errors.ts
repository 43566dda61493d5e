import { explainCode } from '@shared/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'Part of the path is not a folder.',
  EISDIR: 'It is a folder, not a file.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied, or another program has the file open.',
  EBUSY: 'Another program has the file open.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
};

export function describeFileError(error: unknown): string {
  return explainCode(error, CAUSES);
}
