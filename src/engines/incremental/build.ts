import { range } from '../shared/arrays';
import { Random } from '../shared/random';
import { TooLargeError } from '../shared/too-large';
import type { Progress } from '../types';
import { City, type Target } from './city';
import type { History } from './history';
import { Inserter } from './inserter';
import type { Recorder } from './recorder';
import { extentOf, CityFilter } from './city-filter';

export interface BuildOptions {
  seed?: number;
  progress?: Progress;
  /** Stops a history that outgrows an arrangement of this many vertices. */
  maxVertices?: number;
  recorder?: Recorder;
}

/** The most nodes of history allowed for each vertex. A random order makes about 12 on average. */
const NODES_PER_VERTEX = 16;
const WORK_PER_REPORT = 2 ** 14;
const FIRST_FILTER_AT = 8;
const MIN_CURVES_TO_FILTER = 64;

/** The options for a small part of a job. The job as a whole reports the progress. */
export const withoutProgress = (options: BuildOptions): BuildOptions => ({ ...options, progress: undefined });

/**
 * Inserts curves in random order, after Chazelle, Edelsbrunner, Guibas, Sharir and Snoeyink, "Computing a Face in an
 * Arrangement of Line Segments and Related Problems". Takes any input.
 *
 * With a target, only the faces that it wants are refined: O(n α(n) log n) expected time for one face (section 2).
 * Without, the result is the whole vertical decomposition, in O(n log n + k) expected time (section 4.1).
 */
export function build(
  history: History,
  curves: number | Int32Array,
  target: Target | undefined,
  options: BuildOptions,
): void {
  const { seed, progress, maxVertices = Infinity, recorder } = options;
  const order = new Random(seed).shuffle(typeof curves === 'number' ? range(curves) : curves);
  const city = target && new City(history, target, order);
  if (city && recorder) city.onCutOff = (node) => recorder.noteCutOff(node);
  const inserter = new Inserter(history, city);
  let filter: CityFilter | undefined;
  let nextFilterAt =
    city && !history.plane.isCurved && order.length > MIN_CURVES_TO_FILTER ? FIRST_FILTER_AT : Infinity;
  let reported = 0;
  for (let position = 0; position < order.length; position++) {
    if (position === nextFilterAt) {
      filter = new CityFilter(history, extentOf(history.plane, order));
      nextFilterAt *= 2;
    }
    if (!filter?.rulesOut(order[position])) {
      inserter.insert(order[position]);
      recorder?.noteInserted(history, order[position], position);
      if (history.count > NODES_PER_VERTEX * maxVertices + WORK_PER_REPORT) throw new TooLargeError(maxVertices);
    }
    const work = history.count + 4 * position;
    if (work - reported > WORK_PER_REPORT) {
      reported = work;
      progress?.(position / order.length);
    }
  }
}
