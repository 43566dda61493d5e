import { fromDb } from '../units/decibels';

/** Gray-coded and coherent, in white noise, without FEC. */
export interface BerCurve {
  name: string;
  modulations: string[];
  berAt(ebN0Db: number): number;
}

const SERIES_BELOW_SIGMAS = 3;
const TERMS = 60;

/** Q(x) for x ≥ 0: a power series near the middle, and Laplace's continued fraction in the tail. */
function normalTail(x: number): number {
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  let rest = 0;
  if (x < SERIES_BELOW_SIGMAS) {
    for (let term = TERMS; term > 0; term--) rest = ((1 + rest) * x * x) / (2 * term + 1);
    return 0.5 - density * x * (1 + rest);
  }
  for (let term = TERMS; term > 0; term--) rest = term / (x + rest);
  return density / (x + rest);
}

/** One term for each decision boundary within a quarter turn. Close, and not exact, at error rates over 10 %. */
function psk(order: number): BerCurve['berAt'] {
  const bits = Math.log2(order);
  return (ebN0Db) => {
    const radius = Math.sqrt(2 * bits * fromDb(ebN0Db));
    let sum = 0;
    for (let edge = 1; edge < order / 2; edge += 2)
      sum += normalTail(radius * Math.sin((edge * Math.PI) / order));
    return (2 * sum) / bits;
  };
}

function bitsBetween(levelA: number, levelB: number): number {
  const differing = levelA ^ (levelA >> 1) ^ levelB ^ (levelB >> 1);
  return differing.toString(2).replaceAll('0', '').length;
}

/** Exact: each axis is decided alone, and every level sent is set against every level decided. */
function squareQam(order: number): BerCurve['berAt'] {
  const [levels, bits] = [Math.sqrt(order), Math.log2(order)];
  return (ebN0Db) => {
    const halfGap = Math.sqrt((3 * bits * fromDb(ebN0Db)) / (order - 1));
    let upward = 0;
    for (let sent = 0; sent < levels; sent++) {
      for (let decided = sent + 1; decided < levels; decided++) {
        const added = bitsBetween(sent, decided) - bitsBetween(sent, decided - 1);
        upward += added * normalTail((2 * (decided - sent) - 1) * halfGap);
      }
    }
    // As many errors go downward.
    return (2 * upward) / (levels * (bits / 2));
  };
}

export const BER_CURVES: BerCurve[] = [
  { name: 'BPSK, QPSK', modulations: ['BPSK', 'QPSK', 'OQPSK'], berAt: squareQam(4) },
  ...[8, 16].map((order) => ({ name: `${order}PSK`, modulations: [`${order}PSK`], berAt: psk(order) })),
  ...[16, 64, 256].map((order) => ({
    name: `${order}QAM`,
    modulations: [`${order}QAM`],
    berAt: squareQam(order),
  })),
];

/** APSK has none: its ring ratios change with the code rate. */
export function berCurveOf(modulation: string): BerCurve | undefined {
  return BER_CURVES.find(({ modulations }) => modulations.includes(modulation));
}

export function ebN0ForBerDb(curve: BerCurve, ber: number): number {
  let [lowDb, highDb] = [-20, 50];
  while (highDb - lowDb > 1e-6) {
    const middleDb = (lowDb + highDb) / 2;
    if (curve.berAt(middleDb) > ber) lowDb = middleDb;
    else highDb = middleDb;
  }
  return highDb;
}
