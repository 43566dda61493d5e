import type { Alarm, Condition } from '../alarms/alarm';
import type { BandReport } from '../plan/band-report';
import type { SignalPath } from '../setup/setup';
import type { SavedTrace } from '../spectrum/saved-trace';
import type { JobState } from './state';

export interface StillJob {
  job: JobState;
  trace: SavedTrace | null;
  report: BandReport | null;
  /** The limits that this one trace breaks. */
  faults: Pick<Condition, 'key' | 'kind'>[];
}

/** A moment that is not the present, in the form that the ordinary screens show. */
export interface Still {
  timeMs: number | null;
  simulated: boolean;
  /** The imported archive that it comes from. */
  archiveId?: number | null;
  paths: SignalPath[];
  jobs: StillJob[];
  alarms: Alarm[];
}
