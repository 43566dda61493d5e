import { clamp } from '../../statistics';
import { intervalAt } from '../numeric';
import type { PowerTrace } from '../power-trace';
import { buildCells, type Cells } from './cells';
import { AMPLITUDE, CENTER, halfOccupied, ROLL_OFF, stepComponent, WIDTH, type Component } from './component';
import { addFloorPrior, markSteps, RIPPLE_NEPERS, rippleLengthCost } from './floor-prior';
import { floorPowerAt, guessFloor, knotSpacingPoints, redrawFloor, type Floor } from './floor';
import { layOut, type Layout } from './layout';
import { NormalEquations } from './normal-equations';
import { SkylineMatrix } from './skyline-matrix';

/** A fitted component with its floor and its uncertainties. Those of powers and ratios are relative. */
export interface Estimate {
  component: Component;
  floorPower: number;
  floorSeen: boolean;
  amplitudeSigma: number;
  ratioSigma: number;
  powerSigma: number;
  centerSigma: number;
  widthSigma: number;
  rollOffSigma: number;
}

const CELLS_PER_KNOT = 3;
/** Even an absent carrier starts with this share of its top, so that it can grow. */
const MIN_FIRST_AMPLITUDE_SHARE = 0.05;
const MAX_FLOOR_STEP_NEPERS = 1.2;

/** A step that gains less χ² than this, for each component, leaves the next one nothing to do. */
const SETTLED_GAIN = 1;
/** Noise alone gives a misfit up to this. */
const NEGLIGIBLE_MISFIT = 2.5;

/** Ripple lengths are tried in steps of this factor. */
const RIPPLE_LENGTH_STEP = 2;
/** A stiffer floor than this, in knot spacings, is lost in rounding. */
const MAX_RIPPLE_KNOTS = 200;
const FIRST_RIPPLE_KNOTS = 16;

/** The floor counts as seen where it makes up this much of the trace over two resolutions or more. */
const SEEN_FLOOR_SHARE = 0.9;

/**
 * An amplitude's sigma is that of the noisy top, but the question is whether the quieter floor could have
 * reached it. Judging the ratio on a log scale answers that.
 */
export function sigmasOverFloor(amplitudeSigmas: number, ratio: number): number {
  return (amplitudeSigmas * Math.log1p(ratio) * (1 + ratio)) / ratio;
}

/** Fits carriers and a smooth floor to a trace, all at once. The components must be in order of frequency. */
export class ModelFit {
  readonly floor: Floor;
  /** The distance, in points, over which the floor is taken to be smooth. */
  rippleLength: number;

  private readonly cells: Cells;
  private readonly layout: Layout;
  private readonly equations: NormalEquations;
  private readonly solver: SkylineMatrix;
  private readonly steps: Float64Array;

  constructor(
    private readonly trace: PowerTrace,
    readonly components: Component[],
    earlier?: ModelFit,
  ) {
    this.cells = buildCells(trace, components, knotSpacingPoints(trace) / CELLS_PER_KNOT);
    if (earlier) {
      this.floor = redrawFloor(trace, earlier.floor, components);
      markSteps(this.floor);
    } else {
      this.floor = guessFloor(trace, this.cells, components);
      // New components hold the whole of their top, floor included.
      for (const component of components) {
        const floorPower = floorPowerAt(this.floor, component.center);
        component.amplitude = Math.max(
          component.amplitude - floorPower,
          MIN_FIRST_AMPLITUDE_SHARE * component.amplitude,
        );
      }
    }
    this.rippleLength = earlier?.rippleLength ?? FIRST_RIPPLE_KNOTS * knotSpacingPoints(trace);
    this.layout = layOut(trace, this.cells, this.floor, components);
    this.equations = new NormalEquations(this.cells, this.floor, components, this.layout);
    this.solver = new SkylineMatrix(this.layout.firstColumns);
    this.steps = new Float64Array(this.layout.firstColumns.length);
  }

  /** Takes Gauss-Newton steps until the model settles, or `maxSteps` of them. */
  refine(maxSteps: number): void {
    for (let step = 0; step < maxSteps; step++) {
      this.equations.linearize();
      const { gain } = this.solve(this.rippleLength);
      this.applySteps();
      if (this.hasSettled(gain)) return;
    }
  }

  /**
   * One step that also learns from the residuals how rough the floor and each carrier's top are.
   * Returns whether the model has settled, with nothing learnt that calls for another step.
   */
  adapt(): boolean {
    this.equations.linearize();
    const spacing = knotSpacingPoints(this.trace);
    const longest = MAX_RIPPLE_KNOTS * spacing;
    const firstLength = this.rippleLength;
    const present = this.solve(this.rippleLength);
    let best = present.cost;
    for (const factor of [RIPPLE_LENGTH_STEP, 1 / RIPPLE_LENGTH_STEP]) {
      const from = this.rippleLength;
      for (let length = from * factor; length >= spacing && length <= longest; length *= factor) {
        const { cost } = this.solve(length);
        if (cost >= best) break;
        [best, this.rippleLength] = [cost, length];
      }
      if (this.rippleLength !== from) break;
    }
    this.solve(this.rippleLength);
    this.updateMisfits();
    this.applySteps();
    markSteps(this.floor);
    return (
      this.hasSettled(present.gain) &&
      this.rippleLength >= firstLength / RIPPLE_LENGTH_STEP &&
      this.components.every(({ misfit }) => misfit < NEGLIGIBLE_MISFIT)
    );
  }

