import { quadOf, missesQuad } from '../../kernel/bounds';
import type { Plane } from '../../kernel/plane';
import { build, type BuildOptions } from '../incremental/build';
import { History } from '../incremental/history';
import { CEILING, FLOOR, LEFT, RIGHT, boxOf } from '../shared/trapezoids';
import { Inserter } from '../incremental/inserter';
import { meeting } from '../incremental/zone';
import { range } from '../shared/arrays';
import { boxAround, distribute, keep } from '../shared/distribute';
import { Random } from '../shared/random';
import { AT_INFINITY, type Face, NO_CURVE, type Point } from '../types';

/** A region of more cells than this takes all the curves that come near its box. */
const FEW_CELLS = 16;

/**
 * The trapezoids of a random sample of the curves. With r of n curves in the sample, a cell meets O(n / r) curves on
 * average, and O((n / r) log r) with high probability.
 */
export class Cutting {
  readonly history: History;
  readonly sample: Int32Array;

  /** `walls` is a number of random ends of curves at which the cells are cut further. */
  constructor(
    readonly plane: Plane,
    readonly count: number,
    size: number,
    options: BuildOptions,
    walls = 0,
  ) {
    const random = new Random(options.seed);
    this.sample = random.shuffle(range(count)).slice(0, size);
    this.history = new History(plane);
    build(this.history, this.sample, undefined, options);
    const inserter = new Inserter(this.history);
    for (let i = 0; i < walls; i++) {
      const curve = random.below(count);
      const end = i & 1 ? plane.start(curve) : plane.end(curve);
      if (end !== AT_INFINITY) inserter.insertPoint(end);
    }
  }

  /** Whether a face that starts in a cell, and respects its floor and ceiling, stays between its walls. */
  holds(cell: number, face: Face): boolean {
    const { plane, history } = this;
    const [left, right] = [history.get(cell, LEFT), history.get(cell, RIGHT)];
    const isBetween = (corner: Point) =>
      (left === AT_INFINITY || plane.compare(left, corner) <= 0) &&
      (right === AT_INFINITY || plane.compare(corner, right) <= 0);
    return face.bounded && face.boundaries[0].corners.every(isBetween);
  }

  /** Hands each region, a group of cells, all the curves that meet its closure, and maybe a few that come near. */
  distribute(regions: (readonly number[])[], visit: (index: number, curves: Int32Array) => void): void {
    const boxes = regions.map((cells) => boxAround(cells.map((cell) => boxOf(this.history, cell))));
    const hand = (index: number, near: Int32Array) => visit(index, this.meetingAny(regions[index], near));
    if (boxes.length > 0) distribute(this.plane, boxes, range(this.count), hand);
  }

  private meetingAny(cells: readonly number[], curves: Int32Array): Int32Array {
    if (cells.length > FEW_CELLS) return curves;
    const tests = cells.map((cell) => this.testFor(cell));
    return keep(curves, tests.length === 1 ? tests[0] : (curve) => tests.some((test) => test(curve)));
  }

  private testFor(cell: number): (curve: number) => boolean {
    const { plane, history } = this;
    const [floor, ceiling] = [history.get(cell, FLOOR), history.get(cell, CEILING)];
    const quad =
      floor === NO_CURVE || ceiling === NO_CURVE ? undefined : quadOf(plane, floor, ceiling, boxOf(history, cell));
    const isBeyond = (border: number, curve: number, outward: number) =>
      border !== NO_CURVE && plane.side(border, 2 * curve) === outward && plane.side(border, 2 * curve + 1) === outward;
    return (curve) => {
      if (quad && missesQuad(plane, curve, quad)) return false;
      const hasEnds = plane.start(curve) !== AT_INFINITY && plane.end(curve) !== AT_INFINITY;
      if (hasEnds && (isBeyond(floor, curve, -1) || isBeyond(ceiling, curve, 1))) return false;
      if (quad || plane.isPoint(curve)) return true;
      const free = plane.checkpoint();
      const meets = meeting(history, cell, curve) !== undefined;
      free();
      return meets;
    };
  }
}
