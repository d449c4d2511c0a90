/** A handle to an exact point of the kernel. */
export type Point = number;

/** A curve with a sense: 2 * curve when it runs toward greater x (upward if vertical), 2 * curve + 1 the other way. */
export type Side = number;

/** Stands for the start of a side that comes in from infinity. */
export const AT_INFINITY = -1;

/** A connected run of sides with the face on their left. */
export interface Boundary {
  /** An `open` boundary comes from infinity and returns to it; the others are cycles. */
  kind: 'outer' | 'hole' | 'open';
  /** One of the curves under each side; overlapping curves are not repeated. */
  sides: Side[];
  /** Where each side starts. */
  corners: Point[];
}

/** What every engine answers with. */
export interface Face {
  bounded: boolean;
  sides: number;
  holes: number;
  /** Null when unbounded. Infinity or 0 where the area lies outside the range of doubles. */
  area: number | null;
  /** The outer cycle, or the open boundaries, come before the holes. */
  boundaries: Boundary[];
  /** Isolated input points inside the face. */
  points: Point[];
}

export type Location = { on: 'face'; face: number } | { on: 'edge' } | { on: 'vertex' };

export interface FaceAnswer {
  engine: string;
  /** One for each query point. */
  locations: Location[];
  /** Each face once. */
  faces: Face[];
}

/** Called every few milliseconds of work with the share done, from 0 to 1. It may throw to cancel. */
export type Progress = (done: number) => void;
