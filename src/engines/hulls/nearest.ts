/** Keeps the items of least distance, up to a number of them, in a heap. */
export class Nearest {
  /** Every item that was offered and is nearer than this is in `items`. */
  radius = Infinity;
  readonly items: number[] = [];
  private readonly distances: number[] = [];
  private capacity = 0;

  reset(capacity: number, radius: number): void {
    this.items.length = 0;
    this.distances.length = 0;
    this.capacity = capacity;
    this.radius = radius;
  }

  /** Adds an item, whose distance must be within `radius`. */
  add(item: number, distance: number): void {
    const { items, distances, capacity } = this;
    if (items.length === capacity) {
      this.sink(0, item, distance);
    } else {
      items.push(item);
      distances.push(distance);
      if (items.length < capacity) return;
      for (let i = (capacity >> 1) - 1; i >= 0; i--) this.sink(i, items[i], distances[i]);
    }
    this.radius = distances[0];
  }

  private sink(at: number, item: number, distance: number): void {
    const { items, distances, capacity } = this;
    for (let child = 2 * at + 1; child < capacity; child = 2 * at + 1) {
      if (child + 1 < capacity && distances[child + 1] > distances[child]) child++;
      if (distances[child] <= distance) break;
      items[at] = items[child];
      distances[at] = distances[child];
      at = child;
    }
    items[at] = item;
    distances[at] = distance;
  }
}
