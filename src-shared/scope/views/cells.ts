import { PIECE_SAMPLES, piecesOf } from '../files/pieces';
import type { SampleRange, Samples } from '../samples';

/** A cell describes a group of neighbouring samples in these numbers. Powers are linear. */
export const CELL = { minPower: 0, maxPower: 1, meanPower: 2, minI: 3, maxI: 4, minQ: 5, maxQ: 6 } as const;
export const CELL_LENGTH = 7;

function describe(iq: Float32Array, cells: Float32Array, at: number): void {
  // Destructuring here would put every one of these numbers on the heap.
  let minPower = Infinity;
  let maxPower = 0;
  let sum = 0;
  let minI = Infinity;
  let maxI = -Infinity;
  let minQ = Infinity;
  let maxQ = -Infinity;
  for (let index = 0; index < iq.length; index += 2) {
    const i = iq[index]!;
    const q = iq[index + 1]!;
    const power = i * i + q * q;
    sum += power;
    if (power < minPower) minPower = power;
    if (power > maxPower) maxPower = power;
    if (i < minI) minI = i;
    if (i > maxI) maxI = i;
    if (q < minQ) minQ = q;
    if (q > maxQ) maxQ = q;
  }
  cells.set([minPower, maxPower, sum / (iq.length / 2), minI, maxI, minQ, maxQ], at);
}

/** One cell for every `step` samples of a range. The last may stand for fewer. */
export function readCells(
  samples: Samples,
  { from, to }: SampleRange,
  step: number,
  onRead?: (upTo: number) => void,
): Float32Array {
  const cells = new Float32Array(CELL_LENGTH * Math.ceil((to - from) / step));
  let [upTo, at] = [from, 0];
  for (const iq of piecesOf(samples, { from, to }, step * Math.ceil(PIECE_SAMPLES / step))) {
    const count = iq.length / 2;
    for (let index = 0; index < count; index += step, at += CELL_LENGTH)
      describe(iq.subarray(2 * index, 2 * (index + step)), cells, at);
    upTo += count;
    onRead?.(upTo);
  }
  return cells;
}

/** Makes one cell of every `factor`. The last of the given cells counts as `lastWeight` of a full one. */
export function mergeCells(fine: Float32Array, factor: number, lastWeight: number): Float32Array {
  const count = fine.length / CELL_LENGTH;
  const cells = new Float32Array(CELL_LENGTH * Math.ceil(count / factor));
  for (let first = 0, at = 0; first < count; first += factor, at += CELL_LENGTH) {
    cells.set(fine.subarray(CELL_LENGTH * first, CELL_LENGTH * (first + 1)), at);
    let [sum, weights] = [0, 0];
    for (let index = first; index < Math.min(count, first + factor); index++) {
      const source = CELL_LENGTH * index;
      const weight = index === count - 1 ? lastWeight : 1;
      sum += weight * fine[source + CELL.meanPower]!;
      weights += weight;
      // Each maximum follows its minimum.
      for (const min of [CELL.minPower, CELL.minI, CELL.minQ]) {
        cells[at + min] = Math.min(cells[at + min]!, fine[source + min]!);
        cells[at + min + 1] = Math.max(cells[at + min + 1]!, fine[source + min + 1]!);
      }
    }
    cells[at + CELL.meanPower] = sum / weights;
  }
  return cells;
}
