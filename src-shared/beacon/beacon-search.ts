import type { BeaconSetup } from '../setup/setup';
import { LINE_WIDTH_HZ } from './measure-beacon';

export interface BeaconWindowShape {
  centerHz: number;
  spanHz: number;
  rbwHz: number;
}

export const USUAL_RBW_HZ = LINE_WIDTH_HZ;
/** Ten decibels less noise, for a faded beacon. */
export const FINE_RBW_HZ = 200;
export const FINE_SPAN_HZ = 30e3;
export const WIDEST_FINE_SPAN_HZ = 200e3;
/** Beyond a free-running LNB's error; further out are the neighbours' beacons. */
const WIDEST_SPAN_HZ = 10e6;

/**
 * The windows in which a lost beacon is sought, in turn. Every other one is where it was last seen, since
 * that is where it comes back after rain. The widest is about the nominal frequency, because an LNB that
 * is switched off and on forgets its drift.
 */
export function searchWindow(
  step: number,
  beacon: BeaconSetup,
  lastHz: number,
  fine: boolean,
): BeaconWindowShape {
  const { frequencyHz: nominalHz, searchSpanHz } = beacon;
  const widened = (centerHz: number, times: number): BeaconWindowShape => ({
    centerHz,
    spanHz: Math.min(times * searchSpanHz, WIDEST_SPAN_HZ),
    rbwHz: USUAL_RBW_HZ,
  });
  if (step % 2 === 1) return step % 4 === 1 ? widened(lastHz, 4) : widened(nominalHz, 16);
  if (!fine) return widened(lastHz, 1);
  return { centerHz: lastHz, spanHz: Math.min(searchSpanHz, WIDEST_FINE_SPAN_HZ), rbwHz: FINE_RBW_HZ };
}
