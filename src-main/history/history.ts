import type { Alarm, AlarmEvent } from '@shared/alarms/alarm';
import type { SetAside } from '@shared/alarms/station-rules';
import type { StationKind } from '@shared/api/state';
import { UserError } from '@shared/errors';
import type { Reading } from '@shared/history/quantities';
import { every, type Cancel, type Clock } from '@shared/time/clock';
import type { Database } from 'better-sqlite3';
import { RoomWatch } from './damage/room';
import { recordEvent, updateAlarm } from './tables/alarm-journal';
import { saveEvidence, type Evidence } from './tables/alarm-spectra';
import { ClockWatch } from './clock-watch';
import { damageNotedIn, noteIfDamage } from './damage/damage';
import { closeDamaged, openHistory } from './damage/open-history';
import { shareAgain } from './database';
import { closeAbandonedGaps, closeGap, cutGapsAt, openGap, recordStationGap, type Gap } from './tables/gaps';
import { PatientDocuments } from './patient-documents';
import { ReadingLog } from './reading-log';
import { Storage } from './retention/storage';
import { RunLog } from './run-log';
import { sessionIdOf } from './tables/sessions';
import { WriteQueue } from './write-queue';

const FLUSH_PERIOD_MS = 500;
/** Roughly what each holds in memory while it waits. */
const READING_BYTES = 100;
const OTHER_WRITE_BYTES = 4000;
const NO_ROOM = 'It is damaged, and the disk has no room for a new one, so nothing is being logged';
const DROPPED = 'The history could not be written, and no more readings could wait in memory.';

/** The writing side of one station's database. Logging never throws. */
export class History {
  readonly db: Database;
  readonly documents: PatientDocuments;
  readonly storage: Storage;
  siteName = '';
  /** The damaged file that this history took the place of, until somebody has acknowledged that. */
  setAside: SetAside | null;
  /** Set while a clock that was put back passes through a time that is already logged. */
  repeatsUntilMs: number | null = null;

  private readonly isHeld: boolean;
  private readonly room: RoomWatch;
  private readonly readings: ReadingLog;
  private readonly runs: RunLog;
  private readonly queue: WriteQueue;
  private readonly clockWatch: ClockWatch;
  private readonly stopFlushing: Cancel;
  private unwrittenAlarms: [AlarmEvent, Evidence][] = [];
  private holdsSimulatedData: boolean;
  private isShared = false;
  private unreportedBreak = false;
  private dropped: { startMs: number; endMs: number } | null = null;

  constructor(
    private readonly file: string,
    private readonly kind: StationKind,
    private readonly clock: Clock,
  ) {
    const { db, setAside, obstacle } = openHistory(file, clock.nowMs());
    [this.db, this.setAside, this.isHeld] = [db, setAside, obstacle === 'held'];
    this.room = new RoomWatch(file, clock, obstacle === 'no-room');
    this.holdsSimulatedData = kind === 'demo';
    this.readings = new ReadingLog(this.db);
    this.runs = new RunLog(this.db, clock.nowMs());
    this.clockWatch = new ClockWatch(clock);
    this.queue = new WriteQueue(this.db, {
      beforeCommit: () => {
        this.readings.beforeCommit();
        this.runs.write(this.siteName, this.holdsSimulatedData);
      },
      afterCommit: () => {
        this.runs.afterCommit();
        this.unwrittenAlarms = [];
      },
      afterRollback: () => this.readings.afterRollback(),
    });
    this.documents = new PatientDocuments(this.db, clock, this.queue);
    this.storage = new Storage(this.db, this.documents, kind, clock);
    this.queue.now(() => closeAbandonedGaps(this.db));
    this.findFooting(true);
    this.stopFlushing = every(clock, FLUSH_PERIOD_MS, () => this.flush());
  }

  get sessionId(): string {
    return sessionIdOf(this.kind, this.runs.id);
  }

  /** Why writes are failing, or null when they are not. */
  get problem(): string | null {
    return this.queue.problem !== null && this.room.isLacking ? NO_ROOM : this.queue.problem;
  }

  /** Damage has been met and there is room: closing this history and opening it again will set its file aside. */
  needsReplacing(): boolean {
    return !this.isHeld && damageNotedIn(this.db) !== null && this.room.hasRoom();
  }

  /** Once closed, gives the settings and alarms that it could not write to the history that takes its place. */
  handOver(successor: History): void {
    this.documents.handOver(successor.documents);
    for (const [event, evidence] of this.unwrittenAlarms) successor.alarmEvent(event, evidence);
  }

