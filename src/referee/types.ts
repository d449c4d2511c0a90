import type { Planner } from '../engines/planner';
import type { Progress } from '../engines/types';
import type { Curves } from '../model/curves';
import type { Shape } from '../model/scene';

export const FILL_RULES = ['evenodd', 'nonzero', 'positive', 'negative'] as const;
export const OVERLAYS = ['intersection', 'union', 'difference', 'xor'] as const;
export const OPERATIONS = [...OVERLAYS, 'hull', 'triangulation', 'delaunay'] as const;

export type FillRule = (typeof FILL_RULES)[number];
export type OverlayOperation = (typeof OVERLAYS)[number];
export type Operation = (typeof OPERATIONS)[number];

export type Position = [number, number];

/** A set of points: the union of some shapes. With no shapes it is empty. */
export interface Operand {
  name: string;
  shapes: readonly Shape[];
}

export interface RefereeOptions {
  /** How all the rings of an operand fill together. Without it, a polygon is its shell less its holes. */
  fill?: FillRule;
  /** How far from the operands' edges a result may differ and still be only rounded. */
  tolerance?: number;
  maxVertices?: number;
  progress?: Progress;
  /** With this, the whole arrangement is built in the planner that it gives, and answers can list their cells. */
  plannerOf?: (curves: Curves) => Planner;
}

/** Some cells of `planner.arrangement()`. The planner holds the curves of the operands in turn, then the result's. */
export interface Cells {
  planner: Planner;
  faces: number[];
  edges: number[];
  vertices: number[];
}
