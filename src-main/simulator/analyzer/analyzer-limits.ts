import type { AppliedSettings } from '@shared/instruments/sweep-settings';
import { clamp } from '@shared/statistics';
import type { Grid } from './detector';

export const MIN_FREQUENCY_HZ = 9e3;
export const MAX_FREQUENCY_HZ = 6e9;
export const MAX_POINTS = 25_517;
const MIN_SPAN_HZ = 1e3;
const MIN_POINTS = 11;
/** Within this share of a full trace memory, the spacing gives a little so as to fill it exactly. */
const FULL_TRACE_TOLERANCE = 0.1;

export const VBWS_HZ = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7]
  .flatMap((decadeHz) => [1, 2, 3, 5].map((step) => step * decadeHz))
  .filter((bandwidthHz) => bandwidthHz <= 20e6);
const RBWS_HZ = VBWS_HZ.filter((bandwidthHz) => bandwidthHz >= 10);
export const REFERENCE_LEVELS_DBM = Array.from({ length: 51 }, (_, index) => index - 30);

/** The RBWs that give this span neither too many points nor too few. */
export function rbwChoicesHz(spanHz: number): number[] {
  return RBWS_HZ.filter((rbwHz) => {
    const points = nominalPoints(spanHz, rbwHz);
    return points >= MIN_POINTS && points <= MAX_POINTS * (1 + FULL_TRACE_TOLERANCE);
  });
}

/** The closest that the analyzer can come. The centre must lie within its frequency range. */
export function nearestSettings(wanted: AppliedSettings): AppliedSettings {
  const marginHz = MIN_SPAN_HZ / 2;
  const centerHz = Math.round(
    clamp(wanted.centerHz, MIN_FREQUENCY_HZ + marginHz, MAX_FREQUENCY_HZ - marginHz),
  );
  const widestHz = 2 * Math.min(centerHz - MIN_FREQUENCY_HZ, MAX_FREQUENCY_HZ - centerHz);
  const spanHz = Math.round(clamp(wanted.spanHz, MIN_SPAN_HZ, widestHz));
  return {
    centerHz,
    spanHz,
    rbwHz: nearest(rbwChoicesHz(spanHz), wanted.rbwHz),
    vbwHz: wanted.vbwHz === null ? null : nearest(VBWS_HZ, wanted.vbwHz),
    referenceLevelDbm: nearest(REFERENCE_LEVELS_DBM, wanted.referenceLevelDbm),
  };
}

export function gridFor({ centerHz, spanHz, rbwHz }: AppliedSettings): Grid {
  const points = nominalPoints(spanHz, rbwHz);
  const pointCount = points >= MAX_POINTS * (1 - FULL_TRACE_TOLERANCE) ? MAX_POINTS : points;
  return { startHz: centerHz - spanHz / 2, stepHz: spanHz / (pointCount - 1), pointCount };
}

function nominalPoints(spanHz: number, rbwHz: number): number {
  return Math.round((2 * spanHz) / rbwHz) + 1;
}

export function nearest(choices: number[], wanted: number): number {
  return choices.reduce((best, choice) =>
    Math.abs(choice - wanted) <= Math.abs(best - wanted) ? choice : best,
  );
}
