import type { LevelUnit } from '../spectrum/trace';

/** Levels from an uncalibrated receiver are never called dBm. */
export function onScale(text: string, unit: LevelUnit): string {
  return unit === 'dBm' ? text : text.replace(/\bdBm\b/g, 'dB');
}
