import type { AntennaActivity, Outcome } from '@shared/antenna/antenna-state';
import { messageOf, UserError } from '@shared/errors';
import type { Clock } from '@shared/time/clock';
import type { Documents } from '../history/tables/documents';
import { readUnconfirmedStop, writeUnconfirmedStop } from './antenna-store';
import { halt } from './halt';
import type { PathPattern } from './patterns';
import type { RotatorAccess } from './rotator-access';
import { Interruption, RotatorRun } from './rotator-run';

/** Makes its checks without moving anything, and returns the work itself, which tells how it ended. */
type Prepare = (run: RotatorRun) => Promise<() => Promise<string>>;

/** Runs one piece of rotator work at a time, and sees to it that motion which ends early ends in a stop. */
export class RotatorRunner {
  run: RotatorRun | null = null;
  outcome: Outcome | null;
  private finished: Promise<unknown> = Promise.resolve();
  private stoppingAgain: Promise<void> | null = null;

  constructor(
    private readonly access: RotatorAccess,
    private readonly documents: Documents,
    private readonly clock: Clock,
  ) {
    this.outcome = readUnconfirmedStop(documents);
  }

  requireIdle(): void {
    if (this.run || this.stoppingAgain)
      throw new UserError('The rotator is in use. Stop or finish that first.');
  }

  /** Resolves once the checks have passed, and rejects when they fail. */
  begin(activity: AntennaActivity, pattern: PathPattern, prepare: Prepare): Promise<void> {
    this.requireIdle();
    if (this.outcome?.kind === 'unconfirmed')
      throw new UserError('The last stop was not confirmed. Check that the antenna is at rest first.');
    const settings = this.access.required;
    const run = (this.run = new RotatorRun(activity, this.clock));
    this.outcome = null;
    const prepared = (async () => {
      try {
        run.client = await this.access.connect(settings, run.signal);
        return await prepare(run);
      } catch (error) {
        this.tidy(run);
        throw error;
      }
    })();
    this.finished = prepared.then(
      (work) => this.see(run, pattern, work),
      () => undefined,
    );
    return prepared.then(() => undefined);
  }

  async end(reason: Error): Promise<void> {
    this.run?.end(reason);
    await Promise.allSettled([this.finished, this.stoppingAgain]);
  }

  /** For a stop that was not confirmed. */
  stopAgain(): Promise<void> {
    return (this.stoppingAgain ??= this.halt(null).then((problem) => {
      this.stoppingAgain = null;
      if (problem === null) this.conclude({ kind: 'stopped', text: 'The antenna has stopped.' });
      else throw new UserError(`The stop is still not confirmed. ${problem}`);
    }));
  }

  conclude(outcome: Outcome | null): void {
    const wasUnconfirmed = this.outcome?.kind === 'unconfirmed';
    this.outcome = outcome;
    if (outcome?.kind === 'unconfirmed') {
      console.error(outcome.text);
      writeUnconfirmedStop(this.documents, outcome);
    } else if (wasUnconfirmed) writeUnconfirmedStop(this.documents, null);
  }

  private async see(run: RotatorRun, pattern: PathPattern, work: () => Promise<string>): Promise<void> {
    const { driving } = run.activity;
    let outcome: Outcome;
    try {
      outcome = { kind: 'done', text: await run.until(work()) };
    } catch (error) {
      run.end(error);
      const kind = error instanceof Interruption ? (driving ? 'stopped' : 'done') : 'fault';
      outcome = { kind, text: messageOf(error) };
      if (driving) {
        run.activity.doing = 'stopping';
        const problem = await this.halt(run.client);
        outcome =
          problem === null
            ? { kind, text: `${outcome.text} The antenna has stopped.` }
            : {
                kind: 'unconfirmed',
                text: `The stop was not confirmed: the antenna may still be moving. Stop it at its controller. ${[...new Set([outcome.text, problem])].join(' ')}`,
              };
      }
    }
    this.tidy(run);
    try {
      this.conclude(outcome);
      if (pattern.endLive(outcome.kind === 'done')) outcome.text += ' The unfinished cut was not kept.';
    } catch (error) {
      outcome.text += ` Nothing could be stored: ${messageOf(error)}`;
      if (outcome.kind !== 'unconfirmed') outcome.kind = 'fault';
    }
  }

  private halt(link: RotatorRun['client']): Promise<string | null> {
    return halt(link, () => this.access.connect(this.access.required), this.clock);
  }

  private tidy(run: RotatorRun): void {
    run.end(new Interruption('The work has ended.'));
    for (const cleanUp of run.cleanUps) cleanUp();
    run.client?.close();
    this.run = null;
  }
}
