import { toDb } from '../../units/decibels';
import { piecesOf } from '../files/pieces';
import type { Burst, BurstFindings } from '../results';
import { secondsAt, type Samples } from '../samples';

/** `onProgress` gets the share of the work that is done, from 0 to 1. */
export function findBursts(samples: Samples, onProgress?: (share: number) => void): BurstFindings {
  const cell = Math.max(32, Math.ceil(samples.count / 2 ** 14));
  const powers = Array.from(
    piecesOf(samples, { from: 0, to: samples.count }, cell),
    (iq) => (2 * iq.reduce((sum, x) => sum + x * x, 0)) / iq.length,
  );
  const floor = Math.min(...powers);
  const bursts: Burst[] = [];
  for (let at = 0; at < powers.length; at++) {
    const first = at;
    while (at < powers.length && powers[at]! > 8 * floor) at++;
    if (at - first < 4) continue;
    const [from, to] = [first * cell, Math.min(at * cell, samples.count)];
    const [startS, endS] = [secondsAt(samples, from), secondsAt(samples, to)];
    const guardS = bursts.length > 0 ? startS - bursts.at(-1)!.endS : null;
    bursts.push({
      from,
      to,
      startS,
      endS,
      level: toDb(powers[(first + at) >> 1]!),
      riseS: null,
      guardS,
      cut: from === 0 || to === samples.count,
    });
  }
  onProgress?.(1);
  return { bursts, framePeriodS: null, noiseLevel: null, notes: [] };
}
