import type { WebSocket } from '@fastify/websocket';
import { CLOSE_CODES, type Access } from '@shared/api/access';
import type { Frame } from '@shared/api/frames';
import { UserError } from '@shared/errors';
import { every, type Cancel } from '@shared/time/clock';
import type { HostServices } from '../../api/handlers';
import { Viewer, type Meter } from '../../api/viewer';
import type { Application } from '../../application';
import { LIMITS, RATES } from './limits';
import { RateLimit } from './rate-limit';

const CLOSE_UNSUPPORTED_DATA = 1003;
const CLOSE_POLICY = 1008;
const CLOSE_RECONNECT = 1012;
/** Time for the reason to reach the page, after which a socket that ignores it is cut. */
const CLOSE_GRACE_MS = 1000;

const browserServices: HostServices = {
  exportSession: (request) =>
    Promise.resolve({ downloadUrl: `/export?${new URLSearchParams(request).toString()}` }),
};

interface Seat {
  viewer: Viewer;
  level: Access['level'];
  accessNow(): Access | null;
  answeredPing: boolean;
}

/** The browsers that are watching: it seats them, holds them to the limits, and drops the dead and the dismissed. */
export class Audience {
  private readonly seats = new Map<WebSocket, Seat>();
  private readonly viewerQueries: RateLimit;
  private readonly stops: Cancel[];

  constructor(private readonly application: Application) {
    const { clock, feed } = application;
    this.viewerQueries = new RateLimit(RATES.viewerQueryMs, clock);
    this.stops = [
      every(clock, LIMITS.pingPeriodMs, () => this.reap()),
      // Accounts are read again before each state is published.
      feed.subscribe({ focusJobId: null, changed: (topic) => topic === 'state' && this.review() }),
    ];
  }

  get size(): number {
    return this.seats.size;
  }

  admit(socket: WebSocket, accessNow: () => Access | null): void {
    const access = accessNow();
    if (!access) return this.dismiss(socket, CLOSE_CODES.signIn, 'Sign in.');
    const room = LIMITS.viewers - (access.level === 'viewer' ? LIMITS.keptForOperators : 0);
    if (this.size >= room) return this.dismiss(socket, CLOSE_CODES.full, 'Too many viewers.');

    const send = (frame: Frame): void => {
      if (socket.bufferedAmount > LIMITS.unsentBytes) socket.terminate();
      else socket.send(frame);
    };
    const viewer = new Viewer(this.application, { send }, browserServices, access, this.meterFor(access));
    const seat = { viewer, level: access.level, accessNow, answeredPing: true };
    this.seats.set(socket, seat);

    const frames = new RateLimit(RATES.framesPerSocket, this.application.clock);
    const bytes = new RateLimit(RATES.bytesPerSocket, this.application.clock);
    const withinRate = (length: number): boolean => {
      if (!this.seats.has(socket)) return false;
      if (frames.take() && bytes.take('', length)) return true;
      this.dismiss(socket, CLOSE_POLICY, 'Too much, too fast.');
      return false;
    };
    socket.on('message', (data: Buffer) => {
      if (withinRate(data.length) && !viewer.receive(data))
        this.dismiss(socket, CLOSE_UNSUPPORTED_DATA, 'That is not a Clearsky request.');
    });
    socket.on('ping', (data) => withinRate(data.length));
    socket.on('pong', (data) => (seat.answeredPing = withinRate(data.length)));
    socket.on('close', () => this.unseat(socket));
  }

  /** Ends the conversations whose sign-in has ended, and restarts those whose role has changed. */
  review(): void {
    for (const [socket, seat] of this.seats) {
      const access = seat.accessNow();
      if (!access) this.dismiss(socket, CLOSE_CODES.signIn, 'Sign in.');
      else if (access.level !== seat.level) this.dismiss(socket, CLOSE_RECONNECT, 'The role has changed.');
    }
  }

  close(): void {
    for (const stop of this.stops) stop();
  }

  private meterFor({ level }: Access): Meter {
    const { clock } = this.application;
    const commands = new RateLimit(RATES.commandsPerSocket, clock);
    return (command, work) => {
      // Whoever sees danger at a moving dish must be able to stop it.
      if (command === 'rotator.stop') return work();
      if (!commands.take()) throw new UserError('Too many commands. Try again in a moment.');
      if (level !== 'viewer' || command === 'viewer.watch') return work();
      if (this.viewerQueries.waitS() > 0) throw new UserError('The station is busy. Try again in a moment.');
      const startMs = clock.monotonicMs();
      try {
        return work();
      } finally {
        this.viewerQueries.charge('', clock.monotonicMs() - startMs);
      }
    };
  }

  private reap(): void {
    for (const [socket, seat] of this.seats) {
      if (seat.answeredPing) socket.ping();
      else socket.terminate();
      seat.answeredPing = false;
    }
  }

  private dismiss(socket: WebSocket, code: number, reason: string): void {
    this.unseat(socket);
    socket.close(code, reason);
    socket.once(
      'close',
      this.application.clock.after(CLOSE_GRACE_MS, () => socket.terminate()),
    );
  }

  private unseat(socket: WebSocket): void {
    this.seats.get(socket)?.viewer.close();
    this.seats.delete(socket);
  }
}
