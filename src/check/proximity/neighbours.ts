import { boxOfCurve } from '../../engines/shared/curve-boxes';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import { ERROR_X, ERROR_Y, X, X1, X2, Y } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { ROUNDOFF, UNDERFLOW } from '../../numbers/float';
import { PointTree } from './point-tree';

/** Finds the points that may lie within a distance of a curve. It misses none, and the caller tests each exactly. */
export class Neighbours {
  private readonly tree: PointTree;
  /** The distance, plus the error of the points' approximate coordinates. */
  private readonly reach: number;
  private readonly largest: number;
  private readonly box = new Float64Array(4);

  constructor(
    private readonly plane: Plane,
    private readonly points: Int32Array,
    distance: number,
  ) {
    const xy = new Float64Array(2 * points.length);
    let largest = 0;
    for (let i = 0; i < points.length; i++) {
      const at = 4 * points[i];
      if (plane.points[at + ERROR_X] + plane.points[at + ERROR_Y] > distance) xy.set(plane.nearest(points[i]), 2 * i);
      else [xy[2 * i], xy[2 * i + 1]] = [plane.points[at + X], plane.points[at + Y]];
      largest = Math.max(largest, Math.abs(xy[2 * i]), Math.abs(xy[2 * i + 1]));
    }
    this.tree = new PointTree(xy);
    this.largest = largest;
    this.reach = 2.01 * distance + 4 * ROUNDOFF * largest + plane.anchorError + UNDERFLOW;
  }

  near(curve: number, visit: (point: number) => void): void {
    const { plane, reach, box } = this;
    if (plane.isArc(curve)) return this.nearArc(plane as CurvedPlane, curve, visit);
    const { points } = plane;
    const bounded = plane.start(curve) >= 0 && plane.end(curve) >= 0;
    for (let axis = 0; axis < 2; axis++) {
      const from = points[8 * curve + X1 + axis];
      const to = points[8 * curve + X2 + axis];
      box[2 * axis] = bounded ? Math.min(from, to) - reach : -Infinity;
      box[2 * axis + 1] = bounded ? Math.max(from, to) + reach : Infinity;
    }
    const [x, y] = plane.anchor(curve);
    const [dx, dy] = plane.direction(curve);
    const longer = Math.max(dx, Math.abs(dy));
    const [a, b] = [-dy / longer, dx / longer];
    const rounding = 16 * ROUNDOFF * (this.largest + Math.abs(x) + Math.abs(y));
    this.tree.search(box, a, b, -(a * x + b * y), 2 * reach + rounding, (index) => visit(this.points[index]));
  }

  private nearArc(plane: CurvedPlane, curve: number, visit: (point: number) => void): void {
    const { left, right, bottom, top } = boxOfCurve(plane, curve);
    const [x, y, radius] = plane.circleOf(curve).rough;
    const reach = 2 * this.reach + 16 * ROUNDOFF * (Math.abs(x) + Math.abs(y) + radius);
    const box = [left - reach, right + reach, bottom - reach, top + reach];
    this.tree.searchRing(box, x, y, radius - reach, radius + reach, (index) => visit(this.points[index]));
  }
}
