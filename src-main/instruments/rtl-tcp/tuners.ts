import type { Band } from '@shared/spectrum/band-power';
import { clamp, lowest } from '@shared/statistics';

export interface Tuner {
  /** Null for a type that we do not know. */
  name: string | null;
  /** Rising. Outside these the server stays where it was, and says nothing. */
  bands: Band[];
  /** librtlsdr's nominal steps, rising. Empty when the gain cannot be set. */
  gainsDb: number[];
}

const band = (lowMHz: number, highMHz: number): Band => ({ lowHz: lowMHz * 1e6, highHz: highMHz * 1e6 });

const R82XX = {
  bands: [band(24, 1766)],
  gainsDb: [
    0, 0.9, 1.4, 2.7, 3.7, 7.7, 8.7, 12.5, 14.4, 15.7, 16.6, 19.7, 20.7, 22.9, 25.4, 28, 29.7, 32.8, 33.8,
    36.4, 37.2, 38.6, 40.2, 42.1, 43.4, 43.9, 44.5, 48, 49.6,
  ],
};

const TUNERS: Record<number, Tuner> = {
  1: {
    name: 'E4000',
    bands: [band(52, 1100), band(1250, 2200)],
    gainsDb: [-1, 1.5, 4, 6.5, 9, 11.5, 14, 16.5, 19, 21.5, 24, 29, 34, 42],
  },
  2: { name: 'FC0012', bands: [band(22, 948)], gainsDb: [-9.9, -4, 7.1, 17.9, 19.2] },
  3: { name: 'FC0013', bands: [band(22, 1100)], gainsDb: [-9.9, -7.3, -5.4, 5.8, 7.1, 17.9, 19.7] },
  4: { name: 'FC2580', bands: [band(146, 308), band(438, 924)], gainsDb: [] },
  5: { name: 'R820T', ...R82XX },
  6: { name: 'R828D', ...R82XX },
};

export function tunerOfType(type: number): Tuner {
  return TUNERS[type] ?? { name: null, bands: R82XX.bands, gainsDb: [] };
}

/** The usual reference level of −10 gets 30 dB, which puts an LNB's noise a few steps up the converter. */
const LEVEL_AT_NO_GAIN_DB = 20;

/** The gain for a reference level, and that level held to what the tuner's gains can follow. */
export function gainFor({ gainsDb }: Tuner, askedLevel: number): { gainDb: number | null; level: number } {
  if (gainsDb.length === 0) return { gainDb: null, level: askedLevel };
  const wantedDb = clamp(LEVEL_AT_NO_GAIN_DB - askedLevel, gainsDb[0]!, gainsDb.at(-1)!);
  const miss = (gainDb: number): number => Math.abs(gainDb - wantedDb);
  const gainDb = lowest(gainsDb, miss)!;
  return { gainDb, level: LEVEL_AT_NO_GAIN_DB - wantedDb };
}
