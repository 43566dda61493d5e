import type { Alarm, AlarmEvent } from '@shared/alarms/alarm';
import type { StationKind } from '@shared/api/state';
import { UserError } from '@shared/errors';
import type { Reading } from '@shared/history/quantities';
import { every, type Cancel, type Clock } from '@shared/time/clock';
import type { Database } from 'better-sqlite3';
import { recordEvent, updateAlarm } from './alarm-journal';
import { saveEvidence, type Evidence } from './alarm-spectra';
import { openForWriting } from './database';
import { Documents } from './documents';
import { closeAbandonedGaps, closeGap, openGap, type Gap } from './gaps';
import { ReadingLog } from './reading-log';
import { beginSession, extendSession, sessionIdOf } from './sessions';
import { WriteQueue } from './write-queue';

const FLUSH_PERIOD_MS = 500;
const CLOCK_STEP_MS = 5000;

/** The writing side of one station's database. Logging never throws. */
export class History {
  readonly db: Database;
  readonly documents: Documents;
  siteName = '';

  private readonly readings: ReadingLog;
  private readonly queue: WriteQueue;
  private sessionRowId: number;
  /** UTC less the monotonic clock, which stays the same until the clock is set or the computer sleeps. */
  private clockOffsetMs: number;
  private readonly stopFlushing: Cancel;
  private holdsSimulatedData: boolean;

  constructor(
    file: string,
    private readonly kind: StationKind,
    private readonly clock: Clock,
  ) {
    this.db = openForWriting(file);
    this.documents = new Documents(this.db, clock);
    this.readings = new ReadingLog(this.db);
    this.queue = new WriteQueue(this.db, this.readings);
    this.holdsSimulatedData = kind === 'demo';
    closeAbandonedGaps(this.db);
    this.sessionRowId = beginSession(this.db, clock.nowMs(), this.holdsSimulatedData);
    this.clockOffsetMs = clock.nowMs() - clock.monotonicMs();
    this.stopFlushing = every(clock, FLUSH_PERIOD_MS, () => this.flush());
  }

  get sessionId(): string {
    return sessionIdOf(this.kind, this.sessionRowId);
  }

  /** Why writes are failing, or null when they are not. */
  get problem(): string | null {
    return this.queue.problem;
  }

  log(timeMs: number, readings: Reading[], simulated: boolean): void {
    this.holdsSimulatedData ||= simulated;
    this.queue.later(() => this.readings.write(timeMs, readings, simulated));
  }

  /** For other tables' regular writes: they go with the next flush, and wait with it while the disk refuses. */
  later(write: (db: Database) => void): void {
    this.queue.later(() => write(this.db));
  }

  alarmEvent(event: AlarmEvent, evidence: Evidence): void {
    this.queue.now(() => {
      recordEvent(this.db, event);
      saveEvidence(this.db, event.alarm.id, evidence);
    });
  }

  /** Their figures and members change between events, and a restart should show the latest. */
  alarmsAsLeft(alarms: Alarm[]): void {
    this.queue.now(() => alarms.forEach((alarm) => updateAlarm(this.db, alarm)));
  }

  gapOpened(gap: Omit<Gap, 'endMs'>): void {
    this.queue.now(() => openGap(this.db, gap));
  }

  gapClosed(instrumentId: string, endMs: number): void {
    this.queue.now(() => closeGap(this.db, instrumentId, endMs));
  }

  /** A step of the clock begins a new session, so that none covers a time in which it did not run. */
  flush(): void {
    const { db, siteName, holdsSimulatedData: simulated } = this;
    const nowMs = this.clock.nowMs();
    const offsetMs = nowMs - this.clock.monotonicMs();
    const stepped = Math.abs(offsetMs - this.clockOffsetMs) > CLOCK_STEP_MS;
    let id = this.sessionRowId;
    this.queue.flush(() => {
      if (stepped && id === this.sessionRowId) id = beginSession(db, nowMs, simulated);
      extendSession(db, { id, siteName, simulated, nowMs });
    });
    if (this.problem === null) [this.sessionRowId, this.clockOffsetMs] = [id, offsetMs];
  }

  /** Ends the running session now and begins the next, with no gap between them. */
  beginNewSession(): void {
    this.flush();
    const { db, siteName, holdsSimulatedData: simulated } = this;
    const nowMs = this.clock.nowMs();
    let id = this.sessionRowId;
    this.queue.flush(() => {
      extendSession(db, { id: this.sessionRowId, siteName, simulated, nowMs });
      id = beginSession(db, nowMs, simulated);
      extendSession(db, { id, siteName, simulated, nowMs });
    });
    if (this.problem !== null) throw new UserError(`A new session cannot be begun: ${this.problem}.`);
    this.sessionRowId = id;
  }

  close(): void {
    this.stopFlushing();
    this.flush();
    this.db.close();
  }
}
