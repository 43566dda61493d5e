import { UserError } from '../errors';
import type { Clock } from '../time/clock';
import {
  NO_LONGER_MONITORED,
  stateOf,
  worstFirst,
  type Alarm,
  type AlarmEvent,
  type AlarmEventType,
  type Condition,
  type Signature,
  type Standing,
} from './alarm';
import { byCause, conditionsOf, type Fault } from './causes';
import { Debouncer } from './debouncer';
import { ruleFor, SEVERITIES, type Policy } from './policy';

/** What outlives a restart. */
export interface StoredAlarms {
  open: Alarm[];
  lastId: number;
}

type Signer = Omit<Signature, 'timeMs'>;

/**
 * Turns conditions into alarms, for every source alike. A source reports all that is wrong with it
 * each time it looks. While it is silent its alarms stand, because no news is not good news.
 */
export class AlarmEngine {
  private readonly debouncers = new Map<string, Debouncer>();
  /** The latest occurrence of each fault that is not yet closed, by source and key. */
  private readonly open = new Map<string, Alarm>();
  private readonly suppressions = new Map<string, string | null>();
  private readonly listeners = new Set<(event: AlarmEvent) => void>();
  private lastId: number;

  constructor(
    private readonly clock: Clock,
    private readonly policy: () => Policy,
    stored: StoredAlarms,
  ) {
    this.lastId = stored.lastId;
    for (const alarm of stored.open) {
      this.store(alarm);
      if (alarm.returnedMs !== null) continue;
      for (const condition of conditionsOf(alarm))
        this.debouncerOf(alarm.sourceId).restore(condition, clock.monotonicMs());
    }
  }

  /** Every alarm that is not closed, worst first. */
  get list(): Alarm[] {
    return [...this.open.values()]
      .map((alarm): Alarm => ({ ...this.asShown(alarm), ...(this.isClearing(alarm) && { clearing: true }) }))
      .sort(worstFirst);
  }

