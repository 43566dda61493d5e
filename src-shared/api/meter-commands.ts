import { z } from 'zod';
import { dishControlsSchema } from '../instruments/dish';
import { meterTargetSchema } from '../meter/meter';
import { idField, numberField } from '../setup/fields';

const nothing = z.object({});
const stepDeg = numberField(-90, 90, 'degrees').default(0);

export const METER_COMMAND_INPUTS = {
  'meter.start': z.object({ pathId: idField, target: meterTargetSchema }),
  'meter.stop': nothing,
  'meter.resetBest': nothing,
  /** Takes the present level as the co-polar one, or forgets it. */
  'meter.setCoPol': z.object({ take: z.boolean() }),
  'demo.setDish': dishControlsSchema.partial(),
  'demo.steerDish': z.object({ azimuthDeg: stepDeg, elevationDeg: stepDeg, skewDeg: stepDeg }),
  'demo.placeDish': z.object({ place: z.enum(['peaked', 'off']) }),
};

export const METER_COMMAND_LEVELS = {
  'meter.start': 'operator',
  'meter.stop': 'operator',
  'meter.resetBest': 'operator',
  'meter.setCoPol': 'operator',
  'demo.setDish': 'operator',
  'demo.steerDish': 'operator',
  'demo.placeDish': 'operator',
} as const;

export type MeterCommandResults = Record<keyof typeof METER_COMMAND_INPUTS, void>;
