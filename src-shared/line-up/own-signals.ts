import type { BandReport } from '../plan/band-report';
import { holds } from '../plan/plan';
import { widthOf } from '../transmit/bands';
import { slotOf } from './booking';
import type { LineUp } from './line-up';

/**
 * A report without what an open line-up is expected to put in its booked slot, which is no stray. Whatever is
 * there before the slot has been checked, or after the booking's end, is left in, and so is a CW once it has
 * given way to the modulated carrier.
 */
export function withoutOwnSignals(report: BandReport, lineUp: LineUp | undefined, nowMs: number): BandReport {
  if (!lineUp?.steps.slot || nowMs > lineUp.booking.endMs) return report;
  const slot = slotOf(lineUp.booking);
  const sendsCw = lineUp.openStep === 'cw' || lineUp.openStep === 'modulate';
  return {
    ...report,
    carriers: report.carriers.filter(
      ({ plannedId, shape }) =>
        plannedId !== null || !holds(slot, shape.centerHz) || shape.symbolRateHz > widthOf(slot),
    ),
    tones: report.tones.filter(({ frequencyHz }) => !sendsCw || !holds(slot, frequencyHz)),
  };
}
