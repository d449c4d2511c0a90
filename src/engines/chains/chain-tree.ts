import { orient } from '../../kernel/orient';
import type { Curves } from '../../model/curves';

/** A leaf holds this many curves that follow each other. */
const LEAF_SIZE = 8;

// Node k has its box at 4k: least x, least y, greatest x, greatest y.
const LEFT = 0;
const BOTTOM = 1;
const RIGHT = 2;
const TOP = 3;

/** The searches give up after this many pairs of nodes for each leaf, since the sweep is then the better method. */
const BUDGET = 64;

/**
 * A complete binary tree of boxes over segments and points, in their own order, so it needs no sorting. That suits long
 * rings and paths, whose curves are close to those beside them in the list. Node 1 is the root, and node k has the
 * children 2k and 2k + 1.
 */
export class ChainTree {
  /** By curve: 1 if the sweep must see it. */
  readonly marked: Uint8Array;
  private markedCount = 0;
  private budget: number;
  private readonly coords: Float64Array;
  private readonly count: number;
  private readonly firstLeaf: number;
  private readonly boxes: Float64Array;

  /** `joined` is 1 for each curve that starts where the one before it in its part ends. */
  constructor(
    { count, coords }: Curves,
    private readonly joined: Uint8Array,
  ) {
    this.count = count;
    this.coords = coords;
    this.marked = new Uint8Array(count);
    this.firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, count / LEAF_SIZE)));
    this.budget = BUDGET * this.firstLeaf;
    this.boxes = new Float64Array(8 * this.firstLeaf);
    for (let node = 2 * this.firstLeaf - 1; node >= 1; node--) {
      if (node >= this.firstLeaf) this.enclose(node, 4 * this.startOf(node), 4 * this.endOf(node));
      else this.encloseChildren(node);
    }
  }

  /** Whether the searches ran to their end, and left most curves unmarked. */
  get pays(): boolean {
    return this.budget > 0 && 2 * this.markedCount <= this.count;
  }

  mark(curve: number): void {
    this.markedCount += 1 - this.marked[curve];
    this.marked[curve] = 1;
  }

  /** Marks each curve that meets another, except at the joint of two that follow each other. */
  markContacts(): void {
    for (let node = 2 * this.firstLeaf - 1; node >= 1 && this.pays; node--) {
      if (node < this.firstLeaf) this.testNodes(2 * node, 2 * node + 1);
      else if (!this.isMonotone(node)) this.testLeaves(node, node);
    }
  }

  /** Marks each curve that could lie straight below a point. */
  markBelow(x: number, y: number, node = 1): void {
    const { boxes, coords } = this;
    if (boxes[4 * node + LEFT] > x || boxes[4 * node + RIGHT] < x || boxes[4 * node + BOTTOM] > y) return;
    if (this.budget-- <= 0) return;
    if (node < this.firstLeaf) {
      this.markBelow(x, y, 2 * node);
      this.markBelow(x, y, 2 * node + 1);
      return;
    }
    for (let curve = this.startOf(node); curve < this.endOf(node); curve++) {
      const [x1, x2] = [coords[4 * curve], coords[4 * curve + 2]];
      if (Math.min(x1, x2) <= x && x <= Math.max(x1, x2)) this.mark(curve);
    }
  }

  private startOf(leaf: number): number {
    return (leaf - this.firstLeaf) * LEAF_SIZE;
  }

  private endOf(leaf: number): number {
    return Math.min(this.count, this.startOf(leaf) + LEAF_SIZE);
  }

  /** Whether a leaf is one chain that keeps going one way along an axis. Such a chain cannot meet itself. */
  private isMonotone(leaf: number): boolean {
    const { coords, joined } = this;
    const start = this.startOf(leaf);
    let ways = 0b1111;
    for (let curve = start, end = this.endOf(leaf); curve < end; curve++) {
      const dx = coords[4 * curve + 2] - coords[4 * curve];
      const dy = coords[4 * curve + 3] - coords[4 * curve + 1];
      ways &= +(dx > 0) | (+(dx < 0) << 1) | (+(dy > 0) << 2) | (+(dy < 0) << 3);
      if (curve > start && !joined[curve]) return false;
    }
    return ways !== 0;
  }

  private enclose(node: number, start: number, end: number): void {
    const { coords } = this;
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    for (let i = start; i < end; i += 2) {
      if (coords[i] < left) left = coords[i];
      if (coords[i] > right) right = coords[i];
      if (coords[i + 1] < bottom) bottom = coords[i + 1];
      if (coords[i + 1] > top) top = coords[i + 1];
    }
    this.boxes[4 * node + LEFT] = left;
    this.boxes[4 * node + BOTTOM] = bottom;
    this.boxes[4 * node + RIGHT] = right;
    this.boxes[4 * node + TOP] = top;
  }

  private encloseChildren(node: number): void {
    const { boxes } = this;
    for (let side = LEFT; side <= TOP; side++) {
      const [a, b] = [boxes[8 * node + side], boxes[8 * node + 4 + side]];
      boxes[4 * node + side] = side < RIGHT ? Math.min(a, b) : Math.max(a, b);
    }
  }

  /** The two nodes are on one level. */
  private testNodes(a: number, b: number): void {
    const { boxes } = this;
    if (boxes[4 * a + LEFT] > boxes[4 * b + RIGHT] || boxes[4 * b + LEFT] > boxes[4 * a + RIGHT]) return;
    if (boxes[4 * a + BOTTOM] > boxes[4 * b + TOP] || boxes[4 * b + BOTTOM] > boxes[4 * a + TOP]) return;
    if (this.budget-- <= 0) return;
    if (a >= this.firstLeaf) return this.testLeaves(a, b);
    for (let pair = 0; pair < 4; pair++) this.testNodes(2 * a + (pair >> 1), 2 * b + (pair & 1));
  }

  private testLeaves(a: number, b: number): void {
    const { boxes, coords } = this;
    const endB = this.endOf(b);
    for (let i = this.startOf(a), endA = this.endOf(a); i < endA; i++) {
      const left = Math.min(coords[4 * i], coords[4 * i + 2]);
      const right = Math.max(coords[4 * i], coords[4 * i + 2]);
      if (left > boxes[4 * b + RIGHT] || right < boxes[4 * b + LEFT]) continue;
      const bottom = Math.min(coords[4 * i + 1], coords[4 * i + 3]);
      const top = Math.max(coords[4 * i + 1], coords[4 * i + 3]);
      if (bottom > boxes[4 * b + TOP] || top < boxes[4 * b + BOTTOM]) continue;
      for (let j = Math.max(i + 1, this.startOf(b)); j < endB; j++) {
        const at = 4 * j;
        if ((coords[at] < left && coords[at + 2] < left) || (coords[at] > right && coords[at + 2] > right)) continue;
        if ((coords[at + 1] < bottom && coords[at + 3] < bottom) || (coords[at + 1] > top && coords[at + 3] > top))
          continue;
        if (j === i + 1 && this.joined[j] ? !foldsBack(coords, i, j) : !straddle(coords, i, j)) continue;
        this.mark(i);
        this.mark(j);
      }
    }
  }
}

const sideOf = (coords: Float64Array, curve: number, at: number): number =>
  orient(
    coords[4 * curve],
    coords[4 * curve + 1],
    coords[4 * curve + 2],
    coords[4 * curve + 3],
    coords[at],
    coords[at + 1],
  );

/** Whether each segment reaches the other's line. If their boxes meet too, so do they. */
const straddle = (coords: Float64Array, a: number, b: number): boolean =>
  sideOf(coords, a, 4 * b) * sideOf(coords, a, 4 * b + 2) <= 0 &&
  sideOf(coords, b, 4 * a) * sideOf(coords, b, 4 * a + 2) <= 0;

/** Whether a segment runs back along the one before it, or one of them is a point. */
function foldsBack(coords: Float64Array, a: number, b: number): boolean {
  for (let axis = 0; axis < 2; axis++) {
    const from = coords[4 * a + axis];
    const joint = coords[4 * b + axis];
    const to = coords[4 * b + 2 + axis];
    if ((from < joint && joint < to) || (from > joint && joint > to)) return false;
  }
  return sideOf(coords, a, 4 * b + 2) === 0;
}
