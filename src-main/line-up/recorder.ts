import { UserError } from '@shared/errors';
import type { Booking } from '@shared/line-up/booking';
import { finding, type Finding } from '@shared/line-up/finding';
import { amendBooking, firstStepToDo, type LineUp, type Spectra } from '@shared/line-up/line-up';
import { STEP_IDS, type StepId } from '@shared/line-up/steps';
import { newId } from '@shared/setup/fields';
import type { Application } from '../application';
import { LineUps } from '../history/tables/line-ups';
import { observeStep, receivePath, type Observation } from './observe-step';

interface Basis {
  id: string;
  revision: number;
}

type OpenLineUp = LineUp & { openStep: StepId };

/** The changes to a station's line-ups. Each is stored before it returns. */
export class LineUpRecorder {
  private readonly stored: LineUps;

  constructor(private readonly app: Application) {
    this.stored = new LineUps(app.station.history.db);
  }

  start(pathId: string, booking: Booking): LineUp {
    const { station, clock } = this.app;
    if (!receivePath(station, pathId)) throw new UserError('That receive path is no longer in the set-up.');
    if (this.stored.openOn(pathId))
      throw new UserError('A line-up is under way on this path. Finish or abandon it first.');
    return this.save({
      ...{ id: newId('line-up'), revision: 0, pathId, booking, bookedMs: clock.nowMs() },
      ...{ site: station.setup.value.site, instruments: [], simulated: station.kind === 'demo' },
      ...{ openStep: STEP_IDS[0]!, abandonedMs: null, steps: {}, notes: {} },
    });
  }

  amend(basis: Basis, booking: Booking): LineUp {
    return this.save(amendBooking(this.unchanged(basis), booking));
  }

  done(basis: Basis, acceptFailure: boolean): { lineUp: LineUp; failure: Finding | null } {
    const lineUp = this.unchanged(basis);
    const seen = observeStep(this.app, lineUp, lineUp.openStep, 'record');
    if (seen.finding.verdict === 'fail' && !acceptFailure) return { lineUp, failure: seen.finding };
    return { lineUp: this.record(lineUp, seen), failure: null };
  }

  /** Skipping a step that is being redone keeps what it recorded before. */
  skip(basis: Basis): LineUp {
    const lineUp = this.unchanged(basis);
    if (lineUp.steps[lineUp.openStep]) return this.save({ ...lineUp, openStep: firstStepToDo(lineUp) });
    return this.record(lineUp, { finding: finding('skipped', '') });
  }

  goTo(basis: Basis, step: StepId): LineUp {
    const lineUp = this.unchanged(basis);
    if (!lineUp.steps[step] && step !== firstStepToDo(lineUp))
      throw new UserError('Do or skip the steps before this one first.');
    return this.save({ ...lineUp, openStep: step });
  }

  /** Leaves the revision alone, so that typing in one browser does not refuse Done in another. */
  note(id: string, step: StepId, note: string): void {
    const lineUp = this.open(id);
    this.stored.save({ ...lineUp, notes: { ...lineUp.notes, [step]: note } });
  }

  abandon(id: string): void {
    this.save({ ...this.open(id), openStep: null, abandonedMs: this.app.clock.nowMs() });
  }

  delete(id: string): void {
    const { openStep } = this.stored.get(id);
    this.stored.delete(id);
    if (openStep !== null) this.endPractice();
  }

  private record(lineUp: OpenLineUp, { finding, spectrum }: Observation): LineUp {
    const { id, pathId, booking, openStep } = lineUp;
    const { links, setup } = this.app.station;
    const { site, paths } = setup.value;
    const used = links.filter((link) =>
      paths.some(
        (path) => [pathId, booking.transmitPathId].includes(path.id) && path.instrumentId === link.setup.id,
      ),
    );
    const names = used.flatMap(({ identity }) =>
      identity ? `${identity.model}, serial number ${identity.serialNumber}` : [],
    );
    const steps = { ...lineUp.steps, [openStep]: { ...finding, timeMs: this.app.clock.nowMs() } };
    const spectra = { ...this.stored.spectraOf(id), [openStep]: spectrum ?? undefined };
    return this.save(
      {
        ...lineUp,
        ...{ site, steps, openStep: firstStepToDo({ steps }) },
        instruments: [...new Set([...lineUp.instruments, ...names])],
        simulated: lineUp.simulated || used.some((link) => link.simulated),
      },
      spectra,
    );
  }

  private open(id: string): OpenLineUp {
    const { openStep, ...lineUp } = this.stored.get(id);
    if (openStep === null) throw new UserError('That line-up has ended, and can no longer be changed.');
    return { ...lineUp, openStep };
  }

  private unchanged({ id, revision }: Basis): OpenLineUp {
    const lineUp = this.open(id);
    if (lineUp.revision !== revision)
      throw new UserError(
        'The line-up has just been changed elsewhere, so this was not recorded. Check the open step.',
      );
    return lineUp;
  }

  private save(changed: LineUp, spectra?: Spectra): LineUp {
    const lineUp = { ...changed, revision: changed.revision + 1 };
    this.stored.save(lineUp, spectra);
    if (lineUp.openStep === null) this.endPractice();
    return lineUp;
  }

  private endPractice(): void {
    if (this.app.station.kind === 'demo') this.app.dish.set({ transmitter: 'scenario' });
  }
}
