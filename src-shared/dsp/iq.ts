export const BYTE_MID_SCALE = 127.5;

/** Unsigned 8-bit samples, I then Q, on a scale of −1 to 1. */
export function iqFromBytes(bytes: Uint8Array): Float32Array {
  const iq = new Float32Array(bytes.length);
  for (let at = 0; at < bytes.length; at++) iq[at] = bytes[at]! / BYTE_MID_SCALE - 1;
  return iq;
}

/** The share of the I and Q values that are at full scale. */
export function clippedShare(iq: Float32Array): number {
  let clipped = 0;
  for (let at = 0; at < iq.length; at++) if (Math.abs(iq[at]!) >= 1) clipped++;
  return clipped / iq.length;
}

/** Takes the mean out, in place, and returns the mean power of what is left. */
export function removeDc(iq: Float32Array): number {
  const samples = iq.length / 2;
  let energy = 0;
  for (const part of [0, 1]) {
    let sum = 0;
    for (let at = part; at < iq.length; at += 2) sum += iq[at]!;
    for (let at = part; at < iq.length; at += 2) energy += (iq[at]! -= sum / samples) ** 2;
  }
  return energy / samples;
}
