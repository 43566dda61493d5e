import { z } from 'zod';
import { parseModcod } from '../plan/modcod';
import { complainTo, frequencyField, idField, numberField, textField } from '../setup/fields';
import { ratioLimitField, type Uplink } from '../setup/setup';
import { bandAround, type Band } from '../spectrum/band-power';
import { DAY_MS } from '../time/durations';
import { occupiedBandwidthHz } from '../transmit/mask';
import { formatFrequency, formatUtcDateTime } from '../units/format';

export const POLARISATIONS = {
  'h-v': 'Horizontal up, vertical down',
  'v-h': 'Vertical up, horizontal down',
  'h-h': 'Horizontal up and down',
  'v-v': 'Vertical up and down',
  'l-r': 'LHCP up, RHCP down',
  'r-l': 'RHCP up, LHCP down',
} as const;
type Polarisation = keyof typeof POLARISATIONS;

const MAX_BOOKING_DAYS = 31;
const TIME_HELP = 'Enter a UTC time such as 14:30, or 2026-12-24 14:30.';
const timeField = z.number(TIME_HELP).min(0, TIME_HELP).max(Date.UTC(2200, 0), TIME_HELP);

export const bookingSchema = z
  .object({
    reference: textField(40).min(1, 'Enter the booking’s reference.'),
    operator: textField(60),
    startMs: timeField,
    endMs: timeField,
    satellite: textField(60),
    transponder: textField(60),
    polarisation: z.enum(Object.keys(POLARISATIONS) as Polarisation[]),
    uplinkHz: frequencyField(1e6),
    downlinkHz: frequencyField(1e6),
    symbolRateHz: frequencyField(5e3, 250e6, 'sym/s'),
    rollOff: numberField(0.05, 1, ''),
    /** Empty when it is not known. */
    modcod: textField(40).transform((text, context) => {
      const modcod = text === '' ? { name: '' } : parseModcod(text);
      if (typeof modcod !== 'string') return modcod.name;
      complainTo(context)([], modcod);
      return text;
    }),
    crossPolLimitDb: ratioLimitField,
    transmitPathId: idField.nullable(),
  })
  .superRefine(({ startMs, endMs }, context) => {
    const complain = complainTo(context);
    if (endMs <= startMs) complain(['endMs'], 'Enter a time after the start.');
    if (endMs - startMs > MAX_BOOKING_DAYS * DAY_MS)
      complain(['endMs'], `A booking lasts at most ${MAX_BOOKING_DAYS} days.`);
  });

export type Booking = z.infer<typeof bookingSchema>;
export type BookedCarrier = Pick<Booking, 'uplinkHz' | 'downlinkHz' | 'symbolRateHz' | 'rollOff'>;

export function slotOf({ downlinkHz, symbolRateHz, rollOff }: BookedCarrier): Band {
  return bandAround(downlinkHz, occupiedBandwidthHz(symbolRateHz, rollOff));
}

/** Such as `2026-12-24 23:30 to 2026-12-25 00:15 UTC`; the date is not repeated. */
export function formatBookedTimes({ startMs, endMs }: Pick<Booking, 'startMs' | 'endMs'>): string {
  const [start = '', end = ''] = [startMs, endMs].map((timeMs) => formatUtcDateTime(timeMs).slice(0, 16));
  return `${start} to ${end.startsWith(start.slice(0, 10)) ? end.slice(11) : end} UTC`;
}

const SAME_CENTER_SHARE = 0.01;
/** A slot is often let a little wider than the carrier in it. */
const SAME_BANDWIDTH_SHARE = 0.15;

/** The transmit path's carrier whose mask speaks for the booked one. A string says why none does, and what to do. */
export function bookedUplink(
  path: { name: string; uplinks: Uplink[] } | undefined,
  { uplinkHz, symbolRateHz, rollOff }: BookedCarrier,
): Uplink | string {
  if (!path) return 'The booking has no transmit path, so the mask is not checked.';
  const bandwidthHz = occupiedBandwidthHz(symbolRateHz, rollOff);
  const uplink = path.uplinks.find(
    ({ centerHz }) => Math.abs(centerHz - uplinkHz) <= SAME_CENTER_SHARE * bandwidthHz,
  );
  if (!uplink)
    return `“${path.name}” has no carrier at ${formatFrequency(uplinkHz)}. Add it in Setup to check the mask.`;
  if (Math.abs(uplink.bandwidthHz / bandwidthHz - 1) <= SAME_BANDWIDTH_SHARE) return uplink;
  const [set, booked] = [uplink.bandwidthHz, bandwidthHz].map((widthHz) => formatFrequency(widthHz));
  return `The mask on “${path.name}” is for ${set}, not the booked ${booked}. Change it in Setup.`;
}
