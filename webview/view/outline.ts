import {
  AT_INFINITY,
  curveOfSide,
  isCircular,
  runsBackward,
  type BoundaryArrays,
  type CurveArrays,
} from '../../src/protocol';
import { clamp, type Point } from './camera';
import { ScreenCircle } from './circle';
import { endsUpLeftOf, exactLine } from './exact';
import { Chord, MARGIN, type Projection, type ScreenLine } from './projection';

const TURN = 2 * Math.PI;
/** Points nearer than this to the one before add nothing that can be seen. */
const DETAIL = 0.4;

/**
 * Turns the boundaries of faces into closed polygons of pixels. What lies outside the view is clamped to
 * a frame around it, which changes no pixel's winding number. Sides follow their exact curves, not the
 * rounded vertices between them.
 */
export class OutlineTracer {
  private points: number[] = [];
  private readonly chord = new Chord();

  constructor(
    private readonly view: Projection,
    private readonly curves: CurveArrays,
    private readonly boundaries: BoundaryArrays,
  ) {}

  /** One run as x, y pairs. An open run is closed along the frame, around the region to its left. */
  run(run: number): number[] {
    const { boundaryStart, corners } = this.boundaries;
    const first = boundaryStart[run];
    const last = boundaryStart[run + 1] - 1;
    this.points = [];
    if (last < first) return this.points;
    const start = this.startOf(first, last);
    let from = start;
    this.add(from.x, from.y);
    for (let side = first; side <= last; side++) {
      const to = this.endOf(side, first, last);
      this.follow(side, from, to);
      from = to;
    }
    if (corners[first] === AT_INFINITY) this.closeAtInfinity(last, from, first, start);
    return this.points;
  }

  /** One side of one run, as an open polyline. */
  side(run: number, side: number): number[] {
    const first = this.boundaries.boundaryStart[run];
    const last = this.boundaries.boundaryStart[run + 1] - 1;
    const from = this.startOf(side, side === first ? last : side - 1);
    this.points = [];
    this.add(from.x, from.y);
    this.follow(side, from, this.endOf(side, first, last));
    return this.points;
  }

  /** What must be added to a face's runs so that the even-odd rule fills the face: the frame, or nothing. */
  complement(firstRun: number, endRun: number, bounded: boolean): number[] {
    if (bounded) return [];
    const { boundaryStart, corners } = this.boundaries;
    let open = 0;
    for (let run = firstRun; run < endRun; run++) if (corners[boundaryStart[run]] === AT_INFINITY) open++;
    return open % 2 ? [] : this.frame().flatMap(({ x, y }) => [x, y]);
  }

  private startOf(side: number, before: number): Point {
    const { corners, vertices, sides } = this.boundaries;
    const { view } = this;
    const vertex = corners[side];
    if (vertex === AT_INFINITY) return this.atInfinity(side, -1);
    const rounded = { x: view.x(vertices[2 * vertex]), y: view.y(vertices[2 * vertex + 1]) };
    if (view.pixelsPerUlp < DETAIL || !view.shows(rounded.x, rounded.y, MARGIN + view.pixelsPerUlp)) return rounded;
    // Between parallel sides there is always an input point, and that is not rounded.
    const isNear = ({ x, y }: Point) => Math.hypot(x - rounded.x, y - rounded.y) < 1 + view.pixelsPerUlp;
    return view.crossings(this.curves, curveOfSide(sides[before]), curveOfSide(sides[side])).find(isNear) ?? rounded;
  }

  private endOf(side: number, first: number, last: number): Point {
    if (side < last) return this.startOf(side + 1, side);
    return this.boundaries.corners[first] === AT_INFINITY ? this.atInfinity(side, 1) : this.startOf(first, last);
  }

  private atInfinity(side: number, ahead: number): Point {
    const { ux, uy, offset } = this.lineOf(side);
    return {
      x: ux ? ux * ahead * Infinity : this.view.width / 2 - uy * offset,
      y: uy ? uy * ahead * Infinity : this.view.height / 2 + ux * offset,
    };
  }

