import {
  changesBetween,
  clearSkySchema,
  conditionsSchema,
  satelliteKey,
  type Changes,
  type ClearSky,
  type ClearSkyConditions,
  type SkyLevels,
} from '@shared/beacon/clear-sky';
import { UserError } from '@shared/errors';
import { beginLearning, ClearSkyLearner } from '@shared/fade/clear-sky-learner';
import type { Moment } from '@shared/fade/event-detector';
import { formatUtcDateTime } from '@shared/units/format';
import { z } from 'zod';
import type { History } from '../../history/history';
import type { Period } from '../../history/tables/series';
import { clearStretch } from './clear-stretch';

const CLEAR_ENOUGH_DB = 0.5;

const settledSchema = z.object({ conditions: conditionsSchema, sinceMs: z.number() });

const namesOf = ({ path, analyzer }: Changes): string[] => [...path, ...analyzer];

/** The clear-sky reference of one path towards one satellite. A simulator's is kept apart from a real analyzer's. */
export class ClearSkyKeeper {
  clearSky: ClearSky | null;
  private readonly key: string;
  private readonly settledKey: string;
  /** The conditions of the moment, and since when they have held. */
  private settled: z.infer<typeof settledSchema>;
  private begunAfter: string[] = [];
  private readonly learner = new ClearSkyLearner();

  constructor(
    private readonly history: History,
    private readonly pathId: string,
    private readonly simulated: boolean,
    conditions: ClearSkyConditions,
  ) {
    const pathKey = `${pathId}/${simulated ? 'simulated' : 'measured'}`;
    this.key = `clear-sky/${pathKey}/${satelliteKey(conditions.satellite)}`;
    this.settledKey = `clear-sky-conditions/${pathKey}`;
    const { documents } = history;
    // The first format kept one reference to a path, whatever the satellite.
    const ofPath = documents.read(`clear-sky/${pathKey}`, clearSkySchema)?.value;
    const fits = ofPath && satelliteKey(ofPath.conditions.satellite) === satelliteKey(conditions.satellite);
    this.clearSky = documents.read(this.key, clearSkySchema)?.value ?? (fits ? ofPath : null);
    const settled = documents.read(this.settledKey, settledSchema)?.value;
    this.settled = settled ?? { conditions, sinceMs: 0 };
    if (!settled) this.writeLater(this.settledKey, this.settled);
  }

  get changes(): Changes {
    const now = this.settled.conditions;
    return changesBetween(this.clearSky?.conditions ?? now, now);
  }

  /** Null while the signal path is not what it was. */
  get usable(): ClearSky | null {
    return this.changes.path.length === 0 ? this.clearSky : null;
  }

  noteConditions(conditions: ClearSkyConditions, timeMs: number): void {
    if (namesOf(changesBetween(this.settled.conditions, conditions)).length > 0) {
      this.settled = { conditions, sinceMs: timeMs };
      this.writeLater(this.settledKey, this.settled);
    }
    const changed = this.changes.path;
    if (this.clearSky?.origin === 'learned' && changed.length > 0)
      [this.clearSky, this.begunAfter] = [null, changed];
  }

  /** Learning begins from `opening`, the mean of the last few seconds. */
  learn(sample: SkyLevels, opening: SkyLevels | null, { atMs, timeMs }: Moment): void {
    const { clearSky, changes, settled } = this;
    if (clearSky && clearSky.origin !== 'learned') return;
    let next: ClearSky | null = null;
    if (!clearSky) next = opening && beginLearning(opening, settled.conditions, timeMs, this.begunAfter);
    else if (changes.analyzer.length === 0) next = this.learner.add(clearSky, sample, atMs, timeMs);
    // The level still holds under other settings of the analyzer, and tells when the sky is clear enough for a new N0.
    else if (opening && opening.levelDbm > clearSky.levelDbm - CLEAR_ENOUGH_DB)
      next = beginLearning(opening, settled.conditions, timeMs, changes.analyzer);
    if (!next) return;
    this.clearSky = next;
    this.writeLater(this.key, next);
  }

  interrupt(): void {
    this.learner.interrupt();
  }

  setByHand(levels: SkyLevels, nowMs: number): void {
    this.adopt({ ...levels, setAtMs: nowMs, origin: 'manual', conditions: this.settled.conditions });
  }

  pick(stretch: Period, nowMs: number): void {
    const { conditions, sinceMs } = this.settled;
    if (stretch.fromMs < sinceMs) {
      throw new UserError(
        `The signal path or the analyzer’s settings changed at ${formatUtcDateTime(sinceMs)} UTC. Pick a stretch after that.`,
      );
    }
    this.history.flush();
    const levels = clearStretch(
      this.history.db,
      this.pathId,
      this.simulated,
      conditions.ownScale === null ? 'dBm' : 'dB',
      stretch,
    );
    this.adopt({ ...levels, setAtMs: nowMs, origin: 'trend', conditions, stretch });
  }

  learnFrom(levels: SkyLevels, nowMs: number): void {
    this.adopt(beginLearning(levels, this.settled.conditions, nowMs, []));
  }

  /** Written at once, so that the user hears of a failure. What is still queued must not come after it. */
  private adopt(clearSky: ClearSky): void {
    this.history.flush();
    this.history.documents.write(this.key, clearSky);
    this.clearSky = clearSky;
    this.learner.interrupt();
  }

  private writeLater(key: string, value: unknown): void {
    this.history.later(() => this.history.documents.write(key, value));
  }
}
