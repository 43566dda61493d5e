import { connect, type Socket } from 'node:net';
import { formatHostAndPort } from '@shared/instruments/instrument-url';
import { LinkError } from '../analyzer';
import { cancelledError, type OpenOptions, type Transport } from './transport';

const CONNECT_TIMEOUT_MS = 5_000;

export function openTcp(host: string, port: number, { clock, signal }: OpenOptions): Promise<Transport> {
  const name = formatHostAndPort(host, port);
  return new Promise((resolve, reject) => {
    if (signal?.aborted) return reject(cancelledError(name));
    const socket = connect({ host, port, noDelay: true });
    const stopWaiting = (): void => {
      cancelTimeout();
      signal?.removeEventListener('abort', onAbort);
    };
    const fail = (error: LinkError): void => {
      stopWaiting();
      socket.destroy();
      reject(error);
    };
    const onAbort = (): void => fail(cancelledError(name));
    const cancelTimeout = clock.after(CONNECT_TIMEOUT_MS, () => fail(explain(name, 'ETIMEDOUT')));
    signal?.addEventListener('abort', onAbort);
    socket.on('error', (error: NodeJS.ErrnoException) => fail(explain(name, error.code ?? error.message)));
    socket.once('connect', () => {
      stopWaiting();
      resolve(asTransport(socket, name));
    });
  });
}

function asTransport(socket: Socket, name: string): Transport {
  return {
    name,
    listen(listener) {
      socket.on('data', (chunk: Buffer) => listener.onData(chunk));
      socket.on('close', () => listener.onLost(explain(name, socket.errored ? 'ECONNRESET' : 'EOF')));
    },
    write: (data) => new Promise((resolve) => socket.write(data, 'latin1', () => resolve())),
    close() {
      socket.destroy();
      return Promise.resolve();
    },
  };
}

function explain(name: string, cause: string): LinkError {
  const messages: Record<string, string> = {
    ECONNREFUSED: `${name} refused the connection. Check the address and the port.`,
    ETIMEDOUT: `No answer from ${name}. Check that the analyzer is on and on this network.`,
    EHOSTUNREACH: `${name} cannot be reached. Check that the analyzer is on and on this network.`,
    ENETUNREACH: `There is no route to ${name}. Check this computer's network settings.`,
    ENOTFOUND: `The host name in ${name} was not found.`,
    EAI_AGAIN: `The host name in ${name} could not be looked up.`,
    ECONNRESET: `The connection to ${name} was closed abruptly.`,
    EOF: `The analyzer at ${name} closed the connection.`,
  };
  return new LinkError(messages[cause] ?? `Cannot connect to ${name} (${cause}).`);
}
