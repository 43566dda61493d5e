import { UserError } from '@shared/errors';
import {
  MAX_SAVED_SPECTRA,
  savedSpectrumSchema,
  type SavedSpectrum,
  type SpectrumLabel,
} from '@shared/identify/saved-spectrum';
import { newId } from '@shared/setup/fields';
import { sweptBand } from '@shared/spectrum/band-power';
import { savedTraceSchema, toSavedTrace } from '@shared/spectrum/saved-trace';
import type { Trace } from '@shared/spectrum/trace';
import { z } from 'zod';
import type { History } from '../history/history';

const listSchema = z.array(savedSpectrumSchema);

/** The spectra saved for each satellite: one document lists them, and each trace has its own. */
export class SpectrumLibrary {
  private readonly key: string;
  private readonly traces = new Map<string, Trace>();

  constructor(
    private readonly history: History,
    simulated: boolean,
  ) {
    this.key = `satellite-spectra/${simulated ? 'simulated' : 'measured'}`;
  }

  /** False again only for a new station, not when the last spectrum is removed. */
  get everUsed(): boolean {
    return this.history.documents.read(this.key, listSchema) !== null;
  }

  get entries(): SavedSpectrum[] {
    return this.history.documents.read(this.key, listSchema)?.value ?? [];
  }

  trace(id: string): Trace {
    const trace =
      this.traces.get(id) ?? this.history.documents.read(`${this.key}/${id}`, savedTraceSchema)?.value;
    if (!trace) throw new UserError('That spectrum has been removed.');
    this.traces.set(id, trace);
    return trace;
  }

  add(label: SpectrumLabel, trace: Trace, savedMs: number | null): void {
    const { entries, history, key } = this;
    if (entries.length >= MAX_SAVED_SPECTRA)
      throw new UserError(`The station keeps at most ${MAX_SAVED_SPECTRA} spectra. Remove one first.`);
    const entry = { ...label, id: newId('spectrum'), savedMs, ...sweptBand(trace) };
    history.db.transaction(() => {
      history.documents.write(`${key}/${entry.id}`, toSavedTrace(trace));
      history.documents.write(key, [...entries, entry]);
    })();
  }

  remove(id: string): void {
    const { entries, history, key } = this;
    history.db.transaction(() => {
      history.documents.write(
        key,
        entries.filter((entry) => entry.id !== id),
      );
      history.documents.remove(`${key}/${id}`);
    })();
    this.traces.delete(id);
  }
}
