// Circles in pixels. One may be larger than the view by any factor, so it is described from the view's centre.
import { CIRCLE, circleOf, coordsOf, DIRECTION, middleOf, type CurveArrays } from '../../src/protocol';
import { clamp, type Point } from './camera';
import { circleOffset } from './exact-circle';
import { MARGIN, type Projection } from './projection';

const TURN = 2 * Math.PI;
const COARSE = Math.PI / 8;
/** How far a chord may stray from its arc, in pixels. */
const SAG = 0.05;
const MAX_PIXELS = 1e150;

/** Angles count from the circle's point that is nearest to the view's centre, so they are precise where it shows. */
export class ScreenCircle {
  /** The unit vector from the circle's centre toward the view's, and how far outside the circle that is. */
  private readonly nx: number;
  private readonly ny: number;
  private readonly offset: number;
  private readonly radius: number;
  /** From the view's centre to beyond its corners. */
  private readonly reach: number;

  constructor(
    private readonly view: Projection,
    private readonly curves: CurveArrays,
    private readonly curve: number,
  ) {
    const { camera, ySign, width, height } = view;
    const [cx, cy, r] = circleOf(curves, curve);
    const [dx, dy] = [width / 2 - view.x(cx), (height / 2 - view.y(cy)) * ySign];
    const error = ((Math.abs(cx) + Math.abs(cy) + r) / camera.unit + Math.abs(dx) + Math.abs(dy)) * 2 ** -50;
    const offset = Math.hypot(dx, dy) - r / camera.unit;
    const found =
      error < 1e-3 || Math.abs(offset) > 1e5 + 1e3 * error
        ? { dx, dy, offset, radius: r / camera.unit }
        : circleOffset(curves, curve, camera);
    const length = Math.hypot(found.dx, found.dy);
    [this.nx, this.ny] = length > 0 ? [found.dx / length, (ySign * found.dy) / length] : [1, 0];
    this.offset = clamp(found.offset, -MAX_PIXELS, MAX_PIXELS);
    this.radius = Math.min(found.radius, 2 * MAX_PIXELS);
    this.reach = Math.hypot(width, height) / 2 + 2 * MARGIN;
  }

  get mayShow(): boolean {
    return Math.abs(this.offset) <= this.reach;
  }

  /** The curve itself, in its own direction. */
  whole(): number[] {
    const { view, curves, curve } = this;
    const direction = circleOf(curves, curve)[DIRECTION];
    if (curves.kinds[curve] === CIRCLE) return this.trace(Math.PI, Math.PI, direction, true);
    const [x1, y1, x2, y2] = coordsOf(curves, curve);
    const [x, y] = middleOf(curves, curve);
    const isLong = Math.cos(Math.atan2(y1 - y, x1 - x) - Math.atan2(y2 - y, x2 - x)) > 0;
    const [from, to] = [
      { x: view.x(x1), y: view.y(y1) },
      { x: view.x(x2), y: view.y(y2) },
    ];
    return this.trace(this.angleOf(from), this.angleOf(to), direction, isLong);
  }

  /** At most half of the circle, counter-clockwise with y up if `direction` is 1. */
  between(from: Point, to: Point, direction: number): number[] {
    return this.trace(this.angleOf(from), this.angleOf(to), direction, false);
  }

  /** The upper (1) or lower (-1) half, from left to right. */
  half(half: number): number[] {
    return this.trace(Math.atan2(this.ny, -this.nx), Math.atan2(-this.ny, this.nx), -half, false);
  }

  private angleOf({ x, y }: Point): number {
    const { nx, ny, view } = this;
    const [dx, dy] = [x - view.width / 2, y - view.height / 2].map((value) =>
      clamp(value, -4 * MAX_PIXELS, 4 * MAX_PIXELS),
    );
    return Math.atan2(nx * dy - ny * dx, nx * dx + ny * dy + this.offset + this.radius);
  }

  /** The arc as x, y pairs, clamped to a frame around the view. `isLong` decides if rounding has swapped the ends. */
  private trace(from: number, to: number, direction: number, isLong: boolean): number[] {
    const sign = direction * this.view.ySign;
    const [start, end] = [sign * from, sign * to];
    const sweep = end > start ? end - start : end - start + TURN;
    const wraps = isLong ? end <= start || sweep < TURN / 4 : end <= start && sweep < 0.75 * TURN;
    const isTiny = !isLong && sweep >= 0.75 * TURN;
    const stops = wraps ? [start, Math.PI, -Math.PI, end] : [start, isTiny ? start : end];
    const pixels = [];
    for (let i = 0; i < stops.length; i += 2) {
      for (const angle of this.anglesOver(stops[i], stops[i + 1])) pixels.push(this.pixelAt(sign * angle));
    }
    return clampToFrame(this.view, pixels);
  }

  /** Samples angles densely where the circle may be visible, and elsewhere just enough to stay outside the view. */
  private anglesOver(start: number, end: number): number[] {
    const { radius, reach } = this;
    const near = this.mayShow ? Math.min(Math.PI, (4 * reach) / radius) : 0;
    const fine = Math.min(COARSE, Math.sqrt((8 * SAG) / radius), reach / 2 / radius);
    const angles = [start];
    for (let angle = start; angle < end; angles.push(angle)) {
      const [step, stop] = angle < -near ? [COARSE, -near] : angle < near ? [fine, near] : [COARSE, end];
      angle = Math.min(angle + step, stop, end);
    }
    return angles;
  }

  /** The pixel at an angle. A far point is pulled toward the view, and stays on the same side of it. */
  private pixelAt(angle: number): Point {
    const { nx, ny, radius, view } = this;
    const [along, out] = [radius * Math.sin(angle), -this.offset - 2 * radius * Math.sin(angle / 2) ** 2];
    const scale = Math.min(1, (3 * this.reach) / Math.hypot(along, out));
    return {
      x: view.width / 2 + scale * (out * nx - along * ny),
      y: view.height / 2 + scale * (out * ny + along * nx),
    };
  }
}

/** Clamps a polyline to the frame. Each step is first split where it crosses the frame, so no visible part moves. */
function clampToFrame({ width, height }: Projection, pixels: Point[]): number[] {
  const [right, bottom] = [width + MARGIN, height + MARGIN];
  const points: number[] = [];
  pixels.forEach((to, i) => {
    const from = pixels[i - 1] ?? to;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const shares = [(-MARGIN - from.x) / dx, (right - from.x) / dx, (-MARGIN - from.y) / dy, (bottom - from.y) / dy];
    for (const t of [...shares.filter((share) => share > 0 && share < 1).sort((a, b) => a - b), 1]) {
      points.push(clamp(from.x + t * dx, -MARGIN, right), clamp(from.y + t * dy, -MARGIN, bottom));
    }
  });
  return points;
}

/** The part of an arc or a circle that may be visible, as x, y pairs. */
export function roundOf(view: Projection, curves: CurveArrays, curve: number): number[] {
  const circle = new ScreenCircle(view, curves, curve);
  return circle.mayShow ? circle.whole() : [];
}
