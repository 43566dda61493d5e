import { MAX_CUT_POINTS, mergePoints, turnDeg, type Axis, type CutPoint } from '@shared/antenna/cut';
import { UserError } from '@shared/errors';
import type { MeterReading } from '@shared/meter/meter';
import { mean } from '@shared/statistics';
import { formatNumber } from '@shared/units/format';
import { pointOf, type BeaconLease } from './beacon-lease';
import type { RotatorRun } from './rotator-run';

/** Readings this close together become one point, so that a dish at rest does not fill the cut. */
const BIN_DEG = 0.02;
const READINGS_PER_BIN = 40;
const OTHER_AXIS_PLAY_DEG = 0.2;
const FOLLOW_LIMIT_MS = 30 * 60_000;
/** Longer than any sweep that is quick enough to follow with. */
const KEPT_POSITIONS = 300;

/** Gives each reading the angle at its own moment, between the positions polled before and after. Runs until ended. */
export async function followCut(
  run: RotatorRun,
  lease: BeaconLease,
  axis: Axis,
  toleranceDeg: number,
  show: (points: CutPoint[]) => void,
): Promise<never> {
  const otherAxis = axis === 'azimuth' ? 'elevation' : 'azimuth';
  const start = run.position!;
  const track: { atMs: number; angleDeg: number }[] = [];
  const readings: MeterReading[] = [];
  const bins = new Map<number, { recent: CutPoint[]; merged: CutPoint }>();
  run.limitTo(FOLLOW_LIMIT_MS);
  run.cleanUps.push(lease.subscribe((reading) => readings.push(reading)));

  function place(reading: MeterReading): void {
    const index = track.findLastIndex(({ atMs }) => atMs <= reading.atMs);
    const [before, after] = [track[index], track[index + 1]];
    if (!before || !after) return;
    const share = (reading.atMs - before.atMs) / (after.atMs - before.atMs);
    const point = pointOf(before.angleDeg + share * turnDeg(before.angleDeg, after.angleDeg), reading);
    if (!point) return;
    const bin = Math.round(point.angleDeg / BIN_DEG);
    if (!bins.has(bin) && bins.size === MAX_CUT_POINTS)
      throw new UserError(`The cut is full, at ${MAX_CUT_POINTS} points.`);
    const recent = [...(bins.get(bin)?.recent ?? []), point].slice(-READINGS_PER_BIN);
    const angleDeg = Number(mean(recent.map((each) => each.angleDeg)).toFixed(4));
    bins.set(bin, { recent, merged: { ...mergePoints(recent), angleDeg } });
  }

  for (;;) {
    const askedAtMs = run.clock.monotonicMs();
    const position = await run.poll();
    const atMs = (askedAtMs + run.clock.monotonicMs()) / 2;
    const strayDeg = Math.abs(turnDeg(start[otherAxis], position[otherAxis]));
    if (strayDeg > OTHER_AXIS_PLAY_DEG + toleranceDeg)
      throw new UserError(`The ${otherAxis} moved by ${formatNumber(strayDeg, 2)}° during the ${axis} cut.`);
    if (track.push({ atMs, angleDeg: position[axis] }) > KEPT_POSITIONS) track.shift();
    while (readings[0] && readings[0].atMs < atMs) place(readings.shift()!);
    show([...bins.values()].map(({ merged }) => merged));
    run.activity.doing = `${bins.size} ${bins.size === 1 ? 'point' : 'points'}`;
    await run.waitToPoll();
  }
}
