import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Face, type Point } from '../types';
import { compareFaces } from './face';

/** An interval of a zone's query, in the order of points. AT_INFINITY is far left in `from` and far right in `to`. */
export interface Interval {
  from: Point;
  to: Point;
}

/** A face, with the first and last point at which the query touches it. */
export interface Contact extends Interval {
  face: Face;
}

export function compareStarts(plane: Plane, p: Point, q: Point): number {
  return p === AT_INFINITY || q === AT_INFINITY ? +(p !== AT_INFINITY) - +(q !== AT_INFINITY) : plane.compare(p, q);
}

export function compareEnds(plane: Plane, p: Point, q: Point): number {
  return p === AT_INFINITY || q === AT_INFINITY ? +(p === AT_INFINITY) - +(q === AT_INFINITY) : plane.compare(p, q);
}

/** The part of an interval between the query's own ends, or undefined if there is none. */
export function clipToQuery(plane: Plane, query: number, from: Point, to: Point): Interval | undefined {
  if (compareStarts(plane, from, plane.start(query)) < 0) from = plane.start(query);
  if (compareEnds(plane, to, plane.end(query)) > 0) to = plane.end(query);
  return from === AT_INFINITY || to === AT_INFINITY || plane.compare(from, to) <= 0 ? { from, to } : undefined;
}

/** The least interval that holds both. */
export function cover(plane: Plane, a: Interval | undefined, b: Interval): Interval {
  if (!a) return b;
  return {
    from: compareStarts(plane, a.from, b.from) <= 0 ? a.from : b.from,
    to: compareEnds(plane, a.to, b.to) >= 0 ? a.to : b.to,
  };
}

/** Orders faces by where the query first touches them, then by where it last does. */
export function inOrderAlong(plane: Plane, contacts: Contact[], backward: boolean): Face[] {
  const byStart = (a: Contact, b: Contact) => compareStarts(plane, a.from, b.from);
  const byEnd = (a: Contact, b: Contact) => compareEnds(plane, a.to, b.to);
  contacts.sort(
    (a, b) =>
      (backward ? byEnd(b, a) || byStart(b, a) : byStart(a, b) || byEnd(a, b)) || compareFaces(plane, a.face, b.face),
  );
  return contacts.map(({ face }) => face);
}
