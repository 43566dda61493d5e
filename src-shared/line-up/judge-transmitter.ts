import type { Uplink } from '../setup/setup';
import { bandAround, meanLevel, sweptBand } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import { widthOf, within } from '../transmit/bands';
import { maskChannels, maskLines, SIDES } from '../transmit/mask';
import type { MaskResult } from '../transmit/result';
import { windowFor } from '../transmit/window';
import { figure, finding, type Finding } from './finding';
import type { TransmittedSpectrum } from './line-up';

const PLOTTED_POINTS = 500;

/** At low power only the shape is judged: a minimum power is not meant to be met yet. */
export function judgeMask(mask: MaskResult, power: 'low' | 'nominal'): Finding {
  if (mask.verdict === 'off-air') return finding('fail', 'The transmit path shows no modulated carrier.');
  const { verdict, reason, marginDb, marginAtLeast } = power === 'low' ? mask.shape : mask;
  return finding(
    verdict === 'off-air' ? 'fail' : verdict,
    verdict === 'pass'
      ? 'The mask passes.'
      : `${verdict === 'fail' ? 'The mask fails.' : 'The mask is undecided.'} ${reason}`,
    figure('Monitor power', mask.power, 'dBm'),
    figure('Mask margin', marginDb, 'dB', 1, marginAtLeast ? 'at least' : null),
  );
}

export function judgeOffAir({ verdict, power, shape }: MaskResult): Finding {
  if (shape.cause === 'sweep') return finding('cannot-tell', shape.reason);
  return verdict === 'off-air'
    ? finding('pass', 'The transmit path shows no modulated carrier.')
    : finding('fail', 'The transmit path still shows a signal.', figure('Monitor power', power, 'dBm'));
}

/** The carrier and its mask, small enough to store. Each point is a power mean, as the mask is judged. */
export function transmittedSpectrum(
  trace: Trace,
  uplink: Uplink,
  { referenceLevel }: MaskResult,
): TransmittedSpectrum | null {
  if (referenceLevel === null) return null;
  const band = within(windowFor([uplink]), sweptBand(trace));
  const stepHz = Math.max(trace.stepHz, widthOf(band) / PLOTTED_POINTS);
  const runs: [number, number][][] = [[]];
  for (let centerHz = band.lowHz + stepHz / 2; centerHz < band.highHz; centerHz += stepHz) {
    const level = meanLevel(trace, bandAround(centerHz, stepHz));
    if (level === null) runs.push([]);
    else runs.at(-1)!.push([Math.round(centerHz), Number(level.toFixed(2))]);
  }
  const shoulders = SIDES.map((side) => {
    const { lowHz, highHz } = maskChannels(uplink)[side];
    return [lowHz, highHz].map((edgeHz) => ({
      offsetHz: edgeHz - uplink.centerHz,
      levelDb: -uplink.shoulderLimitDb,
    }));
  });
  const mask = (uplink.maskPoints.length > 0 ? maskLines(uplink.maskPoints) : shoulders).map((line) =>
    line.map(({ offsetHz, levelDb }): [number, number] => [
      uplink.centerHz + offsetHz,
      referenceLevel + levelDb,
    ]),
  );
  return { trace: runs.filter((run) => run.length > 1), mask, rbwHz: trace.settings.rbwHz };
}
