import { UserError } from '@shared/errors';
import type {
  AnalyzerCapabilities,
  AnalyzerIdentity,
  AppliedSettings,
  SweepRequest,
} from '@shared/instruments/sweep-settings';
import type { Trace } from '@shared/spectrum/trace';
import type { Clock } from '@shared/time/clock';
import type { IqSource } from './iq-source';
import type { TrafficLog } from './traffic-log';
import type { Transport } from './transports/transport';

export interface Sweep {
  /** Swept wholly after the request was applied, and never handed out twice. */
  trace: Trace;
  applied: AppliedSettings;
  /** Each setting that the analyzer changed, in words for the user. */
  adjustments: string[];
  /** How many sweeps it was joined from, when more than one. */
  segments?: number;
}

/** The most that one sweep can cover at a resolution. */
export interface SegmentShape {
  /** The RBW that the analyzer will really use. */
  rbwHz: number;
  stepHz: number;
  points: number;
}

/** One open connection to an analyzer. Calls must not overlap. */
export interface Analyzer {
  readonly identity: AnalyzerIdentity;
  readonly capabilities: AnalyzerCapabilities;
  /** What went wrong while connecting without being fatal, such as a refused start-up command. */
  readonly warnings: string[];
  /** Missing when the protocol has no way to give samples. */
  readonly iq?: IqSource;
  sweep(request: SweepRequest): Promise<Sweep>;
  /** Null when one sweep can meet the request. Otherwise it is met by sweeps of this shape, side by side. */
  segmentFor?(request: SweepRequest): SegmentShape | null;
  /** Gives the front panel back and closes the link. Quick, safe to repeat, and never rejects. */
  close(): Promise<void>;
}

/** Further connections to the analyzer's own host, and to no other. */
export interface SidePorts {
  controlPort: number;
  open(port: number): Promise<Transport>;
}

export interface ConnectOptions {
  clock: Clock;
  /** The user's own commands, sent on every connection. */
  startupCommands: string[];
  /** Aborting makes a pending connect or sweep reject promptly with a LinkError. */
  signal?: AbortSignal;
  traffic?: TrafficLog;
  /** Given to a driver whose link is a network connection. */
  sidePorts?: SidePorts;
}

export type ConnectAnalyzer = (url: string, options: ConnectOptions) => Promise<Analyzer>;

/** The link is dead or out of step. Close the analyzer and connect again. */
export class LinkError extends UserError {}

/** The analyzer turned this request down, but the link is sound and other requests may work. */
export class RefusalError extends UserError {}

export function garbledError(detail: string): LinkError {
  return new LinkError(`The analyzer's reply is garbled: ${detail}.`);
}