  /** True once after each sleep or step of the clock. */
  takeClockBreak(): boolean {
    const happened = this.unreportedBreak;
    this.unreportedBreak = false;
    return happened;
  }

  log(timeMs: number, readings: Reading[], simulated: boolean): void {
    this.holdsSimulatedData ||= simulated;
    const method = this.isRepeating() ? 'writeRepeated' : 'write';
    const write = (): void => this.readings[method](timeMs, readings, simulated);
    if (this.queue.later(write, READING_BYTES * (readings.length + 1))) return;
    this.dropped = { startMs: this.dropped?.startMs ?? timeMs, endMs: timeMs };
  }

  /**
   * For other tables' regular writes: they go with the next flush, and wait with it while the disk refuses.
   * They are dropped when the backlog is full, and while the clock repeats a time that is already logged.
   */
  later(write: (db: Database) => void, bytes = OTHER_WRITE_BYTES): void {
    if (!this.isRepeating()) this.queue.later(() => write(this.db), bytes);
  }

  alarmEvent(event: AlarmEvent, evidence: Evidence): void {
    this.followClock();
    this.unwrittenAlarms.push([event, evidence]);
    this.queue.now(() => {
      recordEvent(this.db, event);
      saveEvidence(this.db, event.alarm.id, evidence);
    });
  }

  /** Their figures and members change between events, and a restart should show the latest. */
  alarmsAsLeft(alarms: Alarm[]): void {
    this.now(() => alarms.forEach((alarm) => updateAlarm(this.db, alarm)));
  }

  gapOpened(gap: Omit<Gap, 'endMs'>): void {
    this.now(() => openGap(this.db, gap));
  }

  gapClosed(instrumentId: string, endMs: number): void {
    this.now(() => closeGap(this.db, instrumentId, endMs));
  }

  flush(): void {
    this.followClock();
    this.findFooting(false);
    this.queue.flush();
    if (this.problem !== null) return;
    this.documents.release();
    this.isShared ||= shareAgain(this.db);
    const { dropped, holdsSimulatedData: simulated } = this;
    this.dropped = null;
    if (dropped) this.queue.now(() => recordStationGap(this.db, { ...dropped, cause: DROPPED, simulated }));
  }

  /** Ends the running session now and begins the next, with no gap between them. */
  beginNewSession(): void {
    this.flush();
    if (this.problem === null) {
      this.runs.beginNext(this.clockWatch.latestMs);
      this.queue.flush();
    }
    if (this.problem !== null) throw new UserError(`The new session cannot be stored: ${this.problem}.`);
  }

  close(): void {
    this.stopFlushing();
    this.storage.stop();
    while (this.problem !== null && this.queue.flush());
    this.flush();
    const damage = damageNotedIn(this.db);
    if (damage === null) this.db.close();
    else closeDamaged(this.db, this.file, damage);
  }

  private now(write: () => void): void {
    this.followClock();
    this.queue.now(write);
  }

  private isRepeating(): boolean {
    this.followClock();
    return this.repeatsUntilMs !== null || this.clock.nowMs() < this.clockWatch.latestMs;
  }

  /** A break in time begins a new session, so that none covers a time in which it did not run. */
  private followClock(): void {
    const clockBreak = this.clockWatch.look();
    const nowMs = this.clockWatch.latestMs;
    if (!clockBreak) return this.runs.extendTo(nowMs);
    const { beforeMs: startMs, cause } = clockBreak;
    const gap = { startMs, endMs: Math.max(startMs, nowMs), cause, simulated: this.holdsSimulatedData };
    this.unreportedBreak = true;
    this.runs.beginNext(nowMs);
    this.queue.now(() => recordStationGap(this.db, gap));
    this.findFooting(true);
  }

  /** Finds out whether the present is already logged. Where logging enters free time, no old gap may cover it. */
  private findFooting(hasJumped: boolean): void {
    const nowMs = this.clockWatch.latestMs;
    const wasRepeating = this.repeatsUntilMs !== null;
    try {
      this.repeatsUntilMs = this.runs.coveredUntilMs(nowMs);
    } catch (error) {
      noteIfDamage(this.db, error);
    }
    if (this.repeatsUntilMs === null && (hasJumped || wasRepeating))
      this.queue.now(() => cutGapsAt(this.db, nowMs));
  }
}
