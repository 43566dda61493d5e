import { addScaled, correlation, type Series } from '../../dsp/complex-series';

/** Taps half a symbol apart are nearly dependent, which this keeps harmless. */
const RIDGE = 1e-6;

/** The mix of the inputs that comes nearest to the target: its projection on them, made orthogonal one by one. */
export function nearestMix(inputs: Series[], target: Series): Series {
  const mix = new Float64Array(target.length);
  const basis: { series: Series; power: number }[] = [];
  for (const input of inputs) {
    const series = input.slice();
    for (const earlier of basis) {
      const [re, im] = correlation(series, earlier.series);
      addScaled(series, earlier.series, [-re / earlier.power, -im / earlier.power]);
    }
    const power = correlation(series, series)[0] + RIDGE * correlation(input, input)[0];
    const [re, im] = correlation(target, series);
    addScaled(mix, series, [re / power, im / power]);
    basis.push({ series, power });
  }
  return mix;
}
