import type { Alarm } from '../alarms/alarm';
import type { TrackedBeacon } from '../beacon/beacon-tracker';
import type { AntennaState } from '../antenna/antenna-state';
import type { ClearSky } from '../beacon/clear-sky';
import type { FadeAssessment } from '../fade/assessment';
import type { UplinkAdvice } from '../fade/uplink-advice';
import type { DishState } from '../instruments/dish';
import type { ScenarioName } from '../instruments/scenarios';
import type { AnalyzerCapabilities, AnalyzerIdentity } from '../instruments/sweep-settings';
import type { MeterResult } from '../meter/meter';
import type { View } from '../setup/setup';
import type { LevelUnit } from '../spectrum/trace';
import type { TransmitResult } from '../transmit/result';

/** The demo and the user's own station keep separate set-ups and histories. */
export const STATION_KINDS = ['demo', 'own'] as const;
export type StationKind = (typeof STATION_KINDS)[number];

export interface LinkState {
  instrumentId: string;
  name: string;
  status: 'connecting' | 'connected' | 'lost' | 'off';
  /** Why the link is down. */
  problem: string | null;
  identity: AnalyzerIdentity | null;
  capabilities: AnalyzerCapabilities | null;
  warnings: string[];
  /** The work that has the analyzer's whole attention, while monitoring waits. */
  pausedFor: string | null;
  sweeps: number;
  sweepAgeMs: number | null;
}

export interface BeaconResult extends TrackedBeacon {
  kind: 'beacon';
  offsetHz: number | null;
  clearSky: ClearSky | null;
  /** What has changed since the reference was set. While any has, no attenuation is given. */
  changedSinceClearSky: string[];
  /** The analyzer's settings that have changed. While any has, N0 is not compared with the reference. */
  analyzerChanges: string[];
  /** The beacon's fall. */
  attenuationDb: number | null;
  noiseRiseDb: number | null;
  fade: FadeAssessment | null;
  advice: UplinkAdvice | null;
}

export type JobResult = BeaconResult | TransmitResult | MeterResult;

export type JobKind = 'wide' | 'beacon' | 'transmit' | 'look' | 'meter';

export function jobIdOf(pathId: string, kind: JobKind): string {
  return `${pathId}/${kind}`;
}

/** One of the things that an analyzer sweeps in turn. */
export interface JobState {
  id: string;
  kind: JobKind;
  pathId: string;
  name: string;
  /** What is asked of the analyzer, in RF. */
  view: View;
  /** What the analyzer says it uses, in RF; null until it has swept. */
  applied: View | null;
  /** How many of the analyzer's sweeps make one trace. */
  segments: number;
  sweepAgeMs: number | null;
  sweepsPerSecond: number | null;
  /** The result and the traces are too old to be shown as the present. */
  stale: boolean;
  /** Its analyzer has been given to other work. */
  paused: boolean;
  overloaded: boolean;
  /** `dB` when the analyzer is uncalibrated. Every level of the job is then on that scale, whatever its name. */
  levelUnit: LevelUnit;
  problem: string | null;
  /** Settings that the analyzer changed, in words. */
  adjustments: string[];
  /** A view of a band has none: its report is too large for the state, and is a topic of its own. */
  result: JobResult | null;
}

export interface StationState {
  kind: StationKind;
  nowMs: number;
  /** Some or all of the data comes from the simulator. */
  simulated: boolean;
  /** Null outside the demo. */
  scenario: ScenarioName | null;
  /** The demo's practice dish; null outside the demo. */
  dish: DishState | null;
  antenna: AntennaState;
  sessionId: string;
  loggingProblem: string | null;
  links: LinkState[];
  jobs: JobState[];
  /** Every alarm that is not closed, worst first. */
  alarms: Alarm[];
}
