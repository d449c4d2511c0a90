import { orient } from '../orient';
import { binaryPlaces, signOf, toInteger } from '../../numbers/rational';
import { Circle } from './circle';

const UPPER = 1;
export const LOWER = -1;

/** A given point, or else the circle's leftmost (-1) or rightmost (1) point. */
export type PieceEnd = [number, number] | number;

/** A part of one half of a circle, from left to right. */
export interface Piece {
  circle: Circle;
  half: number;
  start: PieceEnd;
  end: PieceEnd;
}

/** Takes its ends counter-clockwise. */
const pieceOf = (circle: Circle, half: number, from: PieceEnd, to: PieceEnd): Piece =>
  half === UPPER ? { circle, half, start: to, end: from } : { circle, half, start: from, end: to };

export function piecesOfCircle(x: number, y: number, radius: number): Piece[] {
  const circle = Circle.around(x, y, radius);
  return [UPPER, LOWER].map((half) => pieceOf(circle, half, half, -half));
}

/** 1 if the arc through three points turns counter-clockwise, else -1. A whole circle does. */
export const senseOf = ([x1, y1, x2, y2, x3, y3]: number[]): number => orient(x1, y1, x2, y2, x3, y3) || 1;

/** Cuts the arc through three points where its tangent is vertical, into at most three pieces. */
export function piecesOfArc(points: number[]): Piece[] {
  const circle = Circle.through(points);
  const ends: [number, number][] = [
    [points[0], points[1]],
    [points[4], points[5]],
  ];
  const [from, to] = senseOf(points) > 0 ? ends : ends.reverse();
  const { a, d, e } = circle.exact;
  const beyondCentre = (value: number, twice: bigint) => {
    const places = binaryPlaces(value);
    return signOf(2n * a * toInteger(value, places) + (twice << BigInt(places)));
  };
  const first = beyondCentre(from[1], e) || beyondCentre(from[0], d);
  const last = beyondCentre(to[1], e) || -beyondCentre(to[0], d);
  if (first === last && first * (from[0] - to[0]) > 0) return [pieceOf(circle, first, from, to)];
  const middle = first === last ? [pieceOf(circle, -first, -first, first)] : [];
  return [pieceOf(circle, first, from, -first), ...middle, pieceOf(circle, last, last, to)];
}
