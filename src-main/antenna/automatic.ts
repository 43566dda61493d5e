import type { Axis, CutPoint } from '@shared/antenna/cut';
import { searchPeak } from '@shared/antenna/peak-search';
import { cutSteps, type Motion, type Position } from '@shared/antenna/rotator';
import { UserError } from '@shared/errors';
import type { MeterReading } from '@shared/meter/meter';
import { formatNumber, formatSigned } from '@shared/units/format';
import { pointOf, type BeaconLease } from './beacon-lease';
import type { Drive } from './drive';
import type { RotatorRun } from './rotator-run';

const SETTLE_MS = 200;
const CUT_DWELL_MS = 400;
const PEAKING_DWELL_MS = 800;
const CUT_LIMIT_MS = 60 * 60_000;
const PEAKING_LIMIT_MS = 5 * 60_000;

interface Parts {
  run: RotatorRun;
  drive: Drive;
  lease: BeaconLease;
}

function measure(
  { run, drive, lease }: Parts,
  dwellMs: number,
): Promise<{ result: MeterReading; position: Position }> {
  return drive.holdFor(run.wait(SETTLE_MS).then(() => lease.measure(dwellMs, run.signal)));
}

/** All steps go one way, so that backlash does not widen the beam. Returns how it ended, in words. */
export async function runCut(
  parts: Parts,
  axis: Axis,
  motion: Motion,
  add: (point: CutPoint) => void,
): Promise<string> {
  const { run, drive } = parts;
  run.limitTo(CUT_LIMIT_MS);
  if ((await measure(parts, CUT_DWELL_MS)).result.levelDbm === null)
    throw new UserError('There is no signal to cut. Peak the dish on the beacon first.');
  const { minDeg, maxDeg } = drive.travel[axis];
  const steps = cutSteps(motion);
  for (let step = 0; step <= steps; step++) {
    run.activity.doing = `point ${step + 1} of ${steps + 1}`;
    await drive.moveTo({ ...drive.start, [axis]: minDeg + ((maxDeg - minDeg) * step) / steps });
    const { result, position } = await measure(parts, CUT_DWELL_MS);
    const point = pointOf(position[axis], result);
    if (point) add(point);
  }
  run.activity.doing = 'returning to the start';
  await drive.moveTo(drive.start);
  return `The ${axis} cut is done, and the antenna is back at its start.`;
}

export async function runPeaking(parts: Parts): Promise<string> {
  const { run, drive } = parts;
  run.limitTo(PEAKING_LIMIT_MS);
  let readings = 0;
  const { position, gainedDb } = await searchPeak(drive.start, drive.travel, async (next) => {
    run.activity.doing = `reading ${++readings}`;
    if (next !== drive.start) await drive.moveTo(next);
    return (await measure(parts, PEAKING_DWELL_MS)).result.levelDbm ?? -Infinity;
  });
  const place = `azimuth ${formatNumber(position.azimuth, 2)}°, elevation ${formatNumber(position.elevation, 2)}°`;
  return `Peaked at ${place}: ${formatSigned(gainedDb, 1, 'dB')}.`;
}
