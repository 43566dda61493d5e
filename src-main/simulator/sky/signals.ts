/** How a noise-like signal spreads its power about its centre. */
export interface Shape {
  /** The density is zero beyond this offset. */
  halfWidthHz: number;
  /** The share of the power in one hertz; it integrates to 1. */
  densityAt(offsetHz: number): number;
}

export interface Band {
  centerHz: number;
  powerMw: number;
  shape: Shape;
}

export interface Tone {
  frequencyHz: number;
  powerMw: number;
}

/** Everything that reaches the analyzer's input at one moment. */
export interface InputSignal {
  /** Broadband noise, too even for any RBW filter to blur. `sweptHz` holds the ends of the sweep that sees it. */
  floorMwPerHz(frequencyHz: number, sweptHz?: number[]): number;
  floorPowerMw: number;
  bands: Band[];
  tones: Tone[];
}

export function raisedCosine(symbolRateHz: number, rollOff: number): Shape {
  const flatHz = (symbolRateHz * (1 - rollOff)) / 2;
  const skirtHz = symbolRateHz * rollOff;
  return {
    halfWidthHz: flatHz + skirtHz,
    densityAt(offsetHz) {
      const downSkirt = (Math.abs(offsetHz) - flatHz) / skirtHz;
      if (downSkirt <= 0) return 1 / symbolRateHz;
      return downSkirt >= 1 ? 0 : (1 + Math.cos(Math.PI * downSkirt)) / (2 * symbolRateHz);
    },
  };
}

const CELLS_PER_HALF_WIDTH = 120;

/** What a cubic term makes of three noise-like signals, which may be the same: their spectra convolved. */
export function thirdOrderProduct(parents: [Shape, Shape, Shape]): Shape {
  const cellHz = Math.max(...parents.map((parent) => parent.halfWidthHz)) / CELLS_PER_HALF_WIDTH;
  const sharesOf = (parent: Shape): number[] =>
    Array.from(
      { length: 2 * CELLS_PER_HALF_WIDTH + 1 },
      (_, cell) => parent.densityAt((cell - CELLS_PER_HALF_WIDTH) * cellHz) * cellHz,
    );
  const product = parents.map(sharesOf).reduce(convolve);
  return {
    halfWidthHz: parents.reduce((sum, parent) => sum + parent.halfWidthHz, 0),
    densityAt(offsetHz) {
      const position = 3 * CELLS_PER_HALF_WIDTH + Math.abs(offsetHz) / cellHz;
      const cell = Math.floor(position);
      if (cell >= product.length - 1) return 0;
      return (product[cell]! + (position - cell) * (product[cell + 1]! - product[cell]!)) / cellHz;
    },
  };
}

function convolve(a: number[], b: number[]): number[] {
  const result = new Array<number>(a.length + b.length - 1).fill(0);
  a.forEach((x, i) => b.forEach((y, j) => (result[i + j]! += x * y)));
  return result;
}
