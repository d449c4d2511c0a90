import type { Plane } from '../../kernel/plane';
import { Random } from '../shared/random';

/** The slot that closes the list at both ends. */
export const SENTINEL = 0;
const GUESS_INTERVAL = 32;

/**
 * The curves that meet the sweep line, bottom to top: a treap for searching, threaded by a circular list.
 * Curves trade slots at a crossing, so only their ends change the tree.
 */
export class Status {
  readonly curve: Int32Array;
  readonly above: Int32Array;
  readonly below: Int32Array;
  /** Slot s has its lower child at 2s and its upper child at 2s + 1. The root is the lower child of SENTINEL. */
  private readonly children: Int32Array;
  private readonly parent: Int32Array;
  private readonly priority: Int32Array;
  private readonly random = new Random();
  private used = 1;
  private firstFree = SENTINEL;
  private newest = SENTINEL;
  private untilGuess = 0;

  constructor(readonly capacity: number) {
    this.curve = new Int32Array(capacity);
    this.above = new Int32Array(capacity);
    this.below = new Int32Array(capacity);
    this.children = new Int32Array(2 * capacity);
    this.parent = new Int32Array(capacity);
    this.priority = new Int32Array(capacity);
  }

  /** The highest slot whose curve passes strictly below the point, or SENTINEL. */
  slotBelow(plane: Plane, point: number): number {
    // Regular input starts one curve beside the last. A guess that has failed is tried again only now and then.
    if (this.untilGuess === 0) {
      const guessed = this.beside(this.newest, plane, point);
      if (guessed >= 0) return guessed;
      this.untilGuess = GUESS_INTERVAL;
    }
    this.untilGuess--;
    const { children, curve } = this;
    let found = SENTINEL;
    for (let slot = children[2 * SENTINEL]; slot !== SENTINEL;) {
      if (plane.side(curve[slot], point) > 0) {
        found = slot;
        slot = children[2 * slot + 1];
      } else {
        slot = children[2 * slot];
      }
    }
    return found;
  }

  /** What `slotBelow` gives, if that is the slot or the one below it, or else -1. */
  private beside(slot: number, plane: Plane, point: number): number {
    if (slot === SENTINEL) return -1;
    const isAbove = plane.side(this.curve[slot], point) > 0;
    const other = isAbove ? this.above[slot] : this.below[slot];
    if (other !== SENTINEL && plane.side(this.curve[other], point) > 0 === isAbove) return -1;
    return isAbove ? slot : other;
  }

  insertAbove(lower: number): number {
    const { above, below, children, parent, priority } = this;
    let slot = this.firstFree;
    if (slot === SENTINEL) slot = this.used++;
    else this.firstFree = above[slot];
    this.newest = slot;
    const upper = above[lower];
    above[lower] = slot;
    below[upper] = slot;
    above[slot] = upper;
    below[slot] = lower;
    children[2 * slot] = SENTINEL;
    children[2 * slot + 1] = SENTINEL;
    // Of two neighbours, one always has a free place on the side that faces the other.
    const link = lower !== SENTINEL && children[2 * lower + 1] === SENTINEL ? 2 * lower + 1 : 2 * upper;
    children[link] = slot;
    parent[slot] = link >> 1;
    priority[slot] = this.random.bits();
    while (parent[slot] !== SENTINEL && priority[parent[slot]] < priority[slot]) this.rotateUp(slot);
    return slot;
  }

  remove(slot: number): void {
    const { above, below, children, parent, priority } = this;
    while (children[2 * slot] !== SENTINEL && children[2 * slot + 1] !== SENTINEL) {
      const lower = children[2 * slot];
      const upper = children[2 * slot + 1];
      this.rotateUp(priority[lower] > priority[upper] ? lower : upper);
    }
    const child = children[2 * slot] | children[2 * slot + 1];
    children[this.linkTo(slot)] = child;
    parent[child] = parent[slot];
    above[below[slot]] = above[slot];
    below[above[slot]] = below[slot];
    above[slot] = this.firstFree;
    this.firstFree = slot;
    if (slot === this.newest) this.newest = SENTINEL;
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
    children[link] = children[inner];
    parent[children[link]] = over;
    children[inner] = over;
    parent[over] = slot;
  }
}
