import type { Contact } from './contacts';

export const NO_CURVE = -1;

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
  private readonly count: number;
  /** By curve: a bit for each direction along an axis in which it goes further than the margin. */
  private readonly ways: Uint8Array;
  private readonly firstLeaf: number;
  private readonly boxes: Float64Array;

  /** `coords` has four numbers a curve. `before` has the curve of its part that ends where it starts, or NO_CURVE. */
  constructor(
    private readonly coords: Float64Array,
    private readonly before: Int32Array,
    private readonly contact: Contact,
  ) {
    const count = before.length;
    this.count = count;
    this.marked = new Uint8Array(count);
    this.ways = new Uint8Array(count);
    this.firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, count / LEAF_SIZE)));
    this.budget = BUDGET * this.firstLeaf;
    this.boxes = new Float64Array(8 * this.firstLeaf);
    for (let leaf = this.firstLeaf; leaf < 2 * this.firstLeaf; leaf++) this.enclose(leaf);
    for (let node = this.firstLeaf - 1; node >= 1; node--) this.encloseChildren(node);
  }

  /** Whether the searches ran to their end, and marked no more than this many curves. */
  stayedWithin(limit: number): boolean {
    return this.budget > 0 && this.markedCount <= limit;
  }

  mark(curve: number): void {
    this.markedCount += 1 - this.marked[curve];
    this.marked[curve] = 1;
  }

  /** Marks each curve that is in contact with another. It gives up once more than `limit` are marked. */
  markContacts(limit: number): void {
    for (let node = 2 * this.firstLeaf - 1; node >= 1 && this.stayedWithin(limit); node--) {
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
    const start = this.startOf(leaf);
    let ways = 0b1111;
    for (let curve = start, end = this.endOf(leaf); curve < end; curve++) {
      ways &= curve === start || this.before[curve] === curve - 1 ? this.ways[curve] : 0;
    }
    return ways !== 0;
  }

  private enclose(leaf: number): void {
    const { coords, ways, boxes } = this;
    const { margin } = this.contact;
    let left = Infinity;
    let bottom = Infinity;
    let right = -Infinity;
    let top = -Infinity;
    for (let curve = this.startOf(leaf), end = this.endOf(leaf); curve < end; curve++) {
      const x1 = coords[4 * curve];
      const y1 = coords[4 * curve + 1];
      const x2 = coords[4 * curve + 2];
      const y2 = coords[4 * curve + 3];
      left = Math.min(left, x1, x2);
      right = Math.max(right, x1, x2);
      bottom = Math.min(bottom, y1, y2);
      top = Math.max(top, y1, y2);
      ways[curve] =
        +(x2 - x1 > margin) | (+(x1 - x2 > margin) << 1) | (+(y2 - y1 > margin) << 2) | (+(y1 - y2 > margin) << 3);
    }
    boxes[4 * leaf + LEFT] = left - margin;
    boxes[4 * leaf + BOTTOM] = bottom - margin;
    boxes[4 * leaf + RIGHT] = right + margin;
    boxes[4 * leaf + TOP] = top + margin;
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
    const { boxes, coords, before, ways, contact } = this;
    const { margin } = contact;
    const endB = this.endOf(b);
    for (let i = this.startOf(a), endA = this.endOf(a); i < endA; i++) {
      const left = Math.min(coords[4 * i], coords[4 * i + 2]) - margin;
      const right = Math.max(coords[4 * i], coords[4 * i + 2]) + margin;
      if (left > boxes[4 * b + RIGHT] || right < boxes[4 * b + LEFT]) continue;
      const bottom = Math.min(coords[4 * i + 1], coords[4 * i + 3]) - margin;
      const top = Math.max(coords[4 * i + 1], coords[4 * i + 3]) + margin;
      if (bottom > boxes[4 * b + TOP] || top < boxes[4 * b + BOTTOM]) continue;
      for (let j = Math.max(i + 1, this.startOf(b)); j < endB; j++) {
        const at = 4 * j;
        if (before[j] === i) {
          if (ways[i] & ways[j] || !contact.atTurn(coords, i, j)) continue;
        } else if (before[i] === j) {
          if (ways[i] & ways[j] || !contact.atTurn(coords, j, i)) continue;
        } else {
          if ((coords[at] < left && coords[at + 2] < left) || (coords[at] > right && coords[at + 2] > right)) continue;
          if ((coords[at + 1] < bottom && coords[at + 3] < bottom) || (coords[at + 1] > top && coords[at + 3] > top))
            continue;
          if (!contact.between(coords, i, j)) continue;
        }
        this.mark(i);
        this.mark(j);
      }
    }
  }
}
