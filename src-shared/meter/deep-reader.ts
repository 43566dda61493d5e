import { RunningAverage } from '../spectrum/running-average';
import { onSameGrid, type Trace } from '../spectrum/trace';
import type { Gauge } from './gauge';
import type { MeterLevels } from './meter';

/** Each step reaches about 5 dB further down. */
const AVERAGED_SWEEPS = [4, 16, 96];
const GOOD_SIGMA_DB = 0.35;
const CONTRADICTION_SIGMAS = 4;

/** The most, and for a level also the least, that a reading allows. */
function rangeOf({ levelDbm, sigmaDb, belowDbm }: MeterLevels): [number, number] {
  if (levelDbm === null) return [-Infinity, belowDbm ?? Infinity];
  return [levelDbm - CONTRADICTION_SIGMAS * sigmaDb!, levelDbm + CONTRADICTION_SIGMAS * sigmaDb!];
}

/**
 * Reads a strong signal from the newest sweep alone, and a weak one from the shortest average that shows it
 * well. An average that the newer sweeps contradict is from before the dish moved, and is dropped.
 */
export class DeepReader {
  private averages: RunningAverage[] = [];
  private previous: Trace | null = null;

  constructor(private readonly gauge: Gauge) {}

  /** With the number of sweeps that the levels rest on. */
  add(trace: Trace): { levels: MeterLevels; sweeps: number } | null {
    if (this.previous && !onSameGrid(this.previous, trace)) this.averages = [];
    this.previous = trace;
    let levels = this.gauge.read(trace);
    if (!levels) return null;
    let sweeps = 1;
    let stage = 0;
    for (; stage < AVERAGED_SWEEPS.length && !isGood(levels); stage++) {
      const average = (this.averages[stage] ??= new RunningAverage(
        trace.levels.length,
        AVERAGED_SWEEPS[stage]!,
      ));
      const longer = this.gauge.read(average.add(trace));
      if (!longer || contradict(levels, longer)) break;
      [levels, sweeps] = [longer, average.sweeps];
    }
    this.averages.length = Math.min(this.averages.length, stage);
    return { levels, sweeps };
  }

  restart(): void {
    this.averages = [];
  }
}

function isGood({ sigmaDb, belowDbm }: MeterLevels): boolean {
  return belowDbm === null && (sigmaDb ?? 0) <= GOOD_SIGMA_DB;
}

function contradict(shorter: MeterLevels, longer: MeterLevels): boolean {
  const [[lowA, highA], [lowB, highB]] = [rangeOf(shorter), rangeOf(longer)];
  return lowA > highB || lowB > highA;
}
