import { isClosed, isRing } from './rings';
import type { Part, Shape } from './scene';

export const POINT = 0;
export const SEGMENT = 1;
export const RAY = 2;
export const LINE = 3;
export const EQUATION = 4;
export const ARC = 5;
export const CIRCLE = 6;

/** Whether a curve of this kind is an arc or a circle. */
export const isCircular = (kind: number): boolean => kind === ARC || kind === CIRCLE;

/** Whether a curve of this kind runs to infinity in both directions. */
export const isWholeLine = (kind: number): boolean => kind === LINE || kind === EQUATION;

/** Whether a curve of this kind runs to infinity in at least one direction. */
export const isUnbounded = (kind: number): boolean => kind === RAY || isWholeLine(kind);

/** Whether a curve of this kind is straight, or a point, and its four numbers are two points on it. */
export const isGivenByTwoPoints = (kind: number): boolean =>
  kind === SEGMENT || kind === POINT || kind === RAY || kind === LINE;

/** The flat list of points and curves that engines work on. Every curve leads back to its shape and vertices. */
export interface Curves {
  count: number;
  /** A segment, ray or line whose two points are equal is a POINT. */
  kinds: Uint8Array;
  /**
   * Curve c has four numbers, starting at 4c:
   *
   *     POINT               x   y   x   y
   *     SEGMENT, RAY, LINE  x1  y1  x2  y2   A ray starts at the first point.
   *     EQUATION            a   b   c   0    The line is ax + by = c.
   *     ARC                 x1  y1  x2  y2   These are its ends; see `through`.
   *     CIRCLE              x   y   r   0
   */
  coords: Float64Array;
  /** Only if there are arcs or circles: two numbers a curve, which for an arc are its middle point. */
  through?: Float64Array;
  /** Index into the list of shapes. */
  shape: Uint32Array;
  /** The curve's first and second vertex within its shape; the same one twice for a loose point. */
  from: Uint32Array;
  to: Uint32Array;
}

type Outline = Pick<Shape, 'coords' | 'parts' | 'bends'>;

const KIND_OF_PAIRS = { segments: SEGMENT, rays: RAY, lines: LINE, equations: EQUATION, circles: CIRCLE };

/** In parts of these kinds, each two vertices make a curve. */
export const PAIRED_KINDS: ReadonlySet<string> = new Set(Object.keys(KIND_OF_PAIRS));

/** x and y of an arc's start, middle and end. */
export function arcPoints({ coords, through }: Curves, curve: number): number[] {
  const [x1, y1, x2, y2] = coords.subarray(4 * curve, 4 * curve + 4);
  return [x1, y1, through![2 * curve], through![2 * curve + 1], x2, y2];
}

/** Whether a curve is written from its lesser point to its greater, by x and then y. */
export const runsForward = ({ coords }: Curves, curve: number): boolean =>
  coords[4 * curve] < coords[4 * curve + 2] ||
  (coords[4 * curve] === coords[4 * curve + 2] && coords[4 * curve + 1] <= coords[4 * curve + 3]);

const bendsIn = ({ bends }: Outline, { start, end }: Part) =>
  bends?.subarray(start, end).reduce((a, b) => a + b, 0) ?? 0;

/** Lists curves in the order of the shapes, their parts and their vertices. */
export function curvesOf(shapes: readonly Outline[]): Curves {
  let count = 0;
  for (const shape of shapes) for (const part of shape.parts) count += countCurves(shape, part);
  const curves: Curves = {
    count,
    kinds: new Uint8Array(count),
    coords: sharedCoords(shapes, count) ?? new Float64Array(4 * count),
    shape: new Uint32Array(count),
    from: new Uint32Array(count),
    to: new Uint32Array(count),
  };
  const isCurved = (shape: Outline) => shape.parts.some((part) => part.kind === 'circles' || bendsIn(shape, part) > 0);
  if (shapes.some(isCurved)) curves.through = new Float64Array(2 * count);
  let next = 0;
  shapes.forEach((shape, index) => {
    for (const part of shape.parts) next = appendPart(curves, next, shape, index, part);
  });
  return curves;
}

/** One list of segments or lines already has the layout of curves. */
function sharedCoords(shapes: readonly Outline[], count: number): Float64Array | undefined {
  if (shapes.length !== 1 || shapes[0].parts.length !== 1) return undefined;
  const [{ coords, parts }] = shapes;
  return PAIRED_KINDS.has(parts[0].kind) && coords.length === 4 * count ? coords : undefined;
}

export function countCurves(shape: Outline, part: Part): number {
  const { kind, start, end } = part;
  const size = end - start - bendsIn(shape, part);
  if (kind === 'points' || size <= 1) return size;
  if (kind === 'path') return size - 1;
  if (!isRing(part)) return size >> 1;
  return isClosed(shape.coords, part) ? size - 1 : size;
}

function appendPart(curves: Curves, first: number, shape: Outline, index: number, part: Part): number {
  const count = countCurves(shape, part);
  const paired = part.kind in KIND_OF_PAIRS;
  const kind = paired ? KIND_OF_PAIRS[part.kind as keyof typeof KIND_OF_PAIRS] : SEGMENT;
  const mayCollapse = isGivenByTwoPoints(kind);
  const reach = part.kind === 'points' ? 0 : 1;
  const source = shape.coords;
  const { kinds, coords, from, to } = curves;
  const { bends } = shape;
  for (let a = part.start, c = first; c < first + count; c++) {
    const isArc = bends !== undefined && reach === 1 && bends[a + 1] === 1;
    const b = isArc ? a + 2 : a + reach < part.end ? a + reach : part.start;
    const x1 = source[2 * a];
    const y1 = source[2 * a + 1];
    const x2 = source[2 * b];
    const y2 = source[2 * b + 1];
    coords[4 * c] = x1;
    coords[4 * c + 1] = y1;
    coords[4 * c + 2] = x2;
    coords[4 * c + 3] = y2;
    kinds[c] = isArc ? ARC : mayCollapse && x1 === x2 && y1 === y2 ? POINT : kind;
    if (isArc) curves.through!.set(source.subarray(2 * a + 2, 2 * a + 4), 2 * c);
    from[c] = a;
    to[c] = b;
    a += paired || isArc ? 2 : 1;
  }
  curves.shape.fill(index, first, first + count);
  return first + count;
}

/** Some straight curves, which still lead back to their shapes. */
export function someCurves(curves: Curves, chosen: Int32Array): Curves {
  const coords = new Float64Array(4 * chosen.length);
  for (let i = 0; i < coords.length; i++) coords[i] = curves.coords[4 * chosen[i >> 2] + (i & 3)];
  const [shape, from, to] = [curves.shape, curves.from, curves.to].map((all) =>
    Uint32Array.from(chosen, (curve) => all[curve]),
  );
  return {
    count: chosen.length,
    kinds: Uint8Array.from(chosen, (curve) => curves.kinds[curve]),
    coords,
    shape,
    from,
    to,
  };
}
