import type { Plane } from '../../kernel/plane';
import { Random } from '../shared/random';

/** The slot that closes the list at both ends. */
export const RIM = 0;

/**
 * The curves that meet the sweep line, bottom to top: a treap for searching, threaded by a circular list.
 * Curves trade slots at a crossing, so only their ends change the tree.
 */
export class Status {
  readonly curve: Int32Array;
  readonly above: Int32Array;
  readonly below: Int32Array;
  /** Two a slot. The root is the first child of RIM. */
  private readonly children: Int32Array;
  private readonly parent: Int32Array;
  private readonly priority: Int32Array;
  private readonly random = new Random();
  private used = 1;
  private firstFree = RIM;

  constructor(readonly capacity: number) {
    this.curve = new Int32Array(capacity);
    this.above = new Int32Array(capacity);
    this.below = new Int32Array(capacity);
    this.children = new Int32Array(2 * capacity);
    this.parent = new Int32Array(capacity);
    this.priority = new Int32Array(capacity);
  }

  /** The highest slot whose curve passes strictly below the point, or RIM. */
  slotBelow(plane: Plane, point: number): number {
    const { children, curve } = this;
    let found = RIM;
    for (let slot = children[2 * RIM]; slot !== RIM;) {
      if (plane.side(curve[slot], point) > 0) slot = children[2 * (found = slot) + 1];
      else slot = children[2 * slot];
    }
    return found;
  }

  insertAbove(lower: number): number {
    const { above, below, children, parent, priority } = this;
    let slot = this.firstFree;
    if (slot === RIM) slot = this.used++;
    else this.firstFree = above[slot];
    const upper = above[lower];
    above[lower] = below[upper] = slot;
    above[slot] = upper;
    below[slot] = lower;
    children[2 * slot] = children[2 * slot + 1] = RIM;
    // Of two neighbours, one always has a free place on the side that faces the other.
    const link = lower !== RIM && children[2 * lower + 1] === RIM ? 2 * lower + 1 : 2 * upper;
    children[link] = slot;
    parent[slot] = link >> 1;
    priority[slot] = this.random.bits();
    while (parent[slot] !== RIM && priority[parent[slot]] < priority[slot]) this.rotateUp(slot);
    return slot;
  }

  remove(slot: number): void {
    const { above, below, children, parent, priority } = this;
    while (children[2 * slot] !== RIM && children[2 * slot + 1] !== RIM) {
      const lower = children[2 * slot];
      const upper = children[2 * slot + 1];
      this.rotateUp(priority[lower] > priority[upper] ? lower : upper);
    }
    const heir = children[2 * slot] | children[2 * slot + 1];
    children[this.linkTo(slot)] = heir;
    parent[heir] = parent[slot];
    above[below[slot]] = above[slot];
    below[above[slot]] = below[slot];
    above[slot] = this.firstFree;
    this.firstFree = slot;
  }

  /** The place in `children` that holds the slot. */
  private linkTo(slot: number): number {
    const first = 2 * this.parent[slot];
    return this.children[first] === slot ? first : first + 1;
  }

  private rotateUp(slot: number): void {
    const { children, parent } = this;
    const over = parent[slot];
    const link = this.linkTo(slot);
    const inner = 2 * slot + (~link & 1);
    children[this.linkTo(over)] = slot;
    parent[slot] = parent[over];
    parent[(children[link] = children[inner])] = over;
    children[inner] = over;
    parent[over] = slot;
  }
}
