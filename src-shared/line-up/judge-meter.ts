import { judgeIsolation, type MeterResult } from '../meter/meter';
import { formatQuantity } from '../units/format';
import { figure, finding, type Finding } from './finding';

const PEAK_TOLERANCE_DB = 0.5;

export function judgePeak({ target, reading, bestDbm, wentThroughPeak }: MeterResult): Finding {
  const { levelDbm, sigmaDb, belowDbm, n0DbmPerHz } = reading;
  const signal = target.kind === 'carrier' ? `carrier “${target.name}”` : 'beacon';
  if (levelDbm === null)
    return finding('fail', `The ${signal} is under the noise.`, figure('Level', belowDbm, 'dBm', 1, 'below'));
  if (bestDbm === null) return finding('not-measured', 'The meter has no best level yet.');
  const belowBestDb = Math.max(0, bestDbm - levelDbm);
  const excessDb = belowBestDb - PEAK_TOLERANCE_DB;
  // A weak signal's reading scatters by more than the tolerance.
  const verdict =
    excessDb > 2 * (sigmaDb ?? 0) ? 'fail' : excessDb <= 0 && wentThroughPeak ? 'pass' : 'cannot-tell';
  const text = {
    pass: `The ${signal} is within ${PEAK_TOLERANCE_DB} dB of the best level seen.`,
    fail: `The ${signal} is more than ${PEAK_TOLERANCE_DB} dB below the best level seen.`,
    'cannot-tell': wentThroughPeak
      ? `Noise hides whether the ${signal} is within ${PEAK_TOLERANCE_DB} dB of the best level seen.`
      : 'No peak has been shown. Go 1 dB down on either side of it, and back.',
  }[verdict];
  return finding(
    verdict,
    text,
    figure('Level', levelDbm, 'dBm'),
    figure('Best', bestDbm, 'dBm'),
    figure('Below best', belowBestDb, 'dB'),
    figure('C/N0', levelDbm - n0DbmPerHz, 'dBHz'),
  );
}

export function judgeCrossPol({ nulling }: MeterResult, limitDb: number): Finding {
  if (!nulling) return finding('not-measured', 'No co-polar level has been taken to compare the null with.');
  const { coPolDbm, proven } = nulling;
  const isolation = proven ?? nulling.isolation;
  if (!isolation)
    return finding('not-measured', 'The noise has changed: the feed is covered, or the LNB is off.');
  const judged = judgeIsolation(isolation, limitDb);
  const verdict = judged === 'pass' && !proven ? 'cannot-tell' : judged;
  const limit = `the limit of ${formatQuantity(limitDb, 1, 'dB')}`;
  const text = {
    pass: `Receive-side isolation meets ${limit}.`,
    fail: `Receive-side isolation is under ${limit}.`,
    'cannot-tell':
      judged === 'pass'
        ? 'Go back to the booked polarisation. Until its level returns, the signal may simply be lost.'
        : `The null is under the noise, which hides whether it meets ${limit}.`,
  }[verdict];
  // Rounded down, so that 29.96 dB does not read as 30.0 dB beside a failure.
  const shownDb = Math.floor(isolation.valueDb * 10 + 1e-9) / 10;
  return finding(
    verdict,
    text,
    figure('Receive-side isolation', shownDb, 'dB', 1, isolation.atLeast ? 'at least' : null),
    figure('Limit', limitDb, 'dB'),
    figure('Co-polar level', coPolDbm, 'dBm'),
  );
}
