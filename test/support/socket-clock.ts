import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { Socket } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

/**
 * A clock for tests whose TCP clients and servers are all in this process. It jumps to the next timer
 * only when nothing is in flight, so waits cost no real time and a timeout can never outrun a reply.
 * Make it inside the test, before any socket.
 */
export class SocketClock {
  private elapsedMs = 0;
  private readonly timers = new Set<{ dueMs: number; callback: () => void }>();
  private readonly clients = watchSockets('net.client.socket');
  private readonly accepted = watchSockets('net.server.socket');

  constructor(private readonly epochMs = Date.UTC(2026, 0, 15, 12)) {}

  nowMs = (): number => this.epochMs + Math.round(this.elapsedMs);
  monotonicMs = (): number => this.elapsedMs;

  after = (delayMs: number, callback: () => void): (() => void) => {
    const timer = { dueMs: this.elapsedMs + Math.max(0, delayMs), callback };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  };

  get timerCount(): number {
    return this.timers.size;
  }

  /** Lets time pass until the work is done. */
  async run<T>(work: Promise<T>): Promise<T> {
    let done = false;
    const finish = (): void => void (done = true);
    work.then(finish, finish);
    for (await turn(); !done; await turn()) {
      const next = [...this.timers].sort((a, b) => a.dueMs - b.dueMs)[0];
      if (!next || !this.isQuiet()) continue;
      this.timers.delete(next);
      this.elapsedMs = next.dueMs;
      next.callback();
    }
    return work;
  }

  advance(byMs: number): Promise<void> {
    return this.run(new Promise((resolve) => this.after(byMs, resolve)));
  }

  private isQuiet(): boolean {
    const open = [...this.clients, ...this.accepted];
    return (
      this.clients.size === this.accepted.size &&
      open.every((socket) => !socket.connecting && !socket.destroyed && !socket.writableEnded) &&
      open.reduce((bytes, socket) => bytes + socket.bytesWritten - socket.bytesRead, 0) === 0
    );
  }
}

function watchSockets(channel: string): Set<Socket> {
  const open = new Set<Socket>();
  const onSocket = (message: unknown): void => {
    const { socket } = message as { socket: Socket };
    open.add(socket);
    socket.once('close', () => open.delete(socket));
  };
  subscribe(channel, onSocket);
  onTestFinished(() => void unsubscribe(channel, onSocket));
  return open;
}
