import { UserError } from '../errors';
import { clamp } from '../statistics';
import { AXES, type Axis } from './cut';
import { vertexSteps } from './polynomial-fit';
import { axisScale, type Position, type Travel } from './rotator';

const MAX_PEAKING_READINGS = 50;
const PROBES_PER_REACH = 4;
/** A round that gains less than this on each axis ends the search. */
const SETTLED_DB = 0.1;
/** Both probes together must fall this far, or the parabola through them is one of noise. */
const LEAST_FALL_DB = 0.4;

/**
 * Climbs each axis in turn, and goes to the top of the parabola through three levels on it.
 * `levelAt` moves the antenna and measures; it gives −Infinity under the noise. The search ends on the peak.
 */
export async function searchPeak(
  start: Position,
  travel: Travel,
  levelAt: (position: Position) => Promise<number>,
): Promise<{ position: Position; gainedDb: number }> {
  let readings = 0;
  const read = (position: Position): Promise<number> => {
    if (++readings > MAX_PEAKING_READINGS)
      throw new UserError(`No steady peak was found in ${MAX_PEAKING_READINGS} readings.`);
    return levelAt(position);
  };
  let position = start;
  const startDb = await read(start);
  if (startDb === -Infinity) throw new UserError('There is no signal to peak on. Find the beacon first.');
  let levelDb = startDb;
  const reachDeg = (travel.elevation.maxDeg - travel.elevation.minDeg) / 2;

  /** Returns what the axis gained, by the parabola, which scatters less than two readings do. */
  async function climb(axis: Axis): Promise<number> {
    const { minDeg, maxDeg } = travel[axis];
    const fromDb = levelDb;
    let probeDeg = (axisScale(axis, start) * reachDeg) / PROBES_PER_REACH;
    const shifted = (steps: number): Position => {
      const angleDeg = position[axis] + steps * probeDeg;
      if (angleDeg < minDeg - 0.01 || angleDeg > maxDeg + 0.01) {
        throw new UserError(`The peak lies at the end of the confirmed ${axis} range, or beyond it.`);
      }
      return { ...position, [axis]: clamp(angleDeg, minDeg, maxDeg) };
    };
    for (;;) {
      let [beforeDb, afterDb] = [await read(shifted(-1)), await read(shifted(1))];
      const way = afterDb > beforeDb ? 1 : -1;
      if (way < 0) [beforeDb, afterDb] = [afterDb, beforeDb];
      while (afterDb > levelDb) {
        position = shifted(way);
        [beforeDb, levelDb, afterDb] = [levelDb, afterDb, await read(shifted(way))];
      }
      const fallDb = 2 * levelDb - beforeDb - afterDb;
      if (fallDb < LEAST_FALL_DB)
        throw new UserError(
          `The level hardly changes with ${axis}. Widen the range, and check that the dish turns.`,
        );
      if (fallDb === Infinity) {
        probeDeg /= 2;
        continue;
      }
      const steps = vertexSteps(beforeDb, levelDb, afterDb);
      const gainedDb = levelDb - fromDb + (fallDb * steps ** 2) / 2;
      position = shifted(way * steps);
      levelDb = await read(position);
      if (levelDb === -Infinity) throw new UserError('The signal was lost while peaking.');
      return gainedDb;
    }
  }

  for (;;) {
    const gainsDb: number[] = [];
    for (const axis of AXES) gainsDb.push(await climb(axis));
    if (Math.max(...gainsDb) < SETTLED_DB) return { position, gainedDb: levelDb - startDb };
  }
}