  /** Listeners are called in the order in which they came, so the first can store an event before any is told. */
  subscribe(listener: (event: AlarmEvent) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  standing(sourceId: string): Standing {
    return {
      isRaised: (key) => this.debouncerOf(sourceId).isConfirmed(key),
      deadbandDb: this.policy().deadbandDb,
    };
  }

  awaitsReport(sourceId: string): boolean {
    return this.debouncerOf(sourceId).awaitsReport(this.clock.monotonicMs());
  }

  report(sourceId: string, conditions: Condition[], simulated: boolean): void {
    this.debouncerOf(sourceId).report(conditions, true, this.clock.monotonicMs());
    this.reconcile(sourceId, simulated);
  }

  /** For a fault that blinds its source: the other alarms are neither confirmed nor cleared. */
  reportOnly(sourceId: string, condition: Condition, simulated: boolean): void {
    this.debouncerOf(sourceId).report([condition], false, this.clock.monotonicMs());
    this.reconcile(sourceId, simulated);
  }

  interrupt(sourceId: string): void {
    this.debouncerOf(sourceId).interrupt();
  }

  /** Sets a source's alarms aside while another alarm, with this title, explains them; null ends that. */
  suppress(sourceId: string, byTitle: string | null): void {
    this.suppressions.set(sourceId, byTitle);
  }

  /** The alarms of sources that are no longer watched return, and wait to be acknowledged like any other. */
  keepOnly(sourceIds: string[]): void {
    for (const sourceId of [...this.debouncers.keys()].filter((each) => !sourceIds.includes(each))) {
      this.debouncers.delete(sourceId);
      this.suppressions.delete(sourceId);
      this.returnAllBut(sourceId, [], NO_LONGER_MONITORED);
    }
  }

  /** Passes over an alarm that someone else has acknowledged meanwhile. */
  acknowledge(ids: number[], signer: Signer): void {
    for (const alarm of [...this.open.values()].filter(
      ({ id, acknowledgement }) => ids.includes(id) && !acknowledgement,
    )) {
      const signature = this.sign(signer);
      this.change('acknowledged', { ...alarm, acknowledgement: signature }, signature);
    }
  }

  /** The shelf holds the fault, not the occurrence: it stays quiet if it returns and comes again. */
  shelve(id: number, durationMs: number, signer: Signer): void {
    const signature = this.sign(signer);
    this.change(
      'shelved',
      { ...this.find(id), shelf: { ...signature, untilMs: signature.timeMs + durationMs } },
      signature,
    );
  }

  unshelve(id: number, signer: Signer): void {
    const alarm = this.find(id);
    if (alarm.shelf) this.takeOffShelf(alarm, this.sign(signer));
  }

  endExpiredShelves(): void {
    for (const alarm of [...this.open.values()]) {
      if (alarm.shelf && alarm.shelf.untilMs <= this.clock.nowMs()) this.takeOffShelf(alarm, null);
    }
  }

  /** A fault that is still there asks for attention again. One that has gone was dealt with by shelving it. */
  private takeOffShelf(alarm: Alarm, signature: Signature | null): void {
    const { by, note, timeMs } = alarm.shelf!;
    const acknowledgement =
      alarm.returnedMs === null ? null : (alarm.acknowledgement ?? { by, note, timeMs });
    this.change('unshelved', { ...alarm, shelf: null, acknowledgement }, signature);
  }

  private reconcile(sourceId: string, simulated: boolean): void {
    const confirmed = this.debouncerOf(sourceId).confirmed(this.clock.monotonicMs());
    const faults = byCause(confirmed, (kind) => ruleFor(this.policy(), kind).severity);
    this.returnAllBut(sourceId, faults);
    for (const { lastedMs, ...fault } of faults) {
      const alarm = this.open.get(`${sourceId} ${fault.key}`);
      const moreSevere = alarm && SEVERITIES.indexOf(fault.severity) < SEVERITIES.indexOf(alarm.severity);
      // A shelf was agreed for the fault as it was, and does not cover a more severe one.
      const shelf = moreSevere ? null : (alarm?.shelf ?? null);
      if (!alarm || alarm.returnedMs !== null) {
        const raisedMs = this.clock.nowMs();
        const times = { raisedMs, sinceMs: raisedMs - Math.round(lastedMs), returnedMs: null };
        const handling = { acknowledgement: null, shelf, suppressedBy: null };
        this.change('raised', { ...fault, id: ++this.lastId, sourceId, simulated, ...times, ...handling });
        continue;
      }
      // It keeps the worst that it has been, or one member at its limit would escalate it again and again.
      const { kind, severity } = moreSevere ? fault : alarm;
      const updated = {
        ...alarm,
        ...fault,
        kind,
        severity,
        shelf,
        extent: Math.max(alarm.extent, fault.extent),
      };
      const spreads = fault.extent > alarm.extent && stateOf(alarm) === 'acknowledged';
      if (moreSevere || spreads) this.change('escalated', { ...updated, acknowledgement: null });
      else this.store(updated);
    }
  }

  private returnAllBut(sourceId: string, faults: Fault[], detail?: string): void {
    for (const alarm of [...this.open.values()]) {
      if (
        alarm.sourceId !== sourceId ||
        alarm.returnedMs !== null ||
        faults.some(({ key }) => key === alarm.key)
      )
        continue;
      this.change('returned', { ...alarm, detail: detail ?? alarm.detail, returnedMs: this.clock.nowMs() });
    }
  }

  private change(type: AlarmEventType, alarm: Alarm, signature: Signature | null = null): void {
    this.store(alarm);
    const event = { type, alarm: this.asShown(alarm), signature, timeMs: this.clock.nowMs() };
    for (const listener of this.listeners) listener(event);
  }

  private store(alarm: Alarm): void {
    const place = `${alarm.sourceId} ${alarm.key}`;
    if (stateOf(alarm) === 'closed') this.open.delete(place);
    else this.open.set(place, alarm);
  }

  private asShown(alarm: Alarm): Alarm {
    const byTitle = this.suppressions.get(alarm.sourceId) ?? null;
    return { ...alarm, suppressedBy: byTitle === alarm.title || alarm.returnedMs !== null ? null : byTitle };
  }

  private isClearing(alarm: Alarm): boolean {
    const debouncer = this.debouncers.get(alarm.sourceId);
    return alarm.returnedMs === null && conditionsOf(alarm).every(({ key }) => debouncer?.isClearing(key));
  }

  private find(id: number): Alarm {
    const alarm = [...this.open.values()].find((each) => each.id === id);
    if (!alarm) throw new UserError('That alarm has been closed, or has come again as a new one.');
    return alarm;
  }

  private sign(signer: Signer): Signature {
    return { by: signer.by, note: signer.note, timeMs: this.clock.nowMs() };
  }

  private debouncerOf(sourceId: string): Debouncer {
    const debouncer = this.debouncers.get(sourceId) ?? new Debouncer((kind) => ruleFor(this.policy(), kind));
    this.debouncers.set(sourceId, debouncer);
    return debouncer;
  }
}
