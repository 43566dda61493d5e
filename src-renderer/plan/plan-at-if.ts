import { holds, type Plan } from '@shared/plan/plan';
import { toRfHz } from '@shared/setup/frequency-conversion';
import type { ReceivePath } from '@shared/setup/setup';
import { bandAround } from '@shared/spectrum/band-power';

/** True when no carrier lies in the watched band, but some would behind the path's LO: a plan made before the LO was known. */
export function isPlannedAtIf({ carriers }: Plan, path: ReceivePath): boolean {
  const watched = bandAround(path.view.centerHz, path.view.spanHz);
  return (
    !carriers.some(({ centerHz }) => holds(watched, centerHz)) &&
    carriers.some(({ centerHz }) => holds(watched, toRfHz(path, centerHz)))
  );
}

export function convertToRf({ carriers, transponders, channels, tones }: Plan, path: ReceivePath): void {
  for (const each of [...carriers, ...transponders, ...channels, ...tones])
    each.centerHz = toRfHz(path, each.centerHz);
}
