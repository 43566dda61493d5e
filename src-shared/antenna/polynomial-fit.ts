export interface PolynomialFit {
  at(x: number): number;
  /** Of the points about the fit. Null when too few are left over to tell. */
  scatter: number | null;
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, index) => sum + value * b[index]!, 0);

/** Least squares through polynomials that are orthogonal on the points, which needs no matrix. The xs must differ. */
export function fitPolynomial(xs: number[], ys: number[], degree: number): PolynomialFit {
  const terms: { weight: number; shift: number; carry: number }[] = [];
  let [before, basis, normBefore] = [xs.map(() => 0), xs.map(() => 1), 1];
  while (terms.length <= Math.min(degree, xs.length - 1)) {
    const norm = dot(basis, basis);
    const shift =
      dot(
        xs,
        basis.map((value) => value ** 2),
      ) / norm;
    const carry = norm / normBefore;
    terms.push({ weight: dot(ys, basis) / norm, shift, carry });
    const next = xs.map((x, index) => (x - shift) * basis[index]! - carry * before[index]!);
    [before, basis, normBefore] = [basis, next, norm];
  }
  const at = (x: number): number => {
    let [previous, present, sum] = [0, 1, 0];
    for (const { weight, shift, carry } of terms) {
      sum += weight * present;
      [previous, present] = [present, (x - shift) * present - carry * previous];
    }
    return sum;
  };
  const residuals = xs.map((x, index) => ys[index]! - at(x));
  const spare = xs.length - terms.length;
  return { at, scatter: spare >= 2 ? Math.sqrt(dot(residuals, residuals) / spare) : null };
}

/** Where the parabola through three evenly spaced values turns, in steps from the middle one. */
export const vertexSteps = (before: number, middle: number, after: number): number =>
  (after - before) / (2 * (2 * middle - before - after));
