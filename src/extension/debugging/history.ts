import type { Watch } from '../../worker/messages';

export interface Stop {
  stamp: string;
  run: string;
  label: string;
  watches: Watch[];
}

const MAX_STOPS = 500;

const sizeOf = ({ watches }: Stop) =>
  watches.reduce(
    (sum, { capture }) =>
      sum + (capture ? [capture.json, ...capture.blocks].reduce((n, part) => n + part.length, 0) : 0),
    0,
  );

/** The stops of one run, oldest first. The oldest are dropped past a limit of memory, but never the latest. */
export class History {
  stops: Stop[] = [];

  record(stop: Stop, maxBytes: number): void {
    const stops = this.stops.filter(({ run, stamp }) => run === stop.run && stamp !== stop.stamp).concat(stop);
    let bytes = stops.reduce((sum, kept) => sum + sizeOf(kept), 0);
    while (stops.length > 1 && (bytes > maxBytes || stops.length > MAX_STOPS)) bytes -= sizeOf(stops.shift()!);
    this.stops = stops;
  }
}
