import { analyzeSpectrum } from '@shared/carriers/analyze-spectrum';
import type { CarrierShape } from '@shared/carriers/types';
import {
  Random,
  synthesize,
  trueCarrierPowerDbm,
  trueN0DbmPerHz,
  trueTonePowerDbm,
} from '../../support/synthetic-trace';
import { sweepLuck } from './luck';
import { SCENES, type SceneKind } from './scenes';

export type Quantity = 'cn' | 'power' | 'center' | 'symbolRate' | 'rollOff';

export interface Score {
  expected: number;
  reported: number;
  matched: number;
  intrusions: number;
  /** For each match, the error and the sigma that was reported with it. */
  errors: Record<Quantity, { error: number; sigma: number | null }[]>;
}

function isSameCarrier(truth: CarrierShape, found: CarrierShape): boolean {
  const rateRatio = found.symbolRateHz / truth.symbolRateHz;
  return (
    Math.abs(found.centerHz - truth.centerHz) < 0.15 * truth.symbolRateHz &&
    rateRatio > 0.75 &&
    rateRatio < 1.33
  );
}

/** A carrier's true power: its mean over all time, or what it had during the sweeps of the trace. */
export type Truth = 'long-run' | 'swept';

/** Analyses `traces` fresh traces of one kind and compares the results with the truth. */
export function scoreScenes(
  kind: SceneKind,
  traces: number,
  firstSeed = 1,
  against: Truth = 'long-run',
): Score {
  const errors: Score['errors'] = { cn: [], power: [], center: [], symbolRate: [], rollOff: [] };
  const score: Score = { expected: 0, reported: 0, matched: 0, intrusions: 0, errors };
  for (let seed = firstSeed; seed < firstSeed + traces; seed++) {
    const random = new Random(seed);
    const scene = SCENES[kind](random);
    const trace = synthesize(scene, random);
    const { carriers, tones } = analyzeSpectrum(trace);
    const luckOf = against === 'swept' ? sweepLuck(scene, trace.levels, random) : () => 0;
    score.expected += (scene.carriers?.length ?? 0) + (scene.tones?.length ?? 0);
    score.reported += carriers.length + tones.length;
    score.intrusions += carriers.flatMap(({ intrusions }) => intrusions).length;

    for (const truth of scene.carriers ?? []) {
      const found = carriers.find((carrier) => isSameCarrier(truth, carrier));
      if (!found) continue;
      score.matched++;
      const luckDb = luckOf(truth);
      errors.cn.push({ error: found.cnDb - truth.cnDb - luckDb, sigma: found.cnSigmaDb });
      errors.power.push({
        error: found.power! - trueCarrierPowerDbm(scene, truth) - luckDb,
        sigma: found.powerSigmaDb,
      });
      errors.center.push({ error: found.centerHz - truth.centerHz, sigma: found.centerSigmaHz });
      errors.symbolRate.push({
        error: found.symbolRateHz - truth.symbolRateHz,
        sigma: found.symbolRateSigmaHz,
      });
      errors.rollOff.push({ error: found.rollOff - truth.rollOff, sigma: found.rollOffSigma });
    }
    for (const truth of scene.tones ?? []) {
      const found = tones.find((tone) => Math.abs(tone.frequencyHz - truth.frequencyHz) < scene.rbwHz / 4);
      if (!found) continue;
      score.matched++;
      const powerDbm = trueTonePowerDbm(scene, truth);
      const cn0DbHz = powerDbm - trueN0DbmPerHz(scene, truth.frequencyHz);
      errors.cn.push({ error: found.cn0DbHz! - cn0DbHz, sigma: null });
      errors.power.push({ error: found.power - powerDbm, sigma: found.powerSigmaDb });
    }
  }
  return score;
}

/** The 95th percentile of the size of the errors. */
export function p95(score: Score, quantity: Quantity): number {
  const sizes = score.errors[quantity].map(({ error }) => Math.abs(error)).sort((a, b) => a - b);
  return sizes[Math.ceil(0.95 * sizes.length) - 1] ?? NaN;
}

/** The share of the errors that lie within two reported sigmas. */
export function coverage(score: Score, quantity: Quantity): number {
  const errors = score.errors[quantity].filter(({ sigma }) => sigma !== null);
  return errors.filter(({ error, sigma }) => Math.abs(error) <= 2 * sigma!).length / errors.length;
}
