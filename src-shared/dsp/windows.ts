/** A Gaussian window, whose filter has the shape that Clearsky's measurements assume of an analyzer. */
export function gaussianWindow(length: number, halfPowerWidthBins: number): Float64Array {
  const sigma = (length * Math.sqrt(Math.LN2)) / (Math.PI * halfPowerWidthBins);
  return Float64Array.from({ length }, (_, at) => Math.exp(-0.5 * ((at - (length - 1) / 2) / sigma) ** 2));
}

/** What the window multiplies a tone's amplitude by. */
export function coherentGain(window: Float64Array): number {
  return window.reduce((sum, weight) => sum + weight, 0);
}

export function noiseBandwidthBins(window: Float64Array): number {
  const energy = window.reduce((sum, weight) => sum + weight * weight, 0);
  return (window.length * energy) / coherentGain(window) ** 2;
}
