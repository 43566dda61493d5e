import { toRadians } from '@shared/units/angles';

/** A point of a drawing, by its angle clockwise from straight up. */
export function polar(angleDeg: number, radius: number): { x: number; y: number } {
  return { x: radius * Math.sin(toRadians(angleDeg)), y: -radius * Math.cos(toRadians(angleDeg)) };
}

/** The SVG path of a slice around the origin. */
export function sector(fromDeg: number, toDeg: number, radius: number): string {
  const [from, to] = [polar(fromDeg, radius), polar(toDeg, radius)];
  const flags = `${Number(Math.abs(toDeg - fromDeg) > 180)} ${Number(toDeg > fromDeg)}`;
  return `M0 0L${from.x} ${from.y}A${radius} ${radius} 0 ${flags} ${to.x} ${to.y}Z`;
}
