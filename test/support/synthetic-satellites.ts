import { Random } from '@main/simulator/random';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';

const RASTER = { firstMhz: 10_720, stepMhz: 40, widthMhz: 36 };
const between = (random, low, high) => low + (high - low) * random.uniform();
const oneOf = (random, choices) => choices[Math.floor(random.uniform() * choices.length)];

function carrier(random, centerMhz, rateMhz) {
  return { centerMhz, rateMhz, rollOff: oneOf(random, [0.2, 0.25, 0.35]), cnDb: between(random, 7, 16) };
}

/** Every satellite has the same raster. A transponder is full, shared by narrow carriers, or empty. */
export function satellite(seed, { transponders = 12, fullShare = 0.45 } = {}) {
  const random = new Random(seed, 1);
  return Array.from({ length: transponders }, (_, index) => {
    const centerMhz = RASTER.firstMhz + index * RASTER.stepMhz;
    if (random.uniform() < fullShare)
      return [{ ...carrier(random, centerMhz, oneOf(random, [27.5, 30])), rollOff: 0.2 }];
    const carriers = [];
    if (random.uniform() < 0.3) return carriers;
    for (let lowMhz = centerMhz - RASTER.widthMhz / 2; ;) {
      const rateMhz = oneOf(random, [1, 2, 3, 5, 7.2, 10]);
      if (lowMhz + 1.35 * rateMhz > centerMhz + RASTER.widthMhz / 2) return carriers;
      if (random.uniform() < 0.75) carriers.push(carrier(random, lowMhz + 0.675 * rateMhz, rateMhz));
      lowMhz += 1.35 * rateMhz + oneOf(random, [0, 0.5, 1]);
    }
  }).flat();
}

/** This share of the carriers is off the air, and the others' levels have moved. */
export function onAnotherDay(carriers, seed, offShare) {
  const random = new Random(seed, 2);
  return carriers
    .filter(() => random.uniform() >= offShare)
    .map((each) => ({ ...each, cnDb: each.cnDb + 0.7 * random.normal() }));
}

function raisedCosine(offsetMhz, rateMhz, rollOff) {
  const into = (Math.abs(offsetMhz) - (rateMhz * (1 - rollOff)) / 2) / (rateMhz * rollOff);
  return into <= 0 ? 1 : into >= 1 ? 0 : (1 + Math.cos(Math.PI * into)) / 2;
}

const CLEAN = {
  ...{ lowMhz: 10_700, highMhz: 11_180, points: 3201, rbwMhz: 0.3, looks: 64, seed: 0 },
  ...{ gainDb: 0, tiltDb: 0, rippleDb: 0, ripplePeriodMhz: 60, fadeDb: 0, shiftMhz: 0 },
};

/** Carriers over a fixed floor, through a Gaussian RBW filter and a receiver with faults. */
export function sweep(carriers, changes = {}) {
  const { lowMhz, highMhz, points, rbwMhz, looks, seed, ...faults } = { ...CLEAN, ...changes };
  const stepMhz = (highMhz - lowMhz) / (points - 1);
  const taps = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2].map((sigmas) => [
    (sigmas * rbwMhz) / 2.355,
    Math.exp(-(sigmas ** 2) / 2) / 4.898,
  ]);
  const powers = new Float64Array(points).fill(1);
  for (const { centerMhz, rateMhz, rollOff, cnDb } of carriers) {
    const [atMhz, top] = [centerMhz + faults.shiftMhz - lowMhz, 10 ** ((cnDb - faults.fadeDb) / 10)];
    const last = Math.min(points - 1, (atMhz + rateMhz + rbwMhz) / stepMhz);
    for (let point = Math.max(0, Math.floor((atMhz - rateMhz - rbwMhz) / stepMhz)); point <= last; point++)
      for (const [offsetMhz, weight] of taps)
        powers[point] += top * weight * raisedCosine(point * stepMhz + offsetMhz - atMhz, rateMhz, rollOff);
  }
  const random = new Random(seed, 3);
  const levels = Float32Array.from(powers, (power, point) => {
    const rippleDb =
      faults.rippleDb * Math.sin((2 * Math.PI * (lowMhz + point * stepMhz)) / faults.ripplePeriodMhz);
    const gainDb = faults.gainDb + faults.tiltDb * (point / (points - 1) - 0.5) + rippleDb;
    return -80 + gainDb + 10 * Math.log10((power * random.gamma(looks)) / looks);
  });
  const settings = { ...UNKNOWN_SETTINGS, rbwHz: rbwMhz * 1e6 };
  return {
    startHz: lowMhz * 1e6,
    stepHz: stepMhz * 1e6,
    levels,
    unit: 'dBm',
    settings,
    overloaded: false,
    timeMs: null,
  };
}

/** Another receiver and analyzer, in other weather. */
export function anyReceiver(seed, transponders = 12, worstFadeDb = 6) {
  const random = new Random(seed, 4);
  const [rbwMhz, spanMhz] = [oneOf(random, [0.1, 0.3, 1]), transponders * RASTER.stepMhz];
  const lowMhz = 10_700 + between(random, -10, 10);
  return {
    ...{ seed, rbwMhz, lowMhz, highMhz: lowMhz + spanMhz, points: Math.round((2 * spanMhz) / rbwMhz) + 1 },
    ...{ gainDb: between(random, -15, 15), tiltDb: between(random, -5, 5), shiftMhz: between(random, -4, 4) },
    ...{
      rippleDb: between(random, 0, 0.75),
      ripplePeriodMhz: between(random, 20, 150),
      fadeDb: between(random, 0, worstFadeDb),
    },
  };
}
