/** The index that starts the interval holding `position`, among rising positions; the nearest one if none does. */
export function intervalAt(positions: number[], position: number): number {
  let low = 0;
  let high = positions.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (positions[middle]! <= position) low = middle;
    else high = middle;
  }
  return low;
}
