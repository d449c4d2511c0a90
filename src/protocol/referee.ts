// The referee's queries: relate, overlay, locate and judge.
import type { Pair } from './picture';

export type FillRule = 'evenodd' | 'nonzero' | 'positive' | 'negative';
export type Overlay = 'intersection' | 'union' | 'difference' | 'xor';
export type Operation = Overlay | 'hull' | 'triangulation' | 'delaunay';

export const OVERLAY_NAMES: Record<Overlay, string> = {
  union: 'Union',
  intersection: 'Intersection',
  difference: 'Difference',
  xor: 'Symmetric difference',
};

export const OPERATION_NAMES: Record<Operation, string> = {
  ...OVERLAY_NAMES,
  hull: 'Convex hull',
  triangulation: 'Triangulation',
  delaunay: 'Delaunay triangulation',
};

/** An overlay takes two operands, and the other operations take one. */
export const isOverlay = (op: Operation): op is Overlay => op in OVERLAY_NAMES;

/** The keys of the shapes and groups that form one operand. With no keys it is the empty set. */
export type OperandKeys = string[];

/** This key stands for every visible shape that the query does not name. */
export const OTHER_SHAPES = '*';

/** An operand is absent until it has been chosen. */
interface Operands {
  a?: OperandKeys;
  b?: OperandKeys;
  /** Without it, a polygon is its shell less its holes. */
  fill?: FillRule;
}

export type RefereeQuery =
  /** `entry` is the entry of the matrix, from 0 to 8, whose cells are wanted. */
  | ({ kind: 'relate'; entry?: number } & Operands)
  /** `tolerance` is a distance, as it was typed. */
  | ({ kind: 'overlay'; op: Overlay; tolerance?: string } & Operands)
  | ({ kind: 'judge'; op: Operation; result?: OperandKeys; tolerance?: string } & Operands)
  /** Locates the point `at`, or else the vertices of `points`, in each shape that is not loose points. */
  | { kind: 'locatePoint'; at?: Pair; points?: OperandKeys; fill?: FillRule };

/** A query that may leave fields out. The panel gives them their defaults. */
export type RefereeRequest = WithOptionalFields<RefereeQuery> & {
  /** Which of a failed test's two values is judged, if not the actual one. */
  role?: 'expected';
};
type WithOptionalFields<Query> = Query extends { kind: infer Kind } ? Partial<Query> & { kind: Kind } : never;

const KINDS: readonly string[] = ['relate', 'overlay', 'judge', 'locatePoint'] satisfies RefereeQuery['kind'][];

/** The referee's tools, queries and results share their names. */
export const isRefereeKind = (kind: string | undefined): kind is RefereeQuery['kind'] => KINDS.includes(kind ?? '');
