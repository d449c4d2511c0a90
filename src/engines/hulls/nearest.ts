/** Keeps the items of least distance, up to a number of them, in a heap. */
export class Nearest {
  /** Nothing that is nearer than this has been turned away. */
  reach = Infinity;
  readonly items: number[] = [];
  private readonly distances: number[] = [];
  private room = 0;

  reset(room: number, reach: number): void {
    this.items.length = this.distances.length = 0;
    this.room = room;
    this.reach = reach;
  }

  /** The distance must be within `reach`. */
  add(item: number, distance: number): void {
    const { items, distances, room } = this;
    if (items.length === room) {
      this.sink(0, item, distance);
    } else {
      items.push(item);
      distances.push(distance);
      if (items.length < room) return;
      for (let i = (room >> 1) - 1; i >= 0; i--) this.sink(i, items[i], distances[i]);
    }
    this.reach = distances[0];
  }

  private sink(at: number, item: number, distance: number): void {
    const { items, distances, room } = this;
    for (let child = 2 * at + 1; child < room; at = child, child = 2 * at + 1) {
      if (child + 1 < room && distances[child + 1] > distances[child]) child++;
      if (distances[child] <= distance) break;
      items[at] = items[child];
      distances[at] = distances[child];
    }
    items[at] = item;
    distances[at] = distance;
  }
}
