import type { JobState } from '@shared/api/state';
import type { Trace } from '@shared/spectrum/trace';
import { formatFrequency, formatQuantity } from '@shared/units/format';
import { useStation } from '../station/station-store';

/** The settings that a trace was really swept with, on one line. */
export function sweepSummary(job: JobState, trace: Trace | undefined): string {
  if (!job.applied || !trace) return '';
  const { rbwHz, vbwHz, referenceLevelDbm, averages } = job.applied;
  const { capabilitiesOf, pathOf, still } = useStation();
  const points = `${trace.levels.length.toLocaleString('en')} points`;
  if (still) return [rbwHz === null ? 'RBW not stated' : `RBW ${formatFrequency(rbwHz)}`, points].join(' · ');
  const can = capabilitiesOf(pathOf(job));
  return [
    `RBW ${formatFrequency(rbwHz)}`,
    ...(can?.hasVbw === false ? [] : [`VBW ${vbwHz === null ? 'off' : formatFrequency(vbwHz)}`]),
    ...(can?.hasReferenceLevel === false ? [] : [`Ref ${formatQuantity(referenceLevelDbm, 0, 'dBm')}`]),
    job.segments > 1 ? `${points} in ${job.segments} segments` : points,
    averages === 1 ? 'not averaged' : `average of ${averages}`,
    ...(job.stale || job.sweepsPerSecond === null
      ? []
      : [formatQuantity(job.sweepsPerSecond, 1, 'sweeps/s')]),
  ].join(' · ');
}
