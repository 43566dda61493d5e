import { formatNumber } from '../units/format';
import { lookAngles, type LookAngles, type Position } from './look-angles';
import { MAGNETIC_MODEL, magneticAzimuthDeg, magneticField } from './magnetic';
import type { DishShape } from './saved-pointing';

const LOW_ELEVATION_DEG = 10;

/** All that someone at the dish sets, with what they should be wary of. */
export interface Aim extends LookAngles {
  visible: boolean;
  /** Null where a compass is useless. */
  magnetic: { azimuthDeg: number; declinationDeg: number } | null;
  /** How far the rim's plane leans back from the vertical; negative when it leans forward. */
  rimTiltDeg: number;
  cautions: string[];
}

export function aimAt(
  site: Position,
  satelliteLongitudeDeg: number,
  dish: Omit<DishShape, 'diameterM'>,
  timeMs: number,
): Aim {
  const look = lookAngles(site, satelliteLongitudeDeg);
  const { declinationDeg, compass, outOfDate } = magneticField(site, timeMs);
  const { name, firstYear, lastYear } = MAGNETIC_MODEL;
  const visible = look.elevationDeg >= 0;
  const cautions = [
    visible &&
      look.elevationDeg < LOW_ELEVATION_DEG &&
      `Low elevation, ${formatNumber(look.elevationDeg, 1)}°: check for obstacles, and expect ground noise and deeper fades.`,
    compass === 'unreliable' && 'A compass is unreliable this near a magnetic pole.',
    compass === 'useless' && 'A compass is useless this near a magnetic pole. Use the true azimuth.',
    outOfDate &&
      compass !== 'useless' &&
      `The magnetic model ${name} holds for ${firstYear} to ${lastYear}. Today’s magnetic azimuth is extrapolated.`,
  ];
  return {
    ...look,
    visible,
    magnetic:
      compass === 'useless'
        ? null
        : { azimuthDeg: magneticAzimuthDeg(look.azimuthDeg, declinationDeg), declinationDeg },
    rimTiltDeg: look.elevationDeg + (dish.inverted ? dish.offsetDeg : -dish.offsetDeg),
    cautions: cautions.filter((caution) => caution !== false),
  };
}
