import { type Box, boxAroundPoints, curveMissesBox, lineMissesBox } from '../../kernel/bounds';
import { X, Y } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Point } from '../types';
import { range } from './arrays';
import { keep } from './distribute';
import { FirstHit } from './ray';

interface Node {
  box: Box;
  /** All that may meet the box. */
  curves: Int32Array;
  /** How many halvings in a row have left nearly all curves. */
  stalls: number;
  halves?: (Node | undefined)[];
}

const MIN_LEAF = 32;
/** Smaller leaves would cost more to list than they save. */
const LEAF_FACTOR = 4;
/** Curves through one point, or along one line, are parted by no box. */
const [MAX_STALLS, NEARLY_ALL] = [4, 0.9];
/** The tree starts again once its lists hold this many curves in all. */
const MAX_LISTED = 24_000_000;

const overlaps = (a: Box, b: Box) => !(a.left > b.right || a.right < b.left || a.bottom > b.top || a.top < b.bottom);
export const covers = (a: Box, b: Box) =>
  a.left <= b.left && b.right <= a.right && a.bottom <= b.bottom && b.top <= a.top;

/**
 * Finds the straight curves near a place. The box of their defining points is halved until a part meets O(n^(2/3))
 * curves. A part gets its list when a query first comes there, by one pass over the list of its parent.
 */
export class CurveTree {
  private top?: Node;
  /** The curves that may leave the root's box. */
  private endless: Int32Array = new Int32Array();
  private listed = 0;
  private readonly leafSize: number;

  constructor(
    private readonly plane: Plane,
    readonly count: number,
  ) {
    this.leafSize = Math.max(MIN_LEAF, LEAF_FACTOR * count ** (2 / 3));
  }

  get isBuilt(): boolean {
    return !!this.top;
  }

  /** About how far apart the curves would lie if all were long. */
  get spacing(): number {
    const { left, right, bottom, top } = this.root.box;
    return Math.max(0, (4 * (right - left + top - bottom)) / this.count) || 0;
  }

  /** All curves that meet the box, and maybe a few that come near. */
  near(box: Box): Int32Array {
    const { root, plane } = this;
    const lists = covers(root.box, box) ? [] : [this.endless];
    const gather = (node: Node): void => {
      if (this.isLeaf(node) || covers(box, node.box)) lists.push(node.curves);
      else for (const [i, half] of halvesOf(node.box).entries()) if (overlaps(half, box)) gather(this.child(node, i));
    };
    if (overlaps(root.box, box)) gather(root);
    const isNear = (curve: number) => !curveMissesBox(plane, curve, box);
    if (lists.length === 1) return keep(lists[0], isNear);
    const seen = new Uint8Array(this.count);
    const found: number[] = [];
    for (const list of lists) {
      for (let i = 0; i < list.length; i++) {
        if (!seen[list[i]] && isNear(list[i])) found.push(list[i]);
        seen[list[i]] = 1;
      }
    }
    return Int32Array.from(found);
  }

  /** Where a ray first meets a curve after its start, or AT_INFINITY. */
  shoot(ray: number): Point {
    const { root, plane } = this;
    const first = new FirstHit(plane, ray);
    const [x, y] = plane.nearest(first.origin);
    const [dx, dy] = plane.direction(ray).map((value) => (plane.start(ray) === AT_INFINITY ? -value : value));
    const ahead = (from: number, step: number) => [step < 0 ? -Infinity : from, step > 0 ? Infinity : from];
    const [[left, right], [bottom, top]] = [ahead(x, dx), ahead(y, dy)];
    // The part of the ray that may still hold a better hit.
    let reach: Box = { left, right, bottom, top };
    const visit = (node: Node): void => {
      if (this.isLeaf(node)) {
        for (const curve of node.curves) {
          const before = first.hit;
          if (!curveMissesBox(plane, curve, reach)) first.meet(curve);
          if (first.hit !== before) reach = boxAroundPoints(plane, [first.origin, first.hit]);
        }
        return;
      }
      const halves = halvesOf(node.box);
      const isBackward = (halves[0].right === node.box.right ? dy : dx) < 0;
      for (const i of isBackward ? [1, 0] : [0, 1])
        if (overlaps(halves[i], reach) && !lineMissesBox(plane, ray, halves[i])) visit(this.child(node, i));
    };
    visit(root);
    return covers(root.box, reach) ? first.hit : first.test(this.endless);
  }

  private get root(): Node {
    if (this.top && this.listed < MAX_LISTED) return this.top;
    const curves = range(this.count);
    const box = this.extentOf(curves);
    this.endless = keep(curves, this.isEndless);
    this.listed = 0;
    this.top = { box, curves, stalls: Number.isFinite(box.right - box.left + box.top - box.bottom) ? 0 : MAX_STALLS };
    return this.top;
  }

  private isLeaf({ curves, stalls }: Node): boolean {
    return curves.length <= this.leafSize || stalls === MAX_STALLS || this.listed >= MAX_LISTED;
  }

  private child(node: Node, index: number): Node {
    node.halves ??= [];
    if (node.halves[index]) return node.halves[index];
    let box = halvesOf(node.box)[index];
    const curves = keep(node.curves, (curve) => !curveMissesBox(this.plane, curve, box)).slice();
    const isStalled = curves.length > NEARLY_ALL * node.curves.length;
    // A cluster in a corner is reached in one step.
    if (isStalled && !curves.some(this.isEndless)) box = commonPart(box, this.extentOf(curves));
    this.listed += curves.length;
    node.halves[index] = { box, curves, stalls: isStalled ? node.stalls + 1 : 0 };
    return node.halves[index];
  }

  private readonly isEndless = (curve: number) =>
    this.plane.start(curve) === AT_INFINITY || this.plane.end(curve) === AT_INFINITY;

  /** The box of the curves' defining points. An equation has only its anchor. */
  private extentOf(curves: Int32Array): Box {
    const { plane } = this;
    const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
    for (let i = 0; i < 2 * curves.length; i++) {
      const curve = curves[i >> 1];
      const table = plane.isEquation(curve) ? plane.lines : plane.points;
      const at = table === plane.lines ? 4 * curve : 4 * (2 * curve + (i & 1));
      box.left = Math.min(box.left, table[at + X]);
      box.right = Math.max(box.right, table[at + X]);
      box.bottom = Math.min(box.bottom, table[at + Y]);
      box.top = Math.max(box.top, table[at + Y]);
    }
    return box;
  }
}

const commonPart = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  right: Math.min(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
  top: Math.min(a.top, b.top),
});

function halvesOf(box: Box): Box[] {
  const { left, right, bottom, top } = box;
  const [x, y] = [left + (right - left) / 2, bottom + (top - bottom) / 2];
  return right - left > top - bottom
    ? [
        { ...box, right: x },
        { ...box, left: x },
      ]
    : [
        { ...box, top: y },
        { ...box, bottom: y },
      ];
}
