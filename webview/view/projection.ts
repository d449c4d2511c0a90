import {
  COORDS_STRIDE,
  EQUATION,
  isCircular,
  isWholeLine,
  POINT,
  SEGMENT,
  X1,
  X2,
  Y1,
  Y2,
  type CurveArrays,
} from '../../src/protocol';
import { finite, ulpBound, type Box, type Camera, type Point, type Size } from './camera';
import { axisOffset, crossingOffset, exactLine } from './exact';
import { roundCrossingOffsets } from './exact-circle';

/** Curves are cut this many pixels outside the view, so that the cut never shows. */
export const MARGIN = 16;

/** A generous bound on the relative error of a few operations in a row. */
const ROUNDING = 2 ** -48;
const PIXEL_TOLERANCE = 1e-3;

/** In pixels: the points whose cross product with the unit direction, taken from the view's centre, is `offset`. */
export interface ScreenLine {
  ux: number;
  uy: number;
  offset: number;
}

/** A piece of line in pixels. Callers own and reuse one, since a million curves may pass through it. */
export class Chord {
  x1 = 0;
  y1 = 0;
  x2 = 0;
  y2 = 0;
}

/**
 * Turns coordinates into pixels, for any finite doubles. The centre is subtracted before scaling and curves
 * are clipped here, because a canvas works in single precision. Where doubles could misplace a line by
 * a thousandth of a pixel, integers take over.
 */
export class Projection {
  readonly width: number;
  readonly height: number;
  /** -1 when y points up. */
  readonly ySign: number;
  /** A box that holds every visible point, used for culling. */
  readonly window: Box;
  /** About how far apart neighbouring doubles are on screen. */
  readonly pixelsPerUlp: number;
  /** The pixel of the camera's point. */
  private readonly originX: number;
  private readonly originY: number;

  constructor(
    readonly camera: Camera,
    size: Size,
    flip: boolean,
  ) {
    this.width = size.width;
    this.height = size.height;
    this.ySign = flip ? 1 : -1;
    this.originX = size.width / 2 - camera.dx;
    this.originY = size.height / 2 - camera.dy * this.ySign;
    this.pixelsPerUlp = Math.max(ulpBound(camera.x), ulpBound(camera.y)) / camera.unit;
    this.window = this.around(size.width / 2, size.height / 2, size.width / 2 + MARGIN, size.height / 2 + MARGIN);
  }

  x(x: number): number {
    return this.pixelsBetween(this.camera.x, x) + this.originX;
  }

  y(y: number): number {
    return this.pixelsBetween(this.camera.y, y) * this.ySign + this.originY;
  }

  /** The pixel of a point that is given as its nearest doubles plus a remainder. */
  pixelOf({ at, remainder = [0, 0] }: { at: number[]; remainder?: number[] }): Point {
    const { unit } = this.camera;
    return { x: this.x(at[0]) + remainder[0] / unit, y: this.y(at[1]) + (this.ySign * remainder[1]) / unit };
  }

  /** The doubles nearest to a pixel. */
  pointAt(px: number, py: number): Point {
    const { x, y, unit } = this.camera;
    return { x: finite(x + (px - this.originX) * unit), y: finite(y + (py - this.originY) * this.ySign * unit) };
  }

  /** A box that holds all that is within reach of a pixel. */
  around(px: number, py: number, reachX: number, reachY = reachX): Box {
    const { x, y } = this.pointAt(px, py);
    const rx = reachX * this.camera.unit + 2 * ulpBound(x);
    const ry = reachY * this.camera.unit + 2 * ulpBound(y);
    return { minX: x - rx, minY: y - ry, maxX: x + rx, maxY: y + ry };
  }

  shows(px: number, py: number, margin = 0): boolean {
    return px >= -margin && px <= this.width + margin && py >= -margin && py <= this.height + margin;
  }

  /** True if both pixels lie beyond the same edge of the view. */
  excludes(x1: number, y1: number, x2: number, y2: number): boolean {
    const right = this.width + MARGIN;
    const bottom = this.height + MARGIN;
    return (
      (x1 < -MARGIN && x2 < -MARGIN) ||
      (y1 < -MARGIN && y2 < -MARGIN) ||
      (x1 > right && x2 > right) ||
      (y1 > bottom && y2 > bottom)
    );
  }

  /** Writes the visible piece of a straight curve, in the curve's own direction, and says whether there is one. */
  clipCurve(curves: CurveArrays, curve: number, out: Chord): boolean {
    const kind = curves.kinds[curve];
    if (isWholeLine(kind)) return this.clipLine(this.lineOf(curves, curve), out);
    const { coords } = curves;
    const x1 = this.x(coords[COORDS_STRIDE * curve + X1]);
    const y1 = this.y(coords[COORDS_STRIDE * curve + Y1]);
    let x2: number, y2: number, line: ScreenLine | undefined;
    if (kind === POINT || kind === SEGMENT) {
      x2 = this.x(coords[COORDS_STRIDE * curve + X2]);
      y2 = this.y(coords[COORDS_STRIDE * curve + Y2]);
    } else {
      line = this.lineOf(curves, curve);
      x2 = line.ux ? line.ux * Infinity : x1;
      y2 = line.uy ? line.uy * Infinity : y1;
    }
    if (this.excludes(x1, y1, x2, y2)) return false;
    const startShown = this.shows(x1, y1, MARGIN);
    const endShown = this.shows(x2, y2, MARGIN);
    if (!(startShown && endShown) && !this.clipLine(line ?? this.lineOf(curves, curve), out)) return false;
    if (startShown) {
      out.x1 = x1;
      out.y1 = y1;
    }
    if (endShown) {
      out.x2 = x2;
      out.y2 = y2;
    }
    return true;
  }

