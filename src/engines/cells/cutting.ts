import { type Box, curveMissesBox, quadOf, missesQuad } from '../../kernel/bounds';
import type { Plane } from '../../kernel/plane';
import { build, type BuildOptions } from '../incremental/build';
import { CEILING, FLOOR, History, LEFT, RIGHT } from '../incremental/history';
import { Inserter } from '../incremental/inserter';
import { boxOf } from '../incremental/city-filter';
import { meeting } from '../incremental/zone';
import { range } from '../shared/arrays';
import { Random } from '../shared/random';
import { AT_INFINITY, type Face, NO_CURVE, type Point } from '../types';

/** A group of cells that share one list of curves. */
interface Region {
  cells: readonly number[];
  index: number;
  box: Box;
}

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

  /** Hands each region all the curves that meet its closure, and maybe a few that come near, down a tree of boxes. */
  distribute(regions: (readonly number[])[], visit: (index: number, curves: Int32Array) => void): void {
    const descend = (group: Region[], candidates: Int32Array): void => {
      const box = boxAround(group.map((region) => region.box));
      const near = keep(candidates, (curve) => !curveMissesBox(this.plane, curve, box));
      if (group.length === 1) return visit(group[0].index, this.meetingAny(group[0].cells, near));
      const half = halve(group, box);
      descend(group.slice(0, half), near);
      descend(group.slice(half), near);
    };
    const boxed = regions.map((cells, index) => ({
      cells,
      index,
      box: boxAround(cells.map((cell) => boxOf(this.history, cell))),
    }));
    if (boxed.length > 0) descend(boxed, range(this.count));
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

/** Filters a list several times as fast as the `filter` method of typed arrays. */
function keep(curves: Int32Array, passes: (curve: number) => boolean): Int32Array {
  const kept = new Int32Array(curves.length);
  let count = 0;
  for (let i = 0; i < curves.length; i++) if (passes(curves[i])) kept[count++] = curves[i];
  return kept.subarray(0, count);
}

function boxAround(boxes: Box[]): Box {
  const all = { ...boxes[0] };
  for (const { left, right, bottom, top } of boxes) {
    all.left = Math.min(all.left, left);
    all.right = Math.max(all.right, right);
    all.bottom = Math.min(all.bottom, bottom);
    all.top = Math.max(all.top, top);
  }
  return all;
}

/** Orders regions for a split, and says where. Unbounded ones go apart, as they would spoil the others' boxes. */
function halve(group: Region[], box: Box): number {
  const isUnbounded = ({ box }: Region) => !(box.right - box.left + box.top - box.bottom < Infinity);
  const unbounded = group.filter(isUnbounded).length;
  if (unbounded > 0 && unbounded < group.length) {
    group.sort((a, b) => +isUnbounded(b) - +isUnbounded(a));
    return unbounded;
  }
  const isWide = !(box.right - box.left < box.top - box.bottom);
  const middle = ({ box }: Region) => (isWide ? box.left + box.right : box.bottom + box.top);
  group.sort((a, b) => middle(a) - middle(b) || 0);
  return group.length >> 1;
}
