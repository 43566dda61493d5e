import type { Clock } from '@shared/time/clock';
import { LinkError } from '../analyzer';

interface TransportListener {
  onData(chunk: Buffer): void;
  /** May be called more than once, and after `close`. */
  onLost(error: LinkError): void;
}

/** An open byte pipe to an instrument. It knows nothing of any protocol. */
export interface Transport {
  /** The address or port, for messages. */
  readonly name: string;
  /** Call once, before awaiting anything else, or a loss may go unreported. */
  listen(listener: TransportListener): void;
  /** Resolves once the system has the bytes. It never rejects: failures go to `onLost`. */
  write(data: string | Uint8Array): Promise<void>;
  /** Never rejects. */
  close(): Promise<void>;
}

export interface OpenOptions {
  clock: Clock;
  signal?: AbortSignal;
}

export function cancelledError(name: string): LinkError {
  return new LinkError(`The connection to ${name} was cancelled.`);
}
