import { SAMPLES_PER_FETCH } from '@shared/api/scope-commands';
import type { CommandInput } from '@shared/api/commands';
import { useStation } from '../station/station-store';

/** `onShare` may throw, to end the fetching. */
export async function fetchCapture(
  source: CommandInput<'scope.samples'>['source'],
  count: number,
  onShare: (share: number) => void,
): Promise<Int16Array> {
  const data = new Int16Array(2 * count);
  const bytes = new Uint8Array(data.buffer);
  for (let from = 0; from < count; from += SAMPLES_PER_FETCH) {
    const text = atob(await useStation().call('scope.samples', { source, from }));
    if (text.length !== 4 * Math.min(SAMPLES_PER_FETCH, count - from))
      throw new Error('The capture is cut short: the station holds fewer samples than it lists.');
    for (let at = 0; at < text.length; at++) bytes[4 * from + at] = text.charCodeAt(at);
    onShare(Math.min(1, (from + SAMPLES_PER_FETCH) / count));
  }
  return data;
}
