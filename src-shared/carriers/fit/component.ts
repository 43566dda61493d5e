import type { Seed } from '../detect/seeds';
import { clamp } from '../../statistics';
import type { PowerTrace } from '../power-trace';

/** A carrier's shape in points. `width` is the symbol rate. */
export interface Outline {
  center: number;
  width: number;
  rollOff: number;
}

/** One raised cosine of the model. The fit changes it in place. */
export interface Component extends Outline {
  /** The power of the top over the floor. */
  amplitude: number;
  /** The relative change of the top across one symbol rate. */
  tilt: number;
  /** What is believed before the fit, and how firmly. It holds the shape where the trace says little. */
  expected: Outline;
  expectedSigmas: Outline;
  /** How many times its expected variance the top departs from the model; at least 1. */
  misfit: number;
}

/** The order of a component's parameters in the equations. The amplitude's is its relative change. */
export const AMPLITUDE = 0;
export const TILT = 1;
export const CENTER = 2;
export const WIDTH = 3;
export const ROLL_OFF = 4;
export const PARAMETERS_PER_COMPONENT = 5;

/** About 1 dB across the carrier. */
export const TILT_SIGMA = 0.25;

/** DVB roll-offs run from 0.05 to 0.35. */
const LOWEST_DVB_ROLL_OFF = 0.05;
const USUAL_ROLL_OFF = 0.25;
const USUAL_ROLL_OFF_SIGMA = 0.12;
const MIN_ROLL_OFF = 0.01;
const MAX_ROLL_OFF = 1;
const MAX_TILT = 0.8;

/** A seed's edges are good to about this share of its width. */
const SEED_SIGMA_SHARE = 0.2;

/** The model is near enough linear for an edge to move by this share of the width in one step. */
const MAX_MOVE_SHARE = 0.1;
const MAX_STEP_FACTOR = 2.5;

export function byCenter(a: Outline, b: Outline): number {
  return a.center - b.center;
}

export function newComponent(expected: Outline, expectedSigmas: Outline, amplitude: number): Component {
  const { center, width } = expected;
  const rollOff = clamp(expected.rollOff, MIN_ROLL_OFF, MAX_ROLL_OFF);
  return { center, width, rollOff, amplitude, tilt: 0, expected, expectedSigmas, misfit: 1 };
}

/** An edge that the span cuts off is put where its skirt just reaches the span, so that the fit can move it either way. */
function componentFromSeed(trace: PowerTrace, seed: Seed): Component {
  const lastPoint = trace.power.length - 1;
  const overhang = (USUAL_ROLL_OFF / 2) * ((seed.upper ?? lastPoint) - (seed.lower ?? 0));
  const lower = seed.lower ?? -overhang;
  const upper = seed.upper ?? lastPoint + overhang;
  const width = upper - lower;
  const sigma = SEED_SIGMA_SHARE * width;
  return newComponent(
    { center: (lower + upper) / 2, width, rollOff: USUAL_ROLL_OFF },
    { center: sigma, width: sigma, rollOff: USUAL_ROLL_OFF_SIGMA },
    seed.topPower,
  );
}

/** Close neighbours start with skirts that leave the notch between them open, or the fit may never find it. */
export function componentsFromSeeds(trace: PowerTrace, seeds: Seed[]): Component[] {
  const components = seeds.map((seed) => componentFromSeed(trace, seed));
  for (let index = 1; index < components.length; index++) {
    const pair = [components[index - 1]!, components[index]!] as const;
    const touchingRollOff = (2 * (pair[1].center - pair[0].center)) / (pair[0].width + pair[1].width) - 1;
    for (const component of pair)
      component.rollOff = clamp(touchingRollOff, LOWEST_DVB_ROLL_OFF, component.rollOff);
  }
  return components;
}

/** The distance from the centre to the foot of a skirt, before any blur. */
export function halfOccupied({ width, rollOff }: Outline): number {
  return (width * (1 + rollOff)) / 2;
}

/** Applies the changes that start at `steps[first]`, each held to what the linearised model can foresee. */
export function stepComponent(component: Component, steps: Float64Array, first: number): void {
  const { width, rollOff } = component;
  const maxMove = MAX_MOVE_SHARE * width;
  component.amplitude *= clamp(1 + steps[first + AMPLITUDE]!, 1 / MAX_STEP_FACTOR, MAX_STEP_FACTOR);
  component.tilt = clamp(component.tilt + steps[first + TILT]!, -MAX_TILT, MAX_TILT);
  component.center += clamp(steps[first + CENTER]!, -maxMove, maxMove);
  component.width += clamp(steps[first + WIDTH]!, -2 * maxMove, 2 * maxMove);
  component.rollOff = clamp(
    rollOff + steps[first + ROLL_OFF]!,
    Math.max(MIN_ROLL_OFF, rollOff / MAX_STEP_FACTOR),
    Math.min(MAX_ROLL_OFF, rollOff + USUAL_ROLL_OFF_SIGMA),
  );
}
