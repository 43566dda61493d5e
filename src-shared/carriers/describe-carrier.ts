import { densityPerHz } from '../spectrum/calibration';
import { frequencyAtHz } from '../spectrum/trace';
import { DB_PER_NEPER, toDb } from '../units/decibels';
import { INTRUSION_SIGMAS, TOP_RIPPLE_RATIO, type Bump } from './detect/bumps';
import type { Spike } from './detect/spikes';
import { halfOccupied, type Outline } from './fit/component';
import type { Estimate } from './fit/model-fit';
import { displayedLevel } from './levels';
import type { PowerTrace } from './power-trace';
import type { Carrier, Intrusion } from './types';

/** Whether a spike stands on the carrier itself, rather than at the foot of a skirt or beside it. */
export function liesOn({ center, width, rollOff }: Outline, spike: Spike): boolean {
  return Math.abs(spike.position - center) < (width * (1 + rollOff / 2)) / 2;
}

function intrusionsOn(trace: PowerTrace, estimate: Estimate, spikes: Spike[], bumps: Bump[]): Intrusion[] {
  const { source, resolutionPoints } = trace;
  const topPower = estimate.component.amplitude + estimate.floorPower;
  const intrusion = (
    kind: Intrusion['kind'],
    position: number,
    widthPoints: number,
    power: number,
  ): Intrusion => ({
    kind,
    frequencyHz: frequencyAtHz(source, position),
    widthHz: widthPoints * source.stepHz,
    excessDb: toDb(power / topPower),
  });
  const tones = spikes
    .filter((spike) => liesOn(estimate.component, spike))
    .filter(({ sigmas, peakPower }) => sigmas > INTRUSION_SIGMAS && peakPower > topPower * TOP_RIPPLE_RATIO)
    .map(({ position, peakPower }) => intrusion('tone', position, resolutionPoints, peakPower));
  return bumps
    .map(({ position, widthPoints, power }) => intrusion('bump', position, widthPoints, power))
    .concat(tones)
    .sort((a, b) => a.frequencyHz - b.frequencyHz);
}

/** Turns a fitted component into calibrated figures. */
export function describeCarrier(
  trace: PowerTrace,
  estimate: Estimate,
  spikes: Spike[],
  bumps: Bump[],
): Carrier {
  const { source } = trace;
  const { component, floorPower } = estimate;
  const lowerEdge = component.center - halfOccupied(component);
  const upperEdge = component.center + halfOccupied(component);
  const symbolRateHz = component.width * source.stepHz;
  const topLevel = displayedLevel(trace, floorPower + component.amplitude);
  const floorLevel = displayedLevel(trace, floorPower);
  const cnDb = toDb(component.amplitude / floorPower);
  const cn0DbHz = cnDb + toDb(symbolRateHz);
  const n0PerHz = densityPerHz(floorLevel, source.settings);
  return {
    centerHz: frequencyAtHz(source, component.center),
    symbolRateHz,
    rollOff: component.rollOff,
    lowerEdgeHz: frequencyAtHz(source, lowerEdge),
    upperEdgeHz: frequencyAtHz(source, upperEdge),
    occupiedBandwidthHz: symbolRateHz * (1 + component.rollOff),
    topLevel,
    floorLevel,
    power: n0PerHz === null ? null : n0PerHz + cn0DbHz,
    n0PerHz,
    cPlusNOverNDb: topLevel - floorLevel,
    cnDb,
    cn0DbHz,
    cnSigmaDb: DB_PER_NEPER * estimate.ratioSigma,
    powerSigmaDb: DB_PER_NEPER * estimate.powerSigma,
    centerSigmaHz: estimate.centerSigma * source.stepHz,
    symbolRateSigmaHz: estimate.widthSigma * source.stepHz,
    rollOffSigma: estimate.rollOffSigma,
    cutBySpan: lowerEdge < 0 || upperEdge > source.levels.length - 1,
    floorSeen: estimate.floorSeen,
    intrusions: intrusionsOn(trace, estimate, spikes, bumps),
  };
}
