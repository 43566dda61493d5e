/** What a model analyzer in a test can do: anything. */
export const ANY_CAPABILITIES = {
  range: null,
  rbwsHz: null,
  hasVbw: true,
  hasReferenceLevel: true,
  calibrated: true,
};

export function modelAnalyzer(sweep) {
  const identity = { model: 'Model', serialNumber: '', firmware: null, simulated: true };
  return { identity, capabilities: ANY_CAPABILITIES, warnings: [], sweep, close: async () => undefined };
}
