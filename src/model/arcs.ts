// Arcs through three points, as far as readers and writers need them. The kernel has the exact geometry.
import { turnOf } from './orientation';

export type Pair = readonly [x: number, y: number];

const TURN = 2 * Math.PI;

/** Exactly, for finite numbers. */
export const areOnOneLine = (a: Pair, b: Pair, c: Pair): boolean => turnOf(...a, ...b, ...c) === 0;

/** An arc in doubles. */
export interface RoughArc {
  radius: number;
  /** Positive if counter-clockwise. */
  sweep: number;
  /** The point at a share of the way, from 0 to 1. */
  at(share: number): [number, number];
}

/** Equal ends make a whole circle with `through` opposite them. No centre is used, as a flat arc's is far away. */
export function roughArc(from: Pair, through: Pair, to: Pair): RoughArc {
  const heading = (a: Pair, b: Pair) => Math.atan2(b[1] - a[1], b[0] - a[0]);
  const distance = (a: Pair, b: Pair) => Math.hypot(b[0] - a[0], b[1] - a[1]);
  const [first, second] = [distance(from, through), distance(through, to)];
  const turned = heading(through, to) - heading(from, through);
  const half = from[0] === to[0] && from[1] === to[1] ? Math.PI : turned - TURN * Math.round(turned / TURN);
  // The angle between the tangent at the start and the first chord.
  const lead = half === Math.PI ? Math.PI / 2 : Math.atan2(first * Math.sin(half), second + first * Math.cos(half));
  const start = heading(from, through) - lead;
  const radius = first / 2 / Math.abs(Math.sin(lead));
  const at = (share: number): [number, number] => {
    const chord = radius < Infinity ? 2 * radius * Math.abs(Math.sin(share * half)) : share * (first + second);
    return [from[0] + chord * Math.cos(start + share * half), from[1] + chord * Math.sin(start + share * half)];
  };
  return { radius, sweep: 2 * half, at };
}

/** The points that cut an arc into an even number of equal steps, so many to a whole turn, without its ends. */
export function pointsWithin(arc: RoughArc, stepsPerTurn: number): [number, number][] {
  const steps = 2 * Math.max(1, Math.ceil((stepsPerTurn * Math.abs(arc.sweep)) / TURN / 2 - 1e-6));
  return Array.from({ length: steps - 1 }, (_, i) => arc.at((i + 1) / steps));
}
