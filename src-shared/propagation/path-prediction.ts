import { z } from 'zod';
import { lookAngles, positionOf } from '../pointing/look-angles';
import { numberField } from '../setup/fields';
import type { ReceivePath, Setup } from '../setup/setup';
import { MIN_FREQUENCY_HZ, type RainLink } from './rain-attenuation';
import { roughClimate } from './rough-climate';

export const POLARISATIONS = {
  horizontal: 'Horizontal',
  vertical: 'Vertical',
  circular: 'Circular',
} as const;
type Polarisation = keyof typeof POLARISATIONS;

export const rainRateField = numberField(0, 300, 'mm/h');
export const rainHeightField = numberField(0, 10, 'km');
export const elevationField = numberField(0, 90, 'degrees');
export const tiltField = numberField(-180, 180, 'degrees');

/** Stored for each receive path. What is null is worked out from the set-up. */
export const predictionSettingsSchema = z.object({
  marginDb: numberField(0, 60, 'dB').default(3),
  rainRateMmPerH: rainRateField.nullable().default(null),
  rainHeightKm: rainHeightField.nullable().default(null),
  /** Horizontal fades most, so it is the safe guess. */
  polarisation: z.enum(Object.keys(POLARISATIONS) as Polarisation[]).default('horizontal'),
  elevationDeg: elevationField.nullable().default(null),
  tiltDeg: tiltField.nullable().default(null),
});
export type PredictionSettings = z.infer<typeof predictionSettingsSchema>;

/** What each empty setting stands for; null where the set-up cannot say. */
export interface WorkedOut {
  rainRateMmPerH: number | null;
  rainHeightKm: number | null;
  elevationDeg: number | null;
  tiltDeg: number;
}

export function workOut(site: Setup['site'], path: ReceivePath, polarisation: Polarisation): WorkedOut {
  const { latitudeDeg } = site;
  const position = positionOf(site);
  const look =
    position === null || path.satelliteLongitudeDeg === null
      ? null
      : lookAngles(position, path.satelliteLongitudeDeg);
  const skewDeg = Math.abs(look?.skewDeg ?? 0);
  return {
    ...(latitudeDeg === null ? { rainRateMmPerH: null, rainHeightKm: null } : roughClimate(latitudeDeg)),
    elevationDeg: look?.elevationDeg ?? null,
    tiltDeg: { horizontal: skewDeg, vertical: 90 - skewDeg, circular: 45 }[polarisation],
  };
}

/** The link to predict for, or what the set-up lacks. */
export function linkOfPath(
  site: Setup['site'],
  path: ReceivePath,
  settings: PredictionSettings,
): RainLink | { lacking: string } {
  const { latitudeDeg } = site;
  if (latitudeDeg === null) return { lacking: 'Enter the site’s latitude and longitude.' };
  if (!path.beacon) return { lacking: 'Enter this path’s beacon frequency.' };
  if (path.beacon.frequencyHz < MIN_FREQUENCY_HZ)
    return {
      lacking: 'The rain model begins at 1 GHz. Enter the path’s LO and the beacon’s frequency on the air.',
    };
  const workedOut = workOut(site, path, settings.polarisation);
  const elevationDeg = settings.elevationDeg ?? workedOut.elevationDeg;
  if (elevationDeg === null) {
    const whose = site.longitudeDeg === null ? 'site’s' : 'satellite’s';
    return { lacking: `Type the elevation below, or enter the ${whose} longitude.` };
  }
  if (elevationDeg < 0)
    return { lacking: 'The satellite is below the horizon. Check its longitude and the site’s position.' };
  const rough = roughClimate(latitudeDeg);
  return {
    latitudeDeg,
    heightKm: (site.heightM ?? 0) / 1000,
    frequencyHz: path.beacon.frequencyHz,
    elevationDeg,
    tiltDeg: settings.tiltDeg ?? workedOut.tiltDeg,
    rainRateMmPerH: settings.rainRateMmPerH ?? rough.rainRateMmPerH,
    rainHeightKm: settings.rainHeightKm ?? rough.rainHeightKm,
  };
}
