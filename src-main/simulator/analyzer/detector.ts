import { toDb } from '@shared/units/decibels';
import type { Random } from '../random';
import type { Band, InputSignal } from '../sky/signals';

/** The RBW is the full width at half power of a Gaussian filter. */
const SIGMAS_PER_RBW = 2 * Math.sqrt(2 * Math.LN2);
/** The filter is 78 dB down here, and 139 dB down at the reach used for tones. */
const BAND_REACH_SIGMAS = 6;
const TONE_REACH_SIGMAS = 8;

export interface Grid {
  startHz: number;
  stepHz: number;
  pointCount: number;
}

export interface DetectorSettings {
  rbwHz: number;
  /** Independent samples whose power is averaged into each point. */
  looks: number;
  ownNoiseMwPerHz: number;
}

/** The levels, in dBm, that an RMS detector behind a Gaussian filter reads in one sweep. */
export function detect(
  signal: InputSignal,
  grid: Grid,
  settings: DetectorSettings,
  random: Random,
): Float32Array {
  const { looks, ownNoiseMwPerHz } = settings;
  const sigmaHz = settings.rbwHz / SIGMAS_PER_RBW;
  const noiseBandwidthHz = sigmaHz * Math.sqrt(2 * Math.PI);

  const bandsMw = new Float64Array(grid.pointCount);
  for (const band of signal.bands) {
    const reachHz = band.shape.halfWidthHz + BAND_REACH_SIGMAS * sigmaHz;
    addAround(bandsMw, grid, band.centerHz, reachHz, filteredBand(band, sigmaHz));
  }
  const tonesMw = new Float64Array(grid.pointCount);
  for (const { frequencyHz, powerMw } of signal.tones) {
    const responseMw = (offsetHz: number): number => powerMw * filterGain(offsetHz / sigmaHz);
    addAround(tonesMw, grid, frequencyHz, TONE_REACH_SIGMAS * sigmaHz, responseMw);
  }

  const levels = new Float32Array(grid.pointCount);
  const sweptHz = [grid.startHz, grid.startHz + (grid.pointCount - 1) * grid.stepHz];
  for (let index = 0; index < levels.length; index++) {
    const floorMwPerHz = signal.floorMwPerHz(grid.startHz + index * grid.stepHz, sweptHz) + ownNoiseMwPerHz;
    const noiseMw = floorMwPerHz * noiseBandwidthHz + bandsMw[index]!;
    levels[index] = toDb((noiseMw * sumOfLooks(tonesMw[index]! / noiseMw, looks, random)) / looks);
  }
  return levels;
}

/**
 * The summed power of several looks at a tone in complex Gaussian noise of unit power. It is non-central
 * chi-squared, so one of its 2 × looks components can carry the whole tone and the rest are a gamma variate.
 */
function sumOfLooks(toneToNoise: number, looks: number, random: Random): number {
  if (toneToNoise === 0) return random.gamma(looks);
  return random.gamma(looks - 0.5) + (Math.sqrt(looks * toneToNoise) + random.normal() * Math.SQRT1_2) ** 2;
}

function filterGain(offsetSigmas: number): number {
  return Math.exp(-0.5 * offsetSigmas * offsetSigmas);
}

/** The power that the filter passes, by its offset from the band's centre. */
function filteredBand({ shape, powerMw }: Band, sigmaHz: number): (offsetHz: number) => number {
  if (sigmaHz < shape.halfWidthHz / 100) {
    // The shape is smooth across so narrow a filter, and three-point Gauss-Hermite quadrature will do.
    const nodeHz = Math.sqrt(3) * sigmaHz;
    const weight = (powerMw * sigmaHz * Math.sqrt(2 * Math.PI)) / 6;
    return (offsetHz) =>
      weight *
      (shape.densityAt(offsetHz - nodeHz) +
        4 * shape.densityAt(offsetHz) +
        shape.densityAt(offsetHz + nodeHz));
  }
  const cellHz = Math.min(sigmaHz, shape.halfWidthHz / 32);
  const reachHz = BAND_REACH_SIGMAS * sigmaHz;
  return (offsetHz) => {
    const lastCell = Math.min(shape.halfWidthHz, offsetHz + reachHz) / cellHz;
    let passed = 0;
    for (
      let cell = Math.ceil(Math.max(-shape.halfWidthHz, offsetHz - reachHz) / cellHz);
      cell <= lastCell;
      cell++
    ) {
      passed += shape.densityAt(cell * cellHz) * filterGain((cell * cellHz - offsetHz) / sigmaHz);
    }
    return powerMw * passed * cellHz;
  };
}

function addAround(
  powersMw: Float64Array,
  { startHz, stepHz, pointCount }: Grid,
  centerHz: number,
  reachHz: number,
  responseMw: (offsetHz: number) => number,
): void {
  const first = Math.max(0, Math.ceil((centerHz - reachHz - startHz) / stepHz));
  const last = Math.min(pointCount - 1, Math.floor((centerHz + reachHz - startHz) / stepHz));
  for (let index = first; index <= last; index++) {
    powersMw[index]! += responseMw(startHz + index * stepHz - centerHz);
  }
}

export const LOOKS_PER_POINT = 8;

/** A video filter narrower than the RBW averages so many more. */
export function looksPerPoint({ rbwHz, vbwHz }: { rbwHz: number; vbwHz: number | null }): number {
  return LOOKS_PER_POINT * Math.max(1, rbwHz / (vbwHz ?? rbwHz));
}
