import type { LevelUnit } from '@shared/spectrum/trace';
import { onScale } from '@shared/units/level-scale';
import { inject, provide, type InjectionKey } from 'vue';

const LEVEL_UNIT: InjectionKey<() => LevelUnit | undefined> = Symbol('level unit');

/** Makes everything below the calling component say dB for dBm while the levels are uncalibrated. */
export function provideLevelUnit(unitOf: () => LevelUnit | undefined): void {
  provide(LEVEL_UNIT, unitOf);
}

/** Gives a unit, or a text with units, as it is on the scale in force. */
export function useLevelScale(): (text: string) => string {
  const unitOf = inject(LEVEL_UNIT, () => undefined);
  return (text) => onScale(text, unitOf() ?? 'dBm');
}
