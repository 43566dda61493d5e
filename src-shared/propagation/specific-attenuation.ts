import { toRadians } from '../units/angles';

/** Σ a·exp(−((x − b) / c)²) + slope·x + constant, where x is log10 of the frequency in GHz. */
interface Fit {
  terms: [a: number, b: number, c: number][];
  slope: number;
  constant: number;
}

// ITU-R P.838-3, tables 1 to 4.
const LOG_K_HORIZONTAL: Fit = {
  terms: [
    [-5.3398, -0.10008, 1.13098],
    [-0.35351, 1.2697, 0.454],
    [-0.23789, 0.86036, 0.15354],
    [-0.94158, 0.64552, 0.16817],
  ],
  slope: -0.18961,
  constant: 0.71147,
};
const LOG_K_VERTICAL: Fit = {
  terms: [
    [-3.80595, 0.56934, 0.81061],
    [-3.44965, -0.22911, 0.51059],
    [-0.39902, 0.73042, 0.11899],
    [0.50167, 1.07319, 0.27195],
  ],
  slope: -0.16398,
  constant: 0.63297,
};
const ALPHA_HORIZONTAL: Fit = {
  terms: [
    [-0.14318, 1.82442, -0.55187],
    [0.29591, 0.77564, 0.19822],
    [0.32177, 0.63773, 0.13164],
    [-5.3761, -0.9623, 1.47828],
    [16.1721, -3.2998, 3.4399],
  ],
  slope: 0.67849,
  constant: -1.95537,
};
const ALPHA_VERTICAL: Fit = {
  terms: [
    [-0.07771, 2.3384, -0.76284],
    [0.56727, 0.95545, 0.54039],
    [-0.20238, 1.1452, 0.26809],
    [-48.2991, 0.791669, 0.116226],
    [48.5833, 0.791459, 0.116479],
  ],
  slope: -0.053739,
  constant: 0.83433,
};

export interface RainWave {
  frequencyHz: number;
  elevationDeg: number;
  /** Of the polarisation from the horizontal: 0 horizontal, 90 vertical, 45 circular. */
  tiltDeg: number;
}

export interface SpecificAttenuation {
  k: number;
  alpha: number;
  dbPerKm: number;
}

/** ITU-R P.838-3: γ = k·R^α, for 1 to 1000 GHz. */
export function specificAttenuation(wave: RainWave, rainRateMmPerH: number): SpecificAttenuation {
  const x = Math.log10(wave.frequencyHz / 1e9);
  const fitted = ({ terms, slope, constant }: Fit): number =>
    terms.reduce((sum, [a, b, c]) => sum + a * Math.exp(-(((x - b) / c) ** 2)), slope * x + constant);
  const lean = Math.cos(toRadians(wave.elevationDeg)) ** 2 * Math.cos(toRadians(2 * wave.tiltDeg));
  const horizontal = (10 ** fitted(LOG_K_HORIZONTAL) * (1 + lean)) / 2;
  const vertical = (10 ** fitted(LOG_K_VERTICAL) * (1 - lean)) / 2;
  const k = horizontal + vertical;
  const alpha = (horizontal * fitted(ALPHA_HORIZONTAL) + vertical * fitted(ALPHA_VERTICAL)) / k;
  return { k, alpha, dbPerKm: k * rainRateMmPerH ** alpha };
}