  clipLine({ ux, uy, offset }: ScreenLine, out: Chord): boolean {
    const halfWidth = this.width / 2 + MARGIN;
    const halfHeight = this.height / 2 + MARGIN;
    if (!(Math.abs(offset) <= Math.abs(ux) * halfHeight + Math.abs(uy) * halfWidth)) return false;
    const footX = -uy * offset;
    const footY = ux * offset;
    let enter = -Infinity;
    let leave = Infinity;
    if (Math.abs(ux) > ROUNDING) {
      enter = (-Math.sign(ux) * halfWidth - footX) / ux;
      leave = (Math.sign(ux) * halfWidth - footX) / ux;
    }
    if (Math.abs(uy) > ROUNDING) {
      enter = Math.max(enter, (-Math.sign(uy) * halfHeight - footY) / uy);
      leave = Math.min(leave, (Math.sign(uy) * halfHeight - footY) / uy);
    }
    out.x1 = this.width / 2 + footX + enter * ux;
    out.y1 = this.height / 2 + footY + enter * uy;
    out.x2 = this.width / 2 + footX + leave * ux;
    out.y2 = this.height / 2 + footY + leave * uy;
    return true;
  }

  /** The line under a curve. Signs are exact; the offset is accurate wherever the line is near the view. */
  lineOf(curves: CurveArrays, curve: number): ScreenLine {
    const { x, y, unit } = this.camera;
    const isEquation = curves.kinds[curve] === EQUATION;
    const p = curves.coords[COORDS_STRIDE * curve + X1];
    const q = curves.coords[COORDS_STRIDE * curve + Y1];
    const r = curves.coords[COORDS_STRIDE * curve + X2];
    const s = curves.coords[COORDS_STRIDE * curve + Y2];
    const shrink = Number.isFinite(r - p) && Number.isFinite(s - q) ? 1 : 0.5;
    const dx = isEquation ? q : r * shrink - p * shrink;
    const dy = isEquation ? -p : s * shrink - q * shrink;
    const longer = Math.max(Math.abs(dx), Math.abs(dy));
    const length = Math.sqrt((dx / longer) ** 2 + (dy / longer) ** 2);
    // A slope too small for a double still decides on which side the line ends up.
    const ux = dx / longer / length || Math.sign(dx) * Number.MIN_VALUE;
    const uy = dy / longer / length || Math.sign(dy) * Number.MIN_VALUE;

    const constant = isEquation ? r / longer / length / unit : 0;
    const fromY = ux * this.pixelsBetween(y, isEquation ? 0 : q);
    const fromX = uy * this.pixelsBetween(x, isEquation ? 0 : p);
    let offset = constant + fromY - fromX;
    const underflow = isEquation ? Number.MIN_VALUE / unit : 0;
    const error = (Math.abs(constant) + Math.abs(fromY) + Math.abs(fromX)) * ROUNDING + underflow;
    const surelyFar = Math.abs(offset) > error + 1e5 + Math.abs(this.camera.dx) + Math.abs(this.camera.dy);
    if (!(error < PIXEL_TOLERANCE || surelyFar)) offset = axisOffset(exactLine(curves, curve), this.camera) / length;

    const { dx: restX, dy: restY } = this.camera;
    return { ux, uy: uy * this.ySign, offset: (offset - ux * restY + uy * restX) * this.ySign };
  }

  /** The pixels at which the lines or circles under two curves meet, even if no double is there. */
  crossings(curves: CurveArrays, first: number, second: number): Point[] {
    if (isCircular(curves.kinds[second])) [first, second] = [second, first];
    const offsets = isCircular(curves.kinds[first])
      ? roundCrossingOffsets(curves, first, second, this.camera)
      : [crossingOffset(exactLine(curves, first), exactLine(curves, second), this.camera) ?? []].flat();
    return offsets.map(({ x, y }) => ({ x: x + this.originX, y: y * this.ySign + this.originY }));
  }

  /** Where the top left corner of an earlier view lies in this one, and how much larger it now is. */
  placeOf(earlier: Projection): Point & { scale: number } {
    const scale = earlier.camera.unit / this.camera.unit;
    return {
      x: this.x(earlier.camera.x) - earlier.originX * scale,
      y: this.y(earlier.camera.y) - earlier.originY * scale,
      scale,
    };
  }

  private pixelsBetween(from: number, to: number): number {
    const difference = to - from;
    if (Number.isFinite(difference)) return difference / this.camera.unit;
    return ((to / 2 - from / 2) / this.camera.unit) * 2;
  }
}
