/** Rounded down to a step that analyzers have, so that none needs to adjust it. */
export function usualRbwHz(wantedHz: number): number {
  const decadeHz = 10 ** Math.floor(Math.log10(wantedHz));
  return decadeHz * ([5, 3, 2].find((step) => step * decadeHz <= wantedHz) ?? 1);
}
