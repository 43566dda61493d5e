import { jobIdOf } from '@shared/api/state';
import { UserError } from '@shared/errors';
import { hasEnoughCarriers, MIN_EDGES } from '@shared/identify/compare';
import { identify, type Identification } from '@shared/identify/identify';
import type { SpectrumLabel } from '@shared/identify/saved-spectrum';
import type { Trace } from '@shared/spectrum/trace';
import type { Station } from '../monitoring/station';
import { addDemoSpectra } from './demo-spectra';
import { SpectrumLibrary } from './spectrum-library';

const libraries = new WeakMap<Station, Record<'simulated' | 'measured', SpectrumLibrary>>();

/** A simulated path never meets measured spectra, nor a real one simulated spectra. */
export function libraryFor(station: Station, pathId: string): SpectrumLibrary {
  const path = station.setup.value.paths.find(({ id }) => id === pathId);
  if (path?.direction !== 'receive') throw new UserError('There is no such receive path.');
  const both = libraries.get(station) ?? {
    simulated: new SpectrumLibrary(station.history, true),
    measured: new SpectrumLibrary(station.history, false),
  };
  libraries.set(station, both);
  if (station.kind !== 'demo')
    return station.links.find(({ setup }) => setup.id === path.instrumentId)?.simulated
      ? both.simulated
      : both.measured;
  if (!both.simulated.everUsed) addDemoSpectra(both.simulated, path);
  return both.simulated;
}

function liveSpectrum(station: Station, pathId: string): { trace: Trace } | { fault: string } {
  const job = station.jobs.find(({ id }) => id === jobIdOf(pathId, 'wide'));
  if (job?.paused) return { fault: 'The wide view is paused while the level meter has the analyzer.' };
  if (!job?.layers.average || job.stale) return { fault: 'There is no fresh sweep of this path.' };
  if (job.overloaded) return { fault: 'The analyzer is overloaded. Raise its reference level.' };
  return { trace: job.layers.average };
}

/** Compares the path's present wide view with every saved spectrum. */
export function identifySatellite(station: Station, pathId: string): Identification {
  const library = libraryFor(station, pathId);
  const live = liveSpectrum(station, pathId);
  if ('trace' in live)
    return identify(
      live.trace,
      library.entries.map((entry) => ({ entry, trace: library.trace(entry.id) })),
    );
  const candidates = library.entries.map((entry) => ({ ...entry, comparison: null }));
  return { verdict: 'no-spectrum', satellite: null, text: live.fault, candidates };
}

export function saveSpectrum(station: Station, pathId: string, label: SpectrumLabel, timeMs: number): void {
  const library = libraryFor(station, pathId);
  const live = liveSpectrum(station, pathId);
  if ('fault' in live) throw new UserError(live.fault);
  if (!hasEnoughCarriers(live.trace))
    throw new UserError(
      `This spectrum could not be known again: it shows fewer than ${MIN_EDGES / 2} clear carriers. Peak the dish, or widen the span.`,
    );
  library.add(label, live.trace, timeMs);
}
