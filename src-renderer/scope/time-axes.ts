import type { Extent } from '@shared/scope/views/extent';
import { MINUTES, timeUnitFor, type TimeUnit } from '@shared/scope/views/time-units';
import type { Range } from '../charts/axes';
import type { Overview } from './analysis/questions';

export interface AmplitudeUnit {
  name: string;
  /** Multiplies a sample. */
  scale: number;
}

const STEP_DB = 5;
const BELOW_FLOOR_DB = 8;
const HEADROOM_DB = 4;
const MAX_RANGE_DB = 120;
/** A range is kept until it is this much off, so that the axis stays still as captures repeat. */
const SLACK_DB = 5;
const MINUTES_FROM_S = 300;
/** The r.m.s. voltage of 1 mW in 50 Ω. */
const VOLTS_AT_0_DBM = Math.sqrt(0.05);

export function timeAxisUnit({ min, max }: Range): TimeUnit {
  return max - min >= MINUTES_FROM_S ? MINUTES : timeUnitFor(Math.max(-min, max) / 2);
}

export function levelRange(
  { floorLevel, peakLevel }: Omit<Extent, 'peakAmplitude'>,
  previous: Range | undefined,
): Range {
  const max = STEP_DB * Math.ceil((peakLevel + HEADROOM_DB) / STEP_DB);
  const min = Math.max(max - MAX_RANGE_DB, STEP_DB * Math.floor((floorLevel - BELOW_FLOOR_DB) / STEP_DB));
  const stillFits =
    previous &&
    previous.max > peakLevel &&
    previous.max - max <= SLACK_DB &&
    Math.abs(previous.min - min) <= SLACK_DB;
  return stillFits ? previous : { min, max };
}

export function amplitudeUnit({ facts, extent }: Overview): AmplitudeUnit {
  const units =
    facts.unit === 'dBm'
      ? ['V', 'mV', 'µV'].map((name, index) => ({ name, scale: VOLTS_AT_0_DBM * 1000 ** index }))
      : [
          { name: 'FS', scale: 1 },
          { name: '% FS', scale: 100 },
          { name: 'ppm FS', scale: 1e6 },
        ];
  return units.find(({ scale }) => scale * extent.peakAmplitude >= 1) ?? units.at(-1)!;
}
