import { STEPS_PER_CURVE } from '../../../model/beziers';
import type { Span } from '../../../model/scene';
import { type Point } from '../curves/flattening';
import type { Pen } from '../curves/pen';

export interface Spline {
  degree: number;
  points: Point[];
  knots: number[];
  weights?: number[];
}

/** AutoCAD's own limit. Evaluating a point costs its square. */
const HIGHEST_DEGREE = 25;

export const isWellFormed = ({ degree, points, knots, weights }: Spline) =>
  Number.isInteger(degree) &&
  degree >= 1 &&
  degree <= HIGHEST_DEGREE &&
  knots.length === points.length + degree + 1 &&
  knots.every((knot, i) => i === 0 || knot >= knots[i - 1]) &&
  knots[degree] < knots[points.length] &&
  (!weights || weights.length === points.length);

export function traceSpline(spline: Spline, pen: Pen, span: Span): void {
  const { degree, points, knots } = spline;
  const pieces = points.map((_, k) => k).filter((k) => k >= degree && knots[k] < knots[k + 1]);
  const pointAt = (share: number): Point => {
    const index = Math.min(pieces.length - 1, Math.floor(share * pieces.length));
    const [k, rest] = [pieces[index], share * pieces.length - index];
    return deBoor(spline, k, (1 - rest) * knots[k] + rest * knots[k + 1]);
  };
  // Where knots repeat at an end, the curve ends exactly on a control point.
  pen.moveTo(knots[0] === knots[degree] ? points[0] : pointAt(0), span);
  const end = knots.at(-1) === knots[points.length] ? points.at(-1)! : pointAt(1);
  pen.curveTo(end, pieces.length * (degree === 1 ? 1 : STEPS_PER_CURVE), pointAt, span);
}

/** The point at `t`, which lies between knots k and k + 1. */
function deBoor({ degree, points, knots, weights }: Spline, k: number, t: number): Point {
  const first = k - degree;
  const weighted = points.slice(first, k + 1).map(([x, y], j) => {
    const w = weights?.[first + j] ?? 1;
    return [x * w, y * w, w];
  });
  for (let level = 1; level <= degree; level++) {
    for (let j = degree; j >= level; j--) {
      const share = (t - knots[first + j]) / (knots[k + j + 1 - level] - knots[first + j]);
      for (let axis = 0; axis < 3; axis++)
        weighted[j][axis] = (1 - share) * weighted[j - 1][axis] + share * weighted[j][axis];
    }
  }
  const [x, y, w] = weighted[degree];
  return [x / w, y / w];
}
