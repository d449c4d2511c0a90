const LEAF = 12;

// A box is four numbers. Node i has the box that starts at 4i.
const LEFT = 0;
const RIGHT = 1;
const BOTTOM = 2;
const TOP = 3;

/**
 * A k-d tree that finds the points near a segment. Libraries search by box, and a long diagonal's box holds nearly
 * every point; this also leaves out the cells that the line misses.
 */
export class PointTree {
  private readonly ids: Int32Array;
  /** Node i has the children 2i and 2i + 1. */
  private readonly boxes: Float64Array;

  /** It reorders `xy`, which holds x and y of each point. */
  constructor(private readonly xy: Float64Array) {
    const count = xy.length / 2;
    this.ids = new Int32Array(count).map((_, i) => i);
    this.boxes = new Float64Array(4 * 2 ** (Math.ceil(Math.log2(1 + count / LEAF)) + 1));
    this.build(1, 0, count);
  }

  /** Visits at least the points that are in the box and have |ax + by + c| <= reach. A NaN rules nothing out. */
  search(box: ArrayLike<number>, a: number, b: number, c: number, reach: number, visit: (id: number) => void): void {
    const { boxes, xy, ids } = this;
    const descend = (node: number, start: number, end: number): void => {
      const at = 4 * node;
      if (
        boxes[at + LEFT] > box[RIGHT] ||
        boxes[at + RIGHT] < box[LEFT] ||
        boxes[at + BOTTOM] > box[TOP] ||
        boxes[at + TOP] < box[BOTTOM]
      )
        return;
      if (a * boxes[at + (a < 0 ? RIGHT : LEFT)] + b * boxes[at + (b < 0 ? TOP : BOTTOM)] + c > reach) return;
      if (a * boxes[at + (a < 0 ? LEFT : RIGHT)] + b * boxes[at + (b < 0 ? BOTTOM : TOP)] + c < -reach) return;
      if (end - start > LEAF) {
        const middle = (start + end) >> 1;
        descend(2 * node, start, middle);
        return descend(2 * node + 1, middle, end);
      }
      for (let i = start; i < end; i++) {
        const x = xy[2 * i];
        const y = xy[2 * i + 1];
        if (!(
          x < box[LEFT] ||
          x > box[RIGHT] ||
          y < box[BOTTOM] ||
          y > box[TOP] ||
          Math.abs(a * x + b * y + c) > reach
        ))
          visit(ids[i]);
      }
    };
    descend(1, 0, ids.length);
  }

  /** The same for the points in the box whose distance from (x, y) is between `inner` and `outer`. */
  searchRing(box: number[], x: number, y: number, inner: number, outer: number, visit: (id: number) => void): void {
    const { boxes, xy, ids } = this;
    const misses = (left: number, right: number, bottom: number, top: number) =>
      left > box[RIGHT] ||
      right < box[LEFT] ||
      bottom > box[TOP] ||
      top < box[BOTTOM] ||
      Math.hypot(Math.max(left - x, x - right, 0), Math.max(bottom - y, y - top, 0)) > outer ||
      Math.hypot(Math.max(x - left, right - x), Math.max(y - bottom, top - y)) < inner;
    const descend = (node: number, start: number, end: number): void => {
      if (misses(boxes[4 * node + LEFT], boxes[4 * node + RIGHT], boxes[4 * node + BOTTOM], boxes[4 * node + TOP]))
        return;
      if (end - start > LEAF) {
        descend(2 * node, start, (start + end) >> 1);
        return descend(2 * node + 1, (start + end) >> 1, end);
      }
      for (let i = start; i < end; i++) if (!misses(xy[2 * i], xy[2 * i], xy[2 * i + 1], xy[2 * i + 1])) visit(ids[i]);
    };
    descend(1, 0, ids.length);
  }

  private build(node: number, start: number, end: number): void {
    const { xy, boxes } = this;
    let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
    for (let i = 2 * start; i < 2 * end; i += 2) {
      if (xy[i] < left) left = xy[i];
      if (xy[i] > right) right = xy[i];
      if (xy[i + 1] < bottom) bottom = xy[i + 1];
      if (xy[i + 1] > top) top = xy[i + 1];
    }
    boxes[4 * node + LEFT] = left;
    boxes[4 * node + RIGHT] = right;
    boxes[4 * node + BOTTOM] = bottom;
    boxes[4 * node + TOP] = top;
    if (end - start <= LEAF) return;
    const middle = (start + end) >> 1;
    this.select(start, end - 1, middle, +(top - bottom > right - left));
    this.build(2 * node, start, middle);
    this.build(2 * node + 1, middle, end);
  }

  /** Hoare's selection: puts the point of that rank in its place. */
  private select(low: number, high: number, rank: number, axis: number): void {
    const { xy, ids } = this;
    while (low < high) {
      const pivot = xy[2 * rank + axis];
      let i = low;
      let j = high;
      while (i <= j) {
        while (xy[2 * i + axis] < pivot) i++;
        while (xy[2 * j + axis] > pivot) j--;
        if (i > j) break;
        const id = ids[i];
        const x = xy[2 * i];
        const y = xy[2 * i + 1];
        ids[i] = ids[j];
        xy[2 * i] = xy[2 * j];
        xy[2 * i++ + 1] = xy[2 * j + 1];
        ids[j] = id;
        xy[2 * j] = x;
        xy[2 * j-- + 1] = y;
      }
      if (j < rank) low = i;
      if (rank < i) high = j;
    }
  }
}
