import { z } from 'zod';
import { idField, nameField, textField } from '../setup/fields';

export const MAX_SAVED_SPECTRA = 60;

export const spectrumLabelSchema = z.object({ satellite: nameField, note: textField(60) });

/** What is listed of a saved spectrum; its trace is kept apart. */
export const savedSpectrumSchema = spectrumLabelSchema.extend({
  id: idField,
  /** Null for those that come with the demo. */
  savedMs: z.number().nullable(),
  lowHz: z.number(),
  highHz: z.number(),
});

export type SpectrumLabel = z.infer<typeof spectrumLabelSchema>;
export type SavedSpectrum = z.infer<typeof savedSpectrumSchema>;
