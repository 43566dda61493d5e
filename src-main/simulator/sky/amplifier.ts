import { fromDb } from '@shared/units/decibels';
import { type Band, raisedCosine, thirdOrderProduct } from './signals';
import type { Amplifier } from './station-plan';

/** What a cubic amplifier puts out at nominal drive. */
export interface Output {
  carriers: Band[];
  distortion: Band[];
}

/** For noise-like carriers each a + b − c is one term: its parents' spectra convolved, their powers multiplied. */
export function outputOf({ carriers: planned, distortionDbc }: Amplifier): Output {
  const carriers = planned.map(({ centerHz, symbolRateHz, rollOff, densityDbmPerHz }) => ({
    centerHz,
    powerMw: fromDb(densityDbmPerHz) * symbolRateHz,
    shape: raisedCosine(symbolRateHz, rollOff),
  }));
  const totalMw = carriers.reduce((sum, carrier) => sum + carrier.powerMw, 0);
  const gain = fromDb(distortionDbc) / totalMw ** 2;
  const distortion = carriers.flatMap((a, index) =>
    carriers.slice(index).flatMap((b) =>
      carriers.map((c) => ({
        centerHz: a.centerHz + b.centerHz - c.centerHz,
        powerMw: gain * (a === b ? 1 : 2) * a.powerMw * b.powerMw * c.powerMw,
        shape: thirdOrderProduct([a.shape, b.shape, c.shape]),
      })),
    ),
  );
  return { carriers, distortion };
}

export interface Drive {
  overdriveDb: number;
  offsetHz: number;
  /** Between the amplifier and the analyzer. */
  lossDb: number;
}

export function driven({ carriers, distortion }: Output, { overdriveDb, offsetHz, lossDb }: Drive): Band[] {
  const changed = (bands: Band[], order: number): Band[] =>
    bands.map((band) => ({
      ...band,
      centerHz: band.centerHz + offsetHz,
      powerMw: band.powerMw * fromDb(order * overdriveDb - lossDb),
    }));
  return [...changed(carriers, 1), ...changed(distortion, 3)];
}
