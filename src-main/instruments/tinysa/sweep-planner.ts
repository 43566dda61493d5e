import type { SweepRequest } from '@shared/instruments/sweep-settings';
import type { SegmentShape } from '../analyzer';
import { nearestBandwidthHz } from '../rbw-choice';
import { segmentOfPoints } from '../segments';
import { modelledPointMs } from './models';

/** Short enough for a beacon to be read once a second between the pieces of a wide view. */
const SWEEP_BUDGET_MS = 400;
const LEAST_POINTS = 16;

export interface ScanGrid {
  startHz: number;
  stepHz: number;
  points: number;
}

/** Chooses RBWs and the lengths of sweeps, by a model of the unit's speed or by its real speed if that is less. */
export class SweepPlanner {
  private readonly measuredPointMs = new Map<number, number>();

  constructor(private readonly rbwsHz: number[]) {}

  rbwFor(request: SweepRequest): number {
    const { rbwsHz } = this;
    const askedHz = request.rbwHz;
    if (askedHz === null) {
      // By the model alone, so that the choice does not change from sweep to sweep.
      const fits = (rbwHz: number): boolean =>
        segmentOfPoints(request, rbwHz, pointsWithinBudget(modelledPointMs(rbwHz))) === null;
      return rbwsHz.find(fits) ?? rbwsHz.at(-1)!;
    }
    return nearestBandwidthHz(rbwsHz, askedHz);
  }

  segmentFor(request: SweepRequest): SegmentShape | null {
    const rbwHz = this.rbwFor(request);
    return segmentOfPoints(request, rbwHz, pointsWithinBudget(this.pointMs(rbwHz)));
  }

  pointMs(rbwHz: number): number {
    return Math.max(modelledPointMs(rbwHz), this.measuredPointMs.get(rbwHz) ?? 0);
  }

  swept(rbwHz: number, points: number, tookMs: number): void {
    this.measuredPointMs.set(rbwHz, (this.pointMs(rbwHz) + tookMs / points) / 2);
  }
}

function pointsWithinBudget(pointMs: number): number {
  return Math.max(LEAST_POINTS, Math.floor(SWEEP_BUDGET_MS / pointMs));
}

/** In whole hertz, as the unit steps, and with at least two points to an RBW. */
export function gridFor({ centerHz, spanHz }: SweepRequest, rbwHz: number): ScanGrid {
  const stepHz = Math.max(1, Math.floor(Math.min(rbwHz / 2, spanHz / (LEAST_POINTS - 1))));
  const points = Math.max(2, Math.floor(spanHz / stepHz + 1e-6) + 1);
  return { startHz: Math.round(centerHz - spanHz / 2), stepHz, points };
}

/** `scanraw` never reaches its stop frequency, so that lies one step past the last point. */
export function scanCommand({ startHz, stepHz, points }: ScanGrid): string {
  return `scanraw ${startHz} ${startHz + points * stepHz} ${points}`;
}
