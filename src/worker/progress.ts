import type { Progress } from '../library/engines';

const INTERVAL_MILLISECONDS = 100;

/** Passes every call to `checkpoint`, which may throw to cancel, and a few each second to `report`. */
export function throttled(checkpoint: () => void, report: Progress): Progress {
  let lastReport = performance.now();
  return (done) => {
    checkpoint();
    if (performance.now() - lastReport < INTERVAL_MILLISECONDS) return;
    lastReport = performance.now();
    report(done);
  };
}
