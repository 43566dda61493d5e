/** What a model analyzer in a test can do: anything. */
export const ANY_CAPABILITIES = {
  range: null,
  rbwsHz: null,
  hasVbw: true,
  hasReferenceLevel: true,
  calibrated: true,
};
