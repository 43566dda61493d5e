import { isDeepStrictEqual } from 'node:util';
import type { StationKind } from '@shared/api/state';
import type { Revised } from '@shared/api/topics';
import { CHANGED_ELSEWHERE, UserError } from '@shared/errors';
import { describeIssue } from '@shared/setup/fields';
import type { z } from 'zod';
import type { Documents } from './tables/documents';

/** A document that viewers edit. Revision 0 is the blank one that has never been saved. */
export class StoredDocument<T> {
  current: Revised<T>;
  private listener: (() => void) | null = null;

  constructor(
    private readonly documents: Documents,
    station: StationKind,
    private readonly key: string,
    private readonly schema: z.ZodType<T>,
    blank: T,
  ) {
    this.current = { station, ...(documents.read(key, schema) ?? { revision: 0, value: blank }) };
  }

  get value(): T {
    return this.current.value;
  }

  /** Calls the listener now and after each change. */
  follow(listener: () => void): void {
    this.listener = listener;
    listener();
  }

  save(edit: Revised<T>): void {
    if (edit.station !== this.current.station || edit.revision !== this.current.revision) {
      throw new UserError(CHANGED_ELSEWHERE);
    }
    this.replace(edit.value);
  }

  /** Takes up a revision that was written to the history past this object. */
  reload(): void {
    const stored = this.documents.read(this.key, this.schema);
    if (!stored || stored.revision === this.current.revision) return;
    this.current = { ...this.current, ...stored };
    this.listener?.();
  }

  replace(value: T): void {
    // What is stored must open again.
    const checked = this.schema.safeParse(value);
    if (!checked.success) throw new UserError(describeIssue(checked.error));
    if (isDeepStrictEqual(checked.data, this.value)) return;
    this.current = {
      ...this.current,
      revision: this.documents.write(this.key, checked.data),
      value: checked.data,
    };
    this.listener?.();
  }
}
