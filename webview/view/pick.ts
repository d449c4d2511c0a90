import { EQUATION, type CurveArrays } from '../../src/protocol';
import { clamp, type Point } from './camera';
import { holds, mayMeet } from './extent';
import { Chord, type Projection } from './projection';

const VERTEX_REACH = 7;
const CURVE_REACH = 4;
/** Vertices nearer to each other than this cannot be told apart by pointing. */
const SAME_SPOT = 1.5;

/** From so many pixels per ulp, single doubles are drawn. */
export const DOUBLES_APART = 4;
const MOST_CROSSED = 30;

/** What is drawn under a pixel. At least one of `vertex` and `curve` is there. */
export interface Hit {
  /** The nearest vertex of the arrangement, and how many others are drawn on the same spot. */
  vertex?: { index: number; others: number };
  curve?: number;
  /** Two curves that cross there, where the view is too close for `vertex` to be found by its rounded place. */
  crossing?: [number, number];
}

export function pick(
  view: Projection,
  pixel: Point,
  curves: CurveArrays,
  vertices: Float64Array | undefined,
): Hit | undefined {
  const isNear = ({ x, y }: Point) => Math.hypot(x - pixel.x, y - pixel.y) < VERTEX_REACH;
  const crossing = view.pixelsPerUlp >= DOUBLES_APART ? crossingsInView(view, curves).find(isNear)?.curves : undefined;
  if (crossing) return { crossing, curve: crossing[0] };
  const vertex = vertices && nearestVertex(view, pixel, vertices);
  const curve = nearestCurve(view, pixel, curves, vertex ? VERTEX_REACH : CURVE_REACH);
  return vertex || curve !== undefined ? { vertex, curve } : undefined;
}

/** The exact crossings of the curves in a view so close that it holds only a few. */
export function crossingsInView(view: Projection, curves: CurveArrays): (Point & { curves: [number, number] })[] {
  const shown: { curve: number; chord: Chord }[] = [];
  for (let curve = 0, chord = new Chord(); curve < curves.count && shown.length <= MOST_CROSSED; curve++) {
    if (!mayMeet(view.window, curves, curve) || !view.clipCurve(curves, curve, chord)) continue;
    shown.push({ curve, chord });
    chord = new Chord();
  }
  return (shown.length > MOST_CROSSED ? [] : shown).flatMap((a, i) =>
    shown.slice(0, i).flatMap((b) => {
      const point = view.crossing(curves, a.curve, b.curve);
      const isWithin = ({ chord }: typeof a) =>
        distanceTo(chord, point!) < 0.01 &&
        Math.min(
          Math.hypot(chord.x1 - point!.x, chord.y1 - point!.y),
          Math.hypot(chord.x2 - point!.x, chord.y2 - point!.y),
        ) > 0.5;
      return point && isWithin(a) && isWithin(b) ? [{ ...point, curves: [b.curve, a.curve] as [number, number] }] : [];
    }),
  );
}

/** The input points that define a curve; an equation has none. */
export function pointsOf({ kinds, coords }: CurveArrays, curve: number): Point[] {
  if (kinds[curve] === EQUATION) return [];
  return [0, 2].map((end) => ({ x: coords[4 * curve + end], y: coords[4 * curve + end + 1] }));
}

function nearestVertex(view: Projection, pixel: Point, vertices: Float64Array): Hit['vertex'] {
  const box = view.around(pixel.x, pixel.y, VERTEX_REACH + SAME_SPOT);
  const near: number[] = [];
  for (let i = 0; i < vertices.length; i += 2) if (holds(box, vertices[i], vertices[i + 1])) near.push(i);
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
  const chord = new Chord();
  let best: number | undefined;
  let least = reach;
  for (let c = 0; c < curves.count; c++) {
    if (!mayMeet(box, curves, c) || !view.clipCurve(curves, c, chord)) continue;
    const distance = distanceTo(chord, pixel);
    if (distance < least) [best, least] = [c, distance];
  }
  return best;
}

function distanceTo({ x1, y1, x2, y2 }: Chord, { x, y }: Point): number {
  const dx = x2 - x1;
  const dy = y2 - y1;
  const t = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.sqrt((x1 + t * dx - x) ** 2 + (y1 + t * dy - y) ** 2);
}
