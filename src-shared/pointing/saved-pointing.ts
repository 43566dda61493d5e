import { z } from 'zod';
import { nameField, numberField } from '../setup/fields';

const MAX_SAVED = 200;

function coordinateField(limitDeg: number, howToType: string, range: string): z.ZodNumber {
  return z.number(howToType).min(-limitDeg, range).max(limitDeg, range);
}

const longitudeField = (howToType: string): z.ZodNumber =>
  coordinateField(180, howToType, 'A longitude lies between 180° W and 180° E, or counts east to 360°.');

export const savedSiteSchema = z.object({
  name: nameField,
  latitudeDeg: coordinateField(
    90,
    'Type it as 48.2 N or 48°12′30″ N, with minutes and seconds below 60.',
    'A latitude lies between 90° S and 90° N.',
  ),
  longitudeDeg: longitudeField('Type it as 11.6 E or 11°36′00″ E, with minutes and seconds below 60.'),
  heightM: numberField(-500, 9000, 'm').nullable(),
});

export const savedSatelliteSchema = z.object({
  name: nameField,
  longitudeDeg: longitudeField('Type it as 19.2 E, 30 W or 330 E.'),
});

export const dishShapeSchema = z.object({
  diameterM: numberField(0.3, 35, 'm'),
  /** From the normal of the rim's plane to the beam; 0 for a centre-fed dish. */
  offsetDeg: numberField(0, 45, 'degrees'),
  /** Mounted with the feed arm on top. */
  inverted: z.boolean(),
});

export const savedPointingSchema = z.object({
  sites: z.array(savedSiteSchema).max(MAX_SAVED, `The station keeps at most ${MAX_SAVED} sites.`).default([]),
  satellites: z
    .array(savedSatelliteSchema)
    .max(MAX_SAVED, `The station keeps at most ${MAX_SAVED} satellites.`)
    .default([]),
  dish: dishShapeSchema.default({ diameterM: 1.2, offsetDeg: 0, inverted: false }),
});

export type DishShape = z.infer<typeof dishShapeSchema>;
export type SavedPointing = z.infer<typeof savedPointingSchema>;

export function sameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}
