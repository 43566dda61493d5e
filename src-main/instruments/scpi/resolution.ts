import type { SweepRequest } from '@shared/instruments/sweep-settings';
import { clamp } from '@shared/statistics';
import type { SegmentShape } from '../analyzer';
import { nearestBandwidthHz } from '../rbw-choice';
import { RecentValues } from '../recent-values';
import { segmentOfPoints } from '../segments';
import { type Family, GENERIC, ONE_THREE_TEN_HZ } from './families';

export const FEWEST_POINTS = 101;
/** With the RBW left to us. Text traces are bulky, at about 15 bytes a point. */
const MOST_CHOSEN_POINTS = 4_001;
const USUAL_RBWS_HZ = ONE_THREE_TEN_HZ.filter((hz) => hz >= 10);

/** Which RBW and how many points to ask for: from the family's row at first, then from what the analyzer did. */
export class Resolution {
  private readonly roundedHz = new RecentValues<number, number>();
  private mostPoints: number;

  constructor(
    private readonly family: Family,
    private readonly pointsSettable: boolean,
  ) {
    this.mostPoints = (family.points.settable === pointsSettable ? family : GENERIC).points.most;
  }

  get rbwsHz(): number[] | null {
    return Array.isArray(this.family.rbwSteps) ? this.family.rbwSteps : null;
  }

  rbwToAskHz({ spanHz, rbwHz }: SweepRequest): number {
    // Left to itself, an analyzer with a list rounds down, by up to a factor of three.
    if (rbwHz !== null) return this.rbwsHz ? nearestBandwidthHz(this.rbwsHz, rbwHz) : rbwHz;
    const narrowestHz = (2 * spanHz) / (Math.min(this.mostPoints, MOST_CHOSEN_POINTS) - 1);
    const choicesHz = this.rbwsHz ?? USUAL_RBWS_HZ;
    return choicesHz.find((hz) => hz >= narrowestHz) ?? choicesHz.at(-1)!;
  }

  segmentFor(request: SweepRequest): SegmentShape | null {
    const askedHz = this.rbwToAskHz(request);
    const guessHz =
      this.family.rbwSteps === '1-3-10' ? nearestBandwidthHz(ONE_THREE_TEN_HZ, askedHz) : askedHz;
    const rbwHz = this.roundedHz.get(askedHz) ?? this.roundedHz.get(guessHz) ?? guessHz;
    return segmentOfPoints(request, rbwHz, this.mostPoints);
  }

  /** Two to an RBW. Null when the count cannot be set. */
  pointsToAsk(spanHz: number, rbwHz: number): number | null {
    if (!this.pointsSettable) return null;
    return clamp(Math.ceil((2 * spanHz) / rbwHz - 1e-6) + 1, FEWEST_POINTS, this.mostPoints);
  }

  learnRbw(askedHz: number, usedHz: number): void {
    this.roundedHz.set(askedHz, usedHz);
  }

  learnPoints(asked: number | null, received: number): void {
    // A count that is only rounded is no limit.
    if (asked === null || received < 0.75 * asked) this.mostPoints = Math.max(FEWEST_POINTS, received);
  }
}
