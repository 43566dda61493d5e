import { formatFrequency, formatQuantity } from '../units/format';
import { POLARISATIONS, type Booking } from './booking';

export const STEP_TITLES = {
  point: 'Point the dish',
  beacon: 'Find the beacon',
  peak: 'Peak',
  crossPol: 'Null the cross-pol',
  slot: 'Slot empty',
  cw: 'CW, low power',
  modulate: 'Modulate',
  nominal: 'Nominal power',
  onAir: 'On air',
  goodnight: 'Goodnight',
} as const;

export type StepId = keyof typeof STEP_TITLES;
export const STEP_IDS = Object.keys(STEP_TITLES) as StepId[];

/** The steps that look at the booked slot and at the transmitter. */
export const CARRIER_STEPS = ['slot', 'cw', 'modulate', 'nominal', 'onAir', 'goodnight'] as const;
export type CarrierStep = (typeof CARRIER_STEPS)[number];

export function instructionFor(step: StepId, booking: Booking): string {
  const uplink = formatFrequency(booking.uplinkHz);
  const mode = [formatFrequency(booking.symbolRateHz, undefined, 'sym/s'), booking.modcod].filter(Boolean);
  const limit = formatQuantity(booking.crossPolLimitDb, 1, 'dB');
  return {
    point: `With the transmitter off, set elevation and skew, then swing to the azimuth. Polarisation: ${POLARISATIONS[booking.polarisation]}.`,
    beacon: 'Sweep slowly in azimuth until the beacon shows, then check that it is the booked satellite.',
    peak: 'Go through the peak and back to it, in azimuth and then in elevation. Lock the mount.',
    crossPol: `Take the co-polar level, then turn the feed for the deepest null: ${limit} or more. Then return to the booked polarisation.`,
    slot: 'Keep the transmitter off. Check that nobody is in your slot, then call the satellite operator.',
    cw: `Only on the satellite operator’s word: bring up a clean carrier at ${uplink}, at low power.`,
    modulate: `On the satellite operator’s word: modulate at ${mode.join(', ')}, still at low power.`,
    nominal: 'Raise the power slowly until the satellite operator says stop. The mask must pass.',
    onAir: 'Press Done when the satellite operator has cleared you and the programme is on air.',
    goodnight: 'At the end, call the satellite operator, drop the carrier and press Done to log the time.',
  }[step];
}
