import { fromDb, toDb } from '@shared/units/decibels';
import { mean } from '@shared/statistics';
import { detect, LOOKS_PER_POINT, looksPerPoint, type Grid } from '../../analyzer/detector';
import type { Random } from '../../random';
import type { InputSignal } from '../../sky/signals';
import type { Detection, Scale } from './models';

const UNATTENUATED_NOISE_DBM_PER_HZ = -165;
const MOST_CELLS = 30_000;

export interface Acquisition {
  grid: Grid;
  rbwHz: number;
  vbwHz: number;
  attenuationDb: number;
  detection: Detection;
  scale: Scale;
}

type Combination = Scale | 'highest' | 'lowest';

const COMBINE: Record<Combination, (levelsDbm: number[]) => number> = {
  power: (levels) => toDb(mean(levels.map((level) => fromDb(level)))),
  voltage: (levels) => 2 * toDb(mean(levels.map((level) => fromDb(level / 2)))),
  log: mean,
  highest: (levels) => Math.max(...levels),
  lowest: (levels) => Math.min(...levels),
};

/** One sweep in dBm. The bias of each detector is not added on: it comes from combining single looks. */
export function acquire(signal: InputSignal, acquisition: Acquisition, random: Random): Float32Array {
  const { grid, rbwHz, vbwHz, attenuationDb, detection } = acquisition;
  const combination = combinationOf(acquisition);
  const isSample = detection === 'sample' && vbwHz >= rbwHz;
  const passes = combination === 'power' || isSample ? 1 : LOOKS_PER_POINT;
  const looks = combination === 'power' && !isSample ? looksPerPoint({ rbwHz, vbwHz }) : 1;
  // A point stands for all the spectrum up to its neighbours, which may be many RBWs.
  const wantedCells = detection === 'sample' ? 1 : Math.ceil(grid.stepHz / rbwHz);
  const cells = Math.max(1, Math.min(wantedCells, Math.floor(MOST_CELLS / grid.pointCount)));
  const stepHz = grid.stepHz / cells;
  const startHz = grid.startHz - (stepHz * (cells - 1)) / 2;
  const fineGrid = { startHz, stepHz, pointCount: grid.pointCount * cells };
  const settings = { rbwHz, looks, ownNoiseMwPerHz: fromDb(UNATTENUATED_NOISE_DBM_PER_HZ + attenuationDb) };
  const sweeps = Array.from({ length: passes }, () => detect(signal, fineGrid, settings, random));
  if (passes * cells === 1) return sweeps[0]!;
  return Float32Array.from({ length: grid.pointCount }, (_, point) =>
    COMBINE[combination](
      sweeps.flatMap((levels) => [...levels.subarray(point * cells, (point + 1) * cells)]),
    ),
  );
}

function combinationOf({ detection, scale, rbwHz, vbwHz }: Acquisition): Combination {
  // A narrow video filter comes before the detector, and leaves it little to do.
  if (vbwHz < rbwHz || detection === 'average') return scale;
  return detection === 'rms' || detection === 'sample' ? 'power' : detection;
}
