import type { JobState, LinkState } from '@shared/api/state';
import { formatDuration, formatQuantity } from '@shared/units/format';
import type { Tone } from '../ui/tone';

export interface LinkSummary {
  tone: Tone;
  text: string;
  sweepAge: string | null;
}

/** All the links in one line: the worst state, and the age of the oldest last sweep. */
export function summariseLinks(all: LinkState[], jobs: JobState[]): LinkSummary {
  const links = all.filter((link) => link.status !== 'off');
  const ages = links.flatMap((link) => link.sweepAgeMs ?? []);
  const ageMs = Math.max(...ages);
  const sweepAge =
    ages.length === 0 ? null : ageMs < 10_000 ? formatQuantity(ageMs / 1000, 1, 's') : formatDuration(ageMs);
  const lost = links.filter((link) => link.status === 'lost').length;
  const summary = (tone: Tone, text: string): LinkSummary => ({ tone, text, sweepAge });

  if (links.length === 0) return summary('idle', 'No analyzer');
  if (lost > 0)
    return summary('critical', links.length === 1 ? 'Link lost' : `${lost} of ${links.length} links lost`);
  if (links.some((link) => link.status === 'connecting')) return summary('idle', 'Connecting…');
  if (jobs.some((job) => job.kind !== 'look' && job.stale && !job.paused && job.sweepAgeMs !== null))
    return summary('warning', 'Stale data');
  if (jobs.some((job) => job.kind !== 'look' && job.overloaded)) return summary('warning', 'Overloaded');
  if (links.some((link) => link.pausedFor !== null)) return summary('warning', 'Monitoring paused');
  return summary('good', links.length === 1 ? 'Connected' : `${links.length} connected`);
}
