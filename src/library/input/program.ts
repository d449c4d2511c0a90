import type { Capture } from '../../debug/captured-value';
import { shapesOf, type WatchedShapes } from '../../debug/shapes';
import type { Progress } from '../../engines/types';
import { curvesOf, type Curves } from '../../model/curves';
import type { Shape } from '../../model/scene';
import { CurveIndex } from './curve-index';
import type { SceneSource, Watch, WatchInput } from './types';

/** The watches of one stop, as one scene. */
export interface ProgramScene {
  shapes: Shape[];
  warnings: string[];
  /** For each shape, the index of its watch. */
  hues: number[];
  /** For each shape, a function that gives the debugger's path of a vertex, such as `segs[17].a`. */
  paths: WatchedShapes['pathOf'][];
  /** Each watch, with the reason if it has no shapes. */
  watches: { expression: string; problem?: string }[];
  /** The shapes at the stop before, if there was one. */
  before?: Shape[];
}

/** Turns captures into shapes. The last ones are cached, because the next stop is compared with this one. */
export class ProgramReader {
  private cache = new Map<string, WatchedShapes>();

  read({ watches, before, names }: WatchInput, readings: SceneSource['readings'], progress: Progress): ProgramScene {
    const earlier = this.cache;
    this.cache = new Map();
    const read = ({ expression, capture, serial }: Watch) => {
      if (!capture) return undefined;
      const key = JSON.stringify([serial, readings, names]);
      const found =
        earlier.get(key) ??
        shapesOf(expression, capture, { chosen: true, readings, names, onProgress: () => progress(0) });
      this.cache.set(key, found);
      return found;
    };
    const found = watches.map(read);
    const perShape = <Item>(make: (watch: WatchedShapes, index: number) => Item) =>
      found.flatMap((watch, index) => watch?.shapes.map(() => make(watch, index)) ?? []);
    const problemOf = (index: number) =>
      watches[index].problem ?? (found[index]?.shapes.length ? undefined : 'No geometry was found in its value.');
    return {
      shapes: found.flatMap((watch) => watch?.shapes ?? []),
      warnings: found.flatMap((watch) => watch?.warnings ?? []),
      hues: perShape((_, index) => index),
      paths: perShape(({ pathOf }) => pathOf),
      watches: watches.map(({ expression }, i) => ({ expression, problem: problemOf(i) })),
      // A watch that had no value at the stop before counts as unchanged.
      before:
        before &&
        watches.flatMap((watch, i) => {
          const then = before.find(({ expression }) => expression === watch.expression);
          return ((then && watch.capture && read(then)) || found[i])?.shapes ?? [];
        }),
    };
  }
}

/** Which curves were not there at the stop before, and how many of that stop's are gone. */
export function changesSince(before: readonly Shape[], now: Curves): { changed: Uint32Array; gone: number } {
  const then = curvesOf(before);
  const [index, matched] = [new CurveIndex(then), new Uint8Array(then.count)];
  const changed: number[] = [];
  for (let curve = 0; curve < now.count; curve++) {
    const twin = index.find(now, curve);
    if (twin < 0) changed.push(curve);
    else matched[twin] = 1;
  }
  let gone = 0;
  for (let curve = 0; curve < then.count; curve++) if (!matched[index.find(then, curve)]) gone++;
  return { changed: Uint32Array.from(changed), gone };
}

/** Whether each local variable looks like geometry, judging by its first few items. */
export function lookGeometric(
  locals: { expression: string; capture: Capture; names: Record<string, string> }[],
): boolean[] {
  return locals.map(
    ({ expression, capture, names }) => shapesOf(expression, capture, { chosen: false, names }).shapes.length > 0,
  );
}
