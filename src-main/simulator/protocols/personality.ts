import type { Duplex } from 'node:stream';
import type { Clock } from '@shared/time/clock';
import type { SignalSource } from '../analyzer/simulated-analyzer';

export const LOOPBACK = '127.0.0.1';

/** What someone standing at the instrument would find. It outlasts a connection. */
export interface FrontPanel {
  /** Locked, or left with its own sweeping stopped. */
  held: boolean;
}

export interface Bench {
  sky: SignalSource;
  clock: Clock;
  seed: number;
  /** One of the personality's `models`. */
  model: string;
  panel: FrontPanel;
  /** Whether the network now drops packets of an I/Q stream. */
  losesPackets?(): boolean;
}

/** How the simulator speaks one protocol. */
export interface Personality {
  /** The first is the default. */
  models: readonly string[];
  /** Serves one connection, and leaves no timer once the stream has closed. */
  serve(stream: Duplex, bench: Bench): void;
}
