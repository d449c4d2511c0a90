import { ERROR_X, X } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';

// The entry at index i has two numbers in `bounds`, starting at 2i.
const LOW = 0;
const HIGH = 1;

/** A binary heap of the crossings ahead of the sweep: at most one for each slot, with the curve above it. */
export class CrossingQueue {
  size = 0;
  /** The slots and their points, in heap order. The root is at index 1. */
  private readonly slots: Int32Array;
  private readonly points: Int32Array;
  /** Bounds on each point's x, kept beside the heap so that most comparisons touch nothing else. */
  private readonly bounds: Float64Array;
  /** Per slot: its index in the heap, or 0. */
  private readonly place: Int32Array;

  constructor(
    private readonly plane: Plane,
    capacity: number,
  ) {
    this.slots = new Int32Array(capacity + 1);
    this.points = new Int32Array(capacity + 1);
    this.bounds = new Float64Array(2 * capacity + 2);
    this.place = new Int32Array(capacity);
  }

  get firstSlot(): number {
    return this.slots[1];
  }

  get firstPoint(): number {
    return this.points[1];
  }

  /** Gives the slot a new crossing, and frees its old one unless that is `keep`. */
  set(slot: number, point: number, keep: number): void {
    let index = this.place[slot];
    if (index === 0) index = ++this.size;
    else if (this.points[index] !== keep) this.plane.release(this.points[index]);
    this.settle(index, slot, point);
  }

  clear(slot: number, keep: number): void {
    const index = this.place[slot];
    if (index === 0) return;
    if (this.points[index] !== keep) this.plane.release(this.points[index]);
    this.place[slot] = 0;
    const last = this.size--;
    if (index !== last) this.settle(index, this.slots[last], this.points[last]);
  }

  /** Moves the hole at `index` up or down to where the entry belongs, and fills it. */
  private settle(index: number, slot: number, point: number): void {
    const { plane, points, bounds, size } = this;
    const x = plane.points[4 * point + X];
    // Twice the error also covers the rounding of the bounds themselves, as `boundOnX` in the kernel shows.
    const error = 2 * plane.points[4 * point + ERROR_X];
    const low = x - error;
    const high = x + error;
    const from = index;
    for (let over = index >> 1; over > 0; over >>= 1) {
      if (bounds[2 * over + HIGH] < low) break;
      if (!(high < bounds[2 * over + LOW]) && plane.compare(points[over], point) <= 0) break;
      this.move(over, index);
      index = over;
    }
    if (index === from) {
      for (let child = 2 * index; child <= size; child = 2 * index) {
        if (child < size) {
          const secondIsLess = +(bounds[2 * (child + 1) + HIGH] < bounds[2 * child + LOW]);
          const firstIsLess = +(bounds[2 * child + HIGH] < bounds[2 * (child + 1) + LOW]);
          child += secondIsLess | firstIsLess ? secondIsLess : +(plane.compare(points[child + 1], points[child]) < 0);
        }
        if (high < bounds[2 * child + LOW]) break;
        if (!(bounds[2 * child + HIGH] < low) && plane.compare(point, points[child]) <= 0) break;
        this.move(child, index);
        index = child;
      }
    }
    this.slots[index] = slot;
    points[index] = point;
    bounds[2 * index + LOW] = low;
    bounds[2 * index + HIGH] = high;
    this.place[slot] = index;
  }

  private move(from: number, to: number): void {
    const { slots, points, bounds } = this;
    const slot = slots[from];
    slots[to] = slot;
    this.place[slot] = to;
    points[to] = points[from];
    bounds[2 * to + LOW] = bounds[2 * from + LOW];
    bounds[2 * to + HIGH] = bounds[2 * from + HIGH];
  }
}
