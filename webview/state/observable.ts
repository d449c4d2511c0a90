/** A value that calls its listeners when it is replaced. */
export class Observable<T> {
  readonly listeners = new Set<() => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set value(next: T) {
    this.set(next);
  }

  /** Does the same as assigning to `value`, for use in callbacks. */
  set(next: T): void {
    if (Object.is(next, this.current)) return;
    this.current = next;
    for (const notify of this.listeners) notify();
  }
}

/** Runs `update` now, and once after each burst of changes, so that it never sees half of a message applied. */
export function observe(observables: readonly Pick<Observable<unknown>, 'listeners'>[], update: () => void): void {
  let queued = false;
  const notify = () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      update();
    });
  };
  for (const observable of observables) observable.listeners.add(notify);
  update();
}
