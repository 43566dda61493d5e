import { z } from 'zod';

const DISH_LOADS = {
  sky: 'Sky',
  absorber: 'Absorber',
  'diode-off': 'Noise diode off',
  'diode-on': 'Noise diode on',
  unpowered: 'LNB unpowered',
} as const;
export const DISH_PORTS = { co: 'Co-polar', cross: 'Cross-polar' } as const;
export const TRANSMITTER_STATES = {
  scenario: 'As in the scenario',
  off: 'Off',
  cw: 'CW, low power',
  low: 'Modulated, low power',
  nominal: 'Nominal power',
} as const;

const keyOf = <T extends string>(names: Record<T, string>): z.ZodEnum<{ [Key in T]: Key }> =>
  z.enum(Object.keys(names) as T[]);

/** What the person practising at the demo's dish can change, besides its angles. */
export const dishControlsSchema = z.object({
  /** Which of the feed's outputs the LNB is on. */
  port: keyOf(DISH_PORTS),
  /** What is in front of the LNB. */
  load: keyOf(DISH_LOADS),
  transmitter: keyOf(TRANSMITTER_STATES),
});

export interface DishAngles {
  azimuthDeg: number;
  elevationDeg: number;
  skewDeg: number;
}

export type DishState = DishAngles & z.infer<typeof dishControlsSchema>;