  /** The components' values and uncertainties, as of the latest step. Call it once: it uses up that step's factor. */
  estimates(): Estimate[] {
    const { solver, layout, floor } = this;
    solver.invert();
    const seen = this.floorSightings();
    return this.components.map((component, index) => {
      const row = layout.componentRows[index]!;
      const floorRow = layout.knotRows[floor.centerKnots[index]!]!;
      // Far from any gap the prior's variance grows without bound; a real floor's does not.
      const floorVariance = Math.min(solver.get(floorRow, floorRow), RIPPLE_NEPERS ** 2);
      const variance = (parameter: number): number => solver.get(row + parameter, row + parameter);
      const sigma = (value: number): number => Math.sqrt(Math.max(0, value));
      const { width } = component;
      return {
        component,
        floorPower: this.floorUnder(component),
        floorSeen: seen[index]!,
        amplitudeSigma: sigma(variance(AMPLITUDE)),
        ratioSigma: sigma(variance(AMPLITUDE) + floorVariance - 2 * solver.get(row + AMPLITUDE, floorRow)),
        powerSigma: sigma(
          variance(AMPLITUDE) +
            variance(WIDTH) / width ** 2 +
            (2 * solver.get(row + AMPLITUDE, row + WIDTH)) / width,
        ),
        centerSigma: sigma(variance(CENTER)),
        widthSigma: sigma(variance(WIDTH)),
        rollOffSigma: sigma(variance(ROLL_OFF)),
      };
    });
  }

  /** How many sigmas each component would stand above a floor that may ripple over `rippleLength` points. */
  significances(rippleLength: number): number[] {
    this.equations.linearize();
    this.solve(rippleLength);
    this.solver.invert();
    return this.components.map((component, index) => {
      const row = this.layout.componentRows[index]! + AMPLITUDE;
      const sigmas = (1 + this.steps[row]!) / Math.sqrt(this.solver.get(row, row));
      return sigmasOverFloor(sigmas, component.amplitude / this.floorUnder(component));
    });
  }

  /** Solves the linearised model. `cost` is −2 log(evidence) for this ripple length, up to a constant. */
  private solve(rippleLength: number): { gain: number; cost: number } {
    const { solver, steps, equations } = this;
    solver.values.set(equations.matrix.values);
    steps.set(equations.gradient);
    const priorCost = addFloorPrior(this.floor, this.layout.knotRows, rippleLength, solver, steps);
    const logDeterminant = solver.factorize();
    const gain = solver.solve(steps);
    return {
      gain,
      cost: priorCost + logDeterminant - gain + rippleLengthCost(rippleLength * this.trace.source.stepHz),
    };
  }

  private hasSettled(gain: number): boolean {
    return gain < SETTLED_GAIN * this.components.length;
  }

  private applySteps(): void {
    const { steps, layout, floor } = this;
    if (!steps.every(Number.isFinite)) return;
    layout.knotRows.forEach((row, knot) => {
      floor.powers[knot]! *= Math.exp(clamp(steps[row]!, -MAX_FLOOR_STEP_NEPERS, MAX_FLOOR_STEP_NEPERS));
    });
    this.components.forEach((component, index) =>
      stepComponent(component, steps, layout.componentRows[index]!),
    );
  }

  /** The smooth floor under a carrier, kept within a ripple of the straight line between its gaps. */
  private floorUnder({ center }: Component): number {
    const { layout, floor } = this;
    const cell = intervalAt(this.cells.positions, center);
    const share = layout.upperShares[cell]!;
    const straight =
      (1 - share) * floor.powers[layout.lowerKnots[cell]!]! + share * floor.powers[layout.upperKnots[cell]!]!;
    return clamp(
      floorPowerAt(floor, center),
      straight / Math.exp(RIPPLE_NEPERS),
      straight * Math.exp(RIPPLE_NEPERS),
    );
  }

  /** The cells within `reach` points of a position: from the first up to, not including, the end. */
  private cellsAround(position: number, reach: number): [number, number] {
    return [
      intervalAt(this.cells.positions, position - reach) + 1,
      intervalAt(this.cells.positions, position + reach) + 1,
    ];
  }

  /** A real carrier is no perfect raised cosine: where it departs by more than noise, it is trusted less. */
  private updateMisfits(): void {
    const { cells, equations } = this;
    for (const component of this.components) {
      const [first, end] = this.cellsAround(component.center, halfOccupied(component));
      let sum = 0;
      for (let cell = first; cell < end; cell++) {
        sum += Math.min(1, equations.residuals[cell]! ** 2) / cells.variances[cell]!;
      }
      const count = Math.max(1, end - first);
      // Noise alone scatters the mean square by √(2/count), and more when neighbours are correlated.
      component.misfit = Math.max(1, sum / count - 2 * Math.sqrt(2 / count));
    }
  }

  private floorSightings(): boolean[] {
    const { cells, equations, trace } = this;
    const weightPerPoint = 1 / (trace.scatter.correlationPoints * trace.scatter.relativeVariance);
    return this.components.map((component) => {
      const reach = halfOccupied(component) + component.width / 2 + 4 * trace.resolutionPoints;
      const [first, end] = this.cellsAround(component.center, reach);
      let weight = 0;
      for (let cell = first; cell < end; cell++) {
        if (equations.floorShares[cell]! > SEEN_FLOOR_SHARE) weight += cells.weights[cell]!;
      }
      return weight >= 2 * trace.resolutionPoints * weightPerPoint;
    });
  }
}
