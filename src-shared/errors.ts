/** A fault that the user can mend. Its message is one plain line that names the cause. */
export class UserError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The words for the system's error code, such as ENOENT, or else the error's own message. */
export function explainCode(error: unknown, wordsByCode: Record<string, string>): string {
  return (error instanceof Error && 'code' in error && wordsByCode[String(error.code)]) || messageOf(error);
}

export const CHANGED_ELSEWHERE =
  'This was changed elsewhere while you were editing. Discard your changes and try again.';
