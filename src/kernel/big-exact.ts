import { binaryPlaces, signOf, toInteger } from '../numbers/rational';
import { X, X1, X2, Y, Y1, Y2 } from './layout';
import { GIVEN, type Tables } from './tables';

/** The point (x / w, y / w), with w > 0. */
export interface ExactPoint {
  x: bigint;
  y: bigint;
  w: bigint;
}

/** ax + by + c is 0 on the line and positive on its left. */
export interface ExactLine {
  a: bigint;
  b: bigint;
  c: bigint;
}

export function exactPointOf(x: number, y: number): ExactPoint {
  const places = Math.max(binaryPlaces(x), binaryPlaces(y));
  return { x: toInteger(x, places), y: toInteger(y, places), w: 1n << BigInt(places) };
}

const LINE_SLOTS = 2 ** 15;
const POINT_SLOTS = 2 ** 12;

/** Decides any predicate in BigInt. Recent lines and points are cached in tables of bounded size. */
export class BigExact {
  private readonly lineKeys: Int32Array;
  private readonly lines: ExactLine[];
  private readonly pointKeys: Int32Array;
  private readonly points: ExactPoint[];

  constructor(private readonly tables: Tables) {
    const slots = 2 ** Math.ceil(Math.log2(tables.curveCount));
    this.lineKeys = new Int32Array(Math.min(slots, LINE_SLOTS)).fill(-1);
    this.lines = new Array<ExactLine>(this.lineKeys.length);
    this.pointKeys = new Int32Array(Math.min(8 * slots, POINT_SLOTS)).fill(-1);
    this.points = new Array<ExactPoint>(this.pointKeys.length);
  }

  compareX(p: number, q: number): number {
    const first = this.point(p);
    const second = this.point(q);
    return compare(first.x * second.w, second.x * first.w);
  }

  compareY(p: number, q: number): number {
    const first = this.point(p);
    const second = this.point(q);
    return compare(first.y * second.w, second.y * first.w);
  }

  side(curve: number, p: number): number {
    const { a, b, c } = this.line(curve);
    const { x, y, w } = this.point(p);
    return signOf(a * x + b * y + c * w);
  }

  compareHeights(curve: number, p: number, q: number): number {
    const { a, b } = this.line(curve);
    const first = this.point(p);
    const second = this.point(q);
    return compare((a * first.x + b * first.y) * second.w, (a * second.x + b * second.y) * first.w);
  }

  turn(from: number, to: number): number {
    const first = this.line(from);
    const second = this.line(to);
    return compare(first.a * second.b, second.a * first.b);
  }

  offset(base: number, parallel: number): number {
    const first = this.line(base);
    const second = this.line(parallel);
    return first.b === 0n
      ? compare(second.c * first.a, first.c * second.a)
      : compare(first.c * second.b, second.c * first.b);
  }

  line(curve: number): ExactLine {
    const slot = curve & (this.lineKeys.length - 1);
    if (this.lineKeys[slot] !== curve) {
      this.lineKeys[slot] = curve;
      this.lines[slot] = this.makeLine(curve);
    }
    return this.lines[slot];
  }

  point(p: number): ExactPoint {
    const slot = p & (this.pointKeys.length - 1);
    if (this.pointKeys[slot] !== p) {
      this.pointKeys[slot] = p;
      this.points[slot] = this.makePoint(p);
    }
    return this.points[slot];
  }

  /** Must be called when a handle comes to stand for another point. */
  forgetPoint(p: number): void {
    this.pointKeys[p & (this.pointKeys.length - 1)] = -1;
  }

  forgetPoints(first: number, end: number): void {
    for (let p = Math.max(first, end - this.pointKeys.length); p < end; p++) this.forgetPoint(p);
  }

  /** Must be called when a curve is defined anew. */
  forgetCurve(curve: number): void {
    this.lineKeys[curve & (this.lineKeys.length - 1)] = -1;
    this.pointKeys.fill(-1);
  }

  private makeLine(curve: number): ExactLine {
    const { points } = this.tables;
    const at = 8 * curve;
    const places = Math.max(
      binaryPlaces(points[at + X1]),
      binaryPlaces(points[at + Y1]),
      binaryPlaces(points[at + X2]),
      binaryPlaces(points[at + Y2]),
    );
    const x1 = toInteger(points[at + X1], places);
    const y1 = toInteger(points[at + Y1], places);
    const x2 = toInteger(points[at + X2], places);
    // An equation keeps A, B and C in the places of X1, Y1 and X2.
    if (this.tables.isEquation(curve)) return { a: x1, b: y1, c: -x2 };
    const y2 = toInteger(points[at + Y2], places);
    const shift = BigInt(places);
    return { a: (y1 - y2) << shift, b: (x2 - x1) << shift, c: x1 * y2 - x2 * y1 };
  }

  private makePoint(p: number): ExactPoint {
    const { points, parents } = this.tables;
    if (parents[2 * p] === GIVEN) return exactPointOf(points[4 * p + X], points[4 * p + Y]);
    const first = this.line(parents[2 * p]);
    const second = this.line(parents[2 * p + 1]);
    const x = first.b * second.c - second.b * first.c;
    const y = first.c * second.a - second.c * first.a;
    const w = first.a * second.b - second.a * first.b;
    return w > 0n ? { x, y, w } : { x: -x, y: -y, w: -w };
  }
}

function compare(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
