// The filters for circles: each answers in doubles, or says that it cannot.
import { ROUNDOFF } from '../../numbers/float';
import { DX, DY, ERROR_X, ERROR_Y, X, Y } from '../layout';
import type { Tables } from '../tables';
import { Ball } from './ball';
import type { Circle } from './circle';

export type Vector = [Ball, Ball];

/** The line on which a circle meets another curve: normal · (p - centre) = height. It runs in the order of points. */
interface Chord {
  normal: Vector;
  height: Ball;
}

const HALF = new Ball(0.5);

export const dot = (u: Vector, v: Vector): Ball => u[0].times(v[0]).plus(u[1].times(v[1]));
export const cross = (u: Vector, v: Vector): Ball => u[0].times(v[1]).minus(u[1].times(v[0]));

export function approximateRadial({ points }: Tables, circle: Circle, p: number): Vector {
  return [
    new Ball(points[4 * p + X], points[4 * p + ERROR_X]).minus(circle.x),
    new Ball(points[4 * p + Y], points[4 * p + ERROR_Y]).minus(circle.y),
  ];
}

export function approximateDirection({ lines }: Tables, curve: number): Vector {
  const [dx, dy] = [lines[4 * curve + DX], lines[4 * curve + DY]];
  return [new Ball(dx, ROUNDOFF * dx), new Ball(dy, ROUNDOFF * Math.abs(dy))];
}

export function chordOfLine(tables: Tables, circle: Circle, curve: number): Chord {
  const { lines, anchorError } = tables;
  const [dx, dy] = approximateDirection(tables, curve);
  const normal: Vector = [dy.signed(-1), dx];
  const anchor: Vector = [
    new Ball(lines[4 * curve + X], anchorError).minus(circle.x),
    new Ball(lines[4 * curve + Y], anchorError).minus(circle.y),
  ];
  return { normal, height: dot(normal, anchor) };
}

export function chordOfCircles(circle: Circle, other: Circle): Chord | undefined {
  const apart: Vector = [other.x.minus(circle.x), other.y.minus(circle.y)];
  const forward = apart[1].sign === 0 ? -(apart[0].sign ?? 0) : apart[1].sign;
  if (!forward) return undefined;
  const height = dot(apart, apart).plus(circle.squaredRadius).minus(other.squaredRadius).times(HALF);
  return { normal: [apart[0].signed(forward), apart[1].signed(forward)], height: height.signed(forward) };
}

/** The two ends of a chord in order, or none if its line misses the circle. */
export function endsOfChord(circle: Circle, { normal, height }: Chord): Vector[] | undefined {
  const [a, b] = normal;
  const norm = dot(normal, normal);
  const square = circle.squaredRadius.times(norm).minus(height.times(height));
  if (square.sign === -1) return [];
  if (!square.isAccurate || !norm.isAccurate) return undefined;
  const [across, along] = [height.over(norm), square.root().over(norm)];
  const [x, y] = [circle.x.plus(a.times(across)), circle.y.plus(b.times(across))];
  const [dx, dy] = [b.times(along), a.times(along)];
  return [
    [x.minus(dx), y.plus(dy)],
    [x.plus(dx), y.minus(dy)],
  ];
}
