import type { DishAngles, DishState } from '@shared/instruments/dish';
import { lookAngles } from '@shared/pointing/look-angles';
import { clamp } from '@shared/statistics';
import { toRadians } from '@shared/units/angles';
import { fromDb, toDb } from '@shared/units/decibels';
import { SATELLITE_LONGITUDE_DEG, SITE } from './station-plan';

const DIAMETER_M = 1.2;
const WAVELENGTH_M = 299_792_458 / 11.452e9;
/** The taper's 75 %, less spillover, blockage and the surface. */
const EFFICIENCY = 0.6;
const FEED_ISOLATION_DB = 40;
/** A satellite further down the pattern than this is left out, and so costs no time. */
const FAINTEST_DB = -38;
/** The neighbour is this faint in a peaked dish, and is left out of it too. */
const FAINTEST_NEIGHBOUR_DB = -28;

export const DISH_GAIN_DBI = toDb(EFFICIENCY * ((Math.PI * DIAMETER_M) / WAVELENGTH_M) ** 2);

const { azimuthDeg, elevationDeg, skewDeg } = lookAngles(SITE, SATELLITE_LONGITUDE_DEG);
export const PEAKED_DISH: DishState = {
  azimuthDeg,
  elevationDeg,
  skewDeg,
  port: 'co',
  load: 'sky',
  transmitter: 'scenario',
};

/** In the first null, towards the neighbour. An azimuth step counts cos(elevation) times. */
const TWO_DEGREES_OFF: DishAngles = { azimuthDeg: -2, elevationDeg: -1.1, skewDeg: 12 };

/** J₂ by Bessel's integral. The midpoint rule is exact to rounding once it has more points than x. */
function besselJ2(x: number): number {
  const points = Math.ceil(x) + 16;
  let sum = 0;
  for (let point = 0.5; point < points; point++) {
    const angle = (Math.PI * point) / points;
    sum += Math.cos(2 * angle - x * Math.sin(angle));
  }
  return sum / points;
}

/** A round aperture with a parabolic taper: 1.59° wide at half power, first null at 2.0°, first sidelobe −24.6 dB. */
function pattern(offAxisRad: number): number {
  if (offAxisRad >= Math.PI / 2) return 0;
  const u = (Math.PI * DIAMETER_M * Math.sin(offAxisRad)) / WAVELENGTH_M;
  return u < 1e-3 ? 1 : ((8 * besselJ2(u)) / u ** 2) ** 2;
}

function angleBetween(a: DishAngles, b: DishAngles): number {
  const [elevationA, elevationB] = [toRadians(a.elevationDeg), toRadians(b.elevationDeg)];
  const across =
    Math.cos(elevationA) * Math.cos(elevationB) * Math.sin(toRadians(a.azimuthDeg - b.azimuthDeg) / 2) ** 2;
  return 2 * Math.asin(Math.sqrt(Math.min(1, Math.sin((elevationA - elevationB) / 2) ** 2 + across)));
}

/** The share of a satellite's power that reaches the LNB, against a dish that is peaked on it. */
export function couplingTo(satelliteLongitudeDeg: number, dish: DishState): number {
  if (dish.load !== 'sky') return 0;
  const look = lookAngles(SITE, satelliteLongitudeDeg);
  const gain = pattern(angleBetween(look, dish));
  if (gain < fromDb(satelliteLongitudeDeg === SATELLITE_LONGITUDE_DEG ? FAINTEST_DB : FAINTEST_NEIGHBOUR_DB))
    return 0;
  const crossed = Math.sin(toRadians(dish.skewDeg - look.skewDeg)) ** 2;
  return gain * Math.max(dish.port === 'co' ? 1 - crossed : crossed, fromDb(-FEED_ISOLATION_DB));
}

/** The demo's antenna, which begins peaked. */
export class Dish {
  state = PEAKED_DISH;

  place(where: 'peaked' | 'off'): void {
    this.state = PEAKED_DISH;
    if (where === 'off') this.turn(TWO_DEGREES_OFF);
  }

  turn(steps: DishAngles): void {
    const { azimuthDeg, elevationDeg, skewDeg } = this.state;
    this.set({
      azimuthDeg: azimuthDeg + steps.azimuthDeg,
      elevationDeg: elevationDeg + steps.elevationDeg,
      skewDeg: skewDeg + steps.skewDeg,
    });
  }

  set(changes: Partial<DishState>): void {
    const next = { ...this.state, ...changes };
    this.state = {
      ...next,
      azimuthDeg: ((next.azimuthDeg % 360) + 360) % 360,
      elevationDeg: clamp(next.elevationDeg, 0, 90),
      skewDeg: clamp(next.skewDeg, -90, 90),
    };
  }
}
