import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Point } from '../types';

/** The first point past a ray's start at which it crosses or touches a curve, or meets an end. */
export class FirstHit {
  hit: Point = AT_INFINITY;
  private readonly sense: number;
  readonly origin: Point;

  constructor(
    private readonly plane: Plane,
    readonly ray: number,
  ) {
    this.sense = plane.start(ray) === AT_INFINITY ? -1 : 1;
    this.origin = this.sense > 0 ? plane.start(ray) : plane.end(ray);
  }

  /** Keeps the best of all the curves that it is given. */
  test(curves: Int32Array): Point {
    for (const curve of curves) this.meet(curve);
    return this.hit;
  }

  meet(curve: number): void {
    const { plane, ray } = this;
    for (const end of [plane.start(curve), plane.end(curve)]) {
      if (end !== AT_INFINITY && plane.side(ray, end) === 0 && this.isBetter(end)) this.hit = end;
    }
    for (const p of plane.meetings(curve, ray)) {
      if (this.isBetter(p)) this.hit = p;
      else plane.release(p);
    }
  }

  private isBetter(p: Point): boolean {
    const { plane, sense, hit } = this;
    return sense * plane.compare(p, this.origin) > 0 && (hit === AT_INFINITY || sense * plane.compare(p, hit) < 0);
  }
}
