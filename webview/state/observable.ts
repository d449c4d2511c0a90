/** A value that tells its watchers when it is replaced. */
export class Cell<T> {
  readonly watchers = new Set<() => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set value(next: T) {
    if (Object.is(next, this.current)) return;
    this.current = next;
    for (const notify of this.watchers) notify();
  }
}

/** Runs `update` now, and once after each burst of changes, so that it never sees half of a message applied. */
export function watch(cells: readonly Pick<Cell<unknown>, 'watchers'>[], update: () => void): void {
  let queued = false;
  const notify = () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      update();
    });
  };
  for (const cell of cells) cell.watchers.add(notify);
  update();
}
