/** A held key or a dragged slider must stay well within a socket's commands. */
const MIN_SPACING_MS = 150;

/** Makes a trigger for `work`, which then runs once at a time, and once more if it was triggered meanwhile. */
export function latestOnly(work: () => Promise<unknown>): () => void {
  let state: 'idle' | 'running' | 'wanted' = 'idle';
  async function run(): Promise<void> {
    state = 'running';
    await Promise.allSettled([work(), new Promise((resolve) => setTimeout(resolve, MIN_SPACING_MS))]);
    if ((state as string) === 'wanted') return run();
    state = 'idle';
  }
  return () => void (state === 'idle' ? run() : (state = 'wanted'));
}
