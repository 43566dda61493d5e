import { statfsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { StationKind } from '@shared/api/state';
import type { StorageReport } from '@shared/api/storage-commands';
import type { Revised } from '@shared/api/topics';
import { CHANGED_ELSEWHERE, messageOf, UserError } from '@shared/errors';
import { DEFAULT_RETENTION, retentionSchema, type Retention } from '@shared/history/retention';
import type { Cancel, Clock } from '@shared/time/clock';
import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { noteIfDamage } from '../damage/damage';
import type { Documents } from '../tables/documents';
import type { Period } from '../tables/series';
import { fileUse } from './give-back';
import { prunePass } from './prune-pass';
import { prunedUntilMs } from './pruned';
import { takeSlice, type Steps } from './slices';
import { namedPeriods } from './spared';
import { Surveyor } from './surveyor';

const RETENTION_KEY = 'retention';
export const INHERITED_KEY = 'inherited-readings';
const periodSchema = z.object({ fromMs: z.number(), toMs: z.number() });

const FIRST_PASS_MS = 20_000;
const BETWEEN_PASSES_MS = 5 * 60_000;
const BETWEEN_SLICES_MS = 20;

function freeDiskBytes(file: string): number | null {
  try {
    const { bavail, bsize } = statfsSync(file);
    return bavail * bsize;
  } catch {
    return null;
  }
}

/** Keeps one history within its retention, and reports on the space that it takes. */
export class Storage {
  /** Set when the last pass ended over the limit. */
  excess: { usedBytes: number; limitBytes: number } | null = null;
  /** Why the last pass failed. */
  problem: string | null = null;
  private pass: { steps: Steps; kept: Period[] } | null = null;
  private cancel: Cancel;
  private readonly surveyor: Surveyor;

  constructor(
    private readonly db: Database,
    private readonly documents: Documents,
    private readonly station: StationKind,
    private readonly clock: Clock,
  ) {
    this.surveyor = new Surveyor(db, clock);
    this.cancel = clock.after(FIRST_PASS_MS, () => this.work());
  }

  report(): StorageReport {
    const { db } = this;
    return {
      retention: this.retention,
      ...fileUse(db),
      freeDiskBytes: freeDiskBytes(db.name),
      use: this.surveyor.latest(),
      prunedUntilMs: {
        spectra: prunedUntilMs(db, 'spectra'),
        readings: prunedUntilMs(db, 'readings'),
        minutes: prunedUntilMs(db, 'minutes'),
      },
      inheritedUntilMs: this.inherited?.toMs ?? null,
      overLimit: this.excess !== null,
    };
  }

  /** Saving the defaults unchanged counts too: it is the user's consent to prune inherited readings. */
  save(edit: Revised<Retention>): void {
    if (edit.station !== this.station || edit.revision !== this.retention.revision)
      throw new UserError(CHANGED_ELSEWHERE);
    this.documents.write(RETENTION_KEY, retentionSchema.parse(edit.value));
    this.documents.remove(INHERITED_KEY);
    this.cancel();
    this.pass = null;
    this.cancel = this.clock.after(0, () => this.work());
  }

  stop(): void {
    this.cancel();
    this.surveyor.stop();
  }

  private get retention(): Revised<Retention> {
    const stored = this.documents.read(RETENTION_KEY, retentionSchema);
    return { station: this.station, ...(stored ?? { revision: 0, value: DEFAULT_RETENTION }) };
  }

  private get inherited(): Period | null {
    return this.documents.read(INHERITED_KEY, periodSchema)?.value ?? null;
  }

  private work(): void {
    try {
      const { inherited } = this;
      const kept = [...namedPeriods(this.db), ...(inherited ? [inherited] : [])];
      // A session that is named while a pass is under way is spared from the very next slice.
      const starts = (periods: Period[]): number[] => periods.map(({ fromMs }) => fromMs);
      if (!this.pass || !isDeepStrictEqual(starts(kept), starts(this.pass.kept)))
        this.pass = this.beginPass(kept);
      if (takeSlice(this.db, this.pass.steps)) [this.pass, this.problem] = [null, null];
    } catch (error) {
      [this.pass, this.problem] = [null, messageOf(error)];
      noteIfDamage(this.db, error);
    }
    this.cancel = this.clock.after(this.pass ? BETWEEN_SLICES_MS : BETWEEN_PASSES_MS, () => this.work());
  }

  private beginPass(kept: Period[]): { steps: Steps; kept: Period[] } {
    const retention = this.retention.value;
    const steps = prunePass(this.db, { retention, kept, nowMs: this.clock.nowMs() }, (overLimit) => {
      const { usedBytes } = fileUse(this.db);
      this.excess = overLimit ? { usedBytes, limitBytes: retention.limitGb! * 1e9 } : null;
    });
    return { steps, kept };
  }
}
