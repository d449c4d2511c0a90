import { boxOfCurve } from '../../engines/shared/curve-boxes';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import { ERROR_X, ERROR_Y, X, Y } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { ROUNDOFF, UNDERFLOW } from '../../numbers/float';
import { PointTree } from './point-tree';

/** Finds the points that may lie within a distance of a curve. It misses none, and the caller tests each exactly. */
export class Neighbours {
  private readonly tree: PointTree;
  /** The distance, plus the error of the points' approximate coordinates, plus how far rounding can move a point. */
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
    const { plane } = this;
    if (plane.isArc(curve)) return this.nearArc(plane as CurvedPlane, curve, visit);
    this.nearPiece(curve, plane.start(curve), plane.end(curve), visit);
  }

  /** The same for the piece of a straight curve between two of its points, either of which may be at infinity. */
  nearPiece(curve: number, p: number, q: number, visit: (point: number) => void): void {
    this.search(this.plane.anchor(curve), this.plane.direction(curve), p, q, visit);
  }

  /** The same for the segment between two input points. */
  nearChord(p: number, q: number, visit: (point: number) => void): void {
    const [from, to] = [this.plane.nearest(p), this.plane.nearest(q)];
    this.search(from, [to[0] - from[0], to[1] - from[1]], p, q, visit);
  }

  private search([x, y]: number[], [dx, dy]: number[], p: number, q: number, visit: (point: number) => void): void {
    const { reach, box } = this;
    const { points } = this.plane;
    const bounded = p >= 0 && q >= 0;
    for (let axis = 0; axis < 2; axis++) {
      const from = bounded ? points[4 * p + axis] : -Infinity;
      const to = bounded ? points[4 * q + axis] : Infinity;
      const error = bounded ? points[4 * p + ERROR_X + axis] + points[4 * q + ERROR_X + axis] : 0;
      box[2 * axis] = Math.min(from, to) - reach - error;
      box[2 * axis + 1] = Math.max(from, to) + reach + error;
    }
    const longer = Math.max(Math.abs(dx), Math.abs(dy));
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