  /** The supporting line of a side, in the side's direction. */
  private lineOf(side: number): ScreenLine & { reversed: boolean } {
    const packed = this.boundaries.sides[side];
    const { ux, uy, offset } = this.view.lineOf(this.curves, curveOfSide(packed));
    const ascends = ux ? ux > 0 : uy * this.view.ySign > 0;
    const reversed = ascends === runsBackward(packed);
    return reversed ? { ux: -ux, uy: -uy, offset: -offset, reversed } : { ux, uy, offset, reversed };
  }

  private follow(side: number, from: Point, to: Point): void {
    const { view, chord, curves } = this;
    const packed = this.boundaries.sides[side];
    if (isCircular(curves.kinds[curveOfSide(packed)])) {
      const points = new ScreenCircle(view, curves, curveOfSide(packed)).between(
        from,
        to,
        runsBackward(packed) ? -1 : 1,
      );
      for (let i = 0; i < points.length; i += 2) this.add(points[i], points[i + 1]);
      return this.add(to.x, to.y);
    }
    const fromShown = view.shows(from.x, from.y, MARGIN);
    const toShown = view.shows(to.x, to.y, MARGIN);
    if (!(fromShown && toShown) && !view.excludes(from.x, from.y, to.x, to.y)) {
      const line = this.lineOf(side);
      if (view.clipLine(line, chord)) {
        if (!fromShown) this.add(chord.x1, chord.y1);
        if (!toShown) this.add(chord.x2, chord.y2);
      } else {
        // It passes a corner of the frame: the one that faces the line.
        const toward = Math.sign(line.offset);
        const x = line.uy ? -toward * Math.sign(line.uy) * Infinity : to.x;
        this.add(x, line.ux ? toward * Math.sign(line.ux) * Infinity : to.y);
      }
    }
    this.add(to.x, to.y);
  }

  /** Walks the frame anticlockwise from where the run leaves to where it came in. */
  private closeAtInfinity(leaving: number, exit: Point, entering: number, entry: Point): void {
    const start = this.angleOf(exit);
    const ahead = (point: Point) => (this.angleOf(point) - start + TURN) % TURN;
    let sweep = ahead(entry);
    if (sweep < 1e-5 || sweep > TURN - 1e-5) {
      const { sides } = this.boundaries;
      const out = exactLine(this.curves, curveOfSide(sides[leaving]), this.lineOf(leaving).reversed);
      const back = exactLine(this.curves, curveOfSide(sides[entering]), !this.lineOf(entering).reversed);
      sweep = endsUpLeftOf(back, out) ? 0 : TURN;
    }
    const passed = this.frame().filter((corner) => ahead(corner) < sweep);
    for (const { x, y } of passed.sort((a, b) => ahead(a) - ahead(b))) this.add(x, y);
    this.add(entry.x, entry.y);
  }

  private angleOf({ x, y }: Point): number {
    const { width, height, ySign } = this.view;
    const up = (clamp(y, -MARGIN, height + MARGIN) - height / 2) * ySign;
    return Math.atan2(up, clamp(x, -MARGIN, width + MARGIN) - width / 2);
  }

  private frame(): Point[] {
    const right = this.view.width + MARGIN;
    const bottom = this.view.height + MARGIN;
    return [
      { x: -MARGIN, y: -MARGIN },
      { x: right, y: -MARGIN },
      { x: right, y: bottom },
      { x: -MARGIN, y: bottom },
    ];
  }

  private add(rawX: number, rawY: number): void {
    const { points, view } = this;
    const x = clamp(rawX, -MARGIN, view.width + MARGIN);
    const y = clamp(rawY, -MARGIN, view.height + MARGIN);
    const n = points.length;
    if (n && Math.abs(points[n - 2] - x) < DETAIL && Math.abs(points[n - 1] - y) < DETAIL) return;
    points.push(x, y);
  }
}
