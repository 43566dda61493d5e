import type { Conversion } from '@shared/setup/frequency-conversion';

/** With no LO the frequencies are the analyzer's own, and nothing says whether they are RF or IF. */
export function hasMixer(path: Conversion | undefined): boolean {
  return (path?.loHz ?? 0) > 0;
}

export function frequencyUnit(path: Conversion | undefined, showsIf: boolean): string {
  return hasMixer(path) ? `${showsIf ? 'IF' : 'RF'}, MHz` : 'MHz';
}
