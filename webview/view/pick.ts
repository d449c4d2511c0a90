import { coordsOf, EQUATION, type BoundaryArrays, type CurveArrays } from '../../src/protocol';
import { clamp, type Point } from './camera';
import { holds, mayMeet } from './extent';
import { shownOf } from './pieces';
import type { Projection } from './projection';

const VERTEX_REACH = 7;
const CURVE_REACH = 4;
/** Vertices nearer to each other than this cannot be told apart by pointing. */
const SAME_SPOT = 1.5;

/** Single doubles are drawn once they are this many pixels apart. */
export const DOUBLES_APART = 4;
const MAX_CROSSED = 30;

/** What is drawn under a pixel. At least one of `vertex` and `curve` is there. */
export interface Hit {
  /** The nearest vertex of the arrangement, and how many others are drawn on the same spot. */
  vertex?: { index: number; others: number };
  curve?: number;
  /** Two curves that cross at the pixel. It is set when the zoom is so deep that rounded vertices lie elsewhere. */
  crossing?: { curves: [number, number]; near: [number, number] };
}

type Vertices = Pick<BoundaryArrays, 'vertices' | 'seams'>;

export function pick(
  view: Projection,
  pixel: Point,
  curves: CurveArrays,
  arrangement: Vertices | undefined,
): Hit | undefined {
  const isNear = ({ x, y }: Point) => Math.hypot(x - pixel.x, y - pixel.y) < VERTEX_REACH;
  const crossing = view.pixelsPerUlp >= DOUBLES_APART ? crossingsInView(view, curves).find(isNear) : undefined;
  if (crossing) {
    const { x, y } = view.pointAt(crossing.x, crossing.y);
    return { crossing: { curves: crossing.curves, near: [x, y] }, curve: crossing.curves[0] };
  }
  const vertex = arrangement && nearestVertex(view, pixel, arrangement);
  const curve = nearestCurve(view, pixel, curves, vertex ? VERTEX_REACH : CURVE_REACH);
  return vertex || curve !== undefined ? { vertex, curve } : undefined;
}

/** The exact crossings of the curves in a view so close that it holds only a few. */
export function crossingsInView(view: Projection, curves: CurveArrays): (Point & { curves: [number, number] })[] {
  const shown: { curve: number; points: number[] }[] = [];
  for (let curve = 0; curve < curves.count && shown.length <= MAX_CROSSED; curve++) {
    const points = mayMeet(view.window, curves, curve) ? shownOf(view, curves, curve) : [];
    if (points.length > 0) shown.push({ curve, points });
  }
  const isWithin = (points: number[], at: Point) =>
    distanceTo(points, at) < 0.1 &&
    [0, -2].every((end) => Math.hypot(points.at(end)! - at.x, points.at(end + 1)! - at.y) > 0.5);
  return (shown.length > MAX_CROSSED ? [] : shown).flatMap((a, i) =>
    shown.slice(0, i).flatMap((b) =>
      view
        .crossings(curves, a.curve, b.curve)
        .filter((point) => isWithin(a.points, point) && isWithin(b.points, point))
        .map((point) => ({ ...point, curves: [b.curve, a.curve] as [number, number] })),
    ),
  );
}

/** The input points that define a curve; an equation has none. */
export function pointsOf(curves: CurveArrays, curve: number): Point[] {
  const kind = curves.kinds[curve];
  if (kind === EQUATION) return [];
  const [x1, y1, x2, y2] = coordsOf(curves, curve);
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

function nearestVertex(view: Projection, pixel: Point, { vertices, seams }: Vertices): Hit['vertex'] {
  const box = view.around(pixel.x, pixel.y, VERTEX_REACH + SAME_SPOT);
  const near: number[] = [];
  for (let i = 0; i < vertices.length; i += 2)
    if (holds(box, vertices[i], vertices[i + 1]) && !seams?.[i / 2]) near.push(i);
  const distance = (i: number, to: Point) => Math.hypot(view.x(vertices[i]) - to.x, view.y(vertices[i + 1]) - to.y);

  let best = -1;
  let least = VERTEX_REACH;
  for (const i of near) {
    const d = distance(i, pixel);
    if (d < least) [best, least] = [i, d];
  }
  if (best < 0) return undefined;
  const spot = { x: view.x(vertices[best]), y: view.y(vertices[best + 1]) };
  return { index: best / 2, others: near.filter((i) => distance(i, spot) < SAME_SPOT).length - 1 };
}

function nearestCurve(view: Projection, pixel: Point, curves: CurveArrays, reach: number): number | undefined {
  const box = view.around(pixel.x, pixel.y, reach);
  let best: number | undefined;
  let least = reach;
  for (let c = 0; c < curves.count; c++) {
    if (!mayMeet(box, curves, c)) continue;
    const distance = distanceTo(shownOf(view, curves, c), pixel);
    if (distance < least) [best, least] = [c, distance];
  }
  return best;
}

function distanceTo(points: number[], { x, y }: Point): number {
  let least = Infinity;
  for (let i = 2; i < points.length; i += 2) {
    const [dx, dy, fromX, fromY] = [
      points[i] - points[i - 2],
      points[i + 1] - points[i - 1],
      x - points[i - 2],
      y - points[i - 1],
    ];
    const t = clamp((fromX * dx + fromY * dy) / (dx * dx + dy * dy) || 0, 0, 1);
    least = Math.min(least, Math.sqrt((t * dx - fromX) ** 2 + (t * dy - fromY) ** 2));
  }
  return least;
}
