// Which engine `auto` stands for. The crossover points are measured, on the input of test/bench/engines.mjs.
import type { Plane } from '../kernel/plane';
import type { Engine, ZoneEngine } from './names';
import { TooLargeError } from './shared/too-large';

/** The part of a planner on which the choice depends. */
interface PlannerView {
  readonly plane: Plane;
  readonly count: number;
  readonly maxVertices: number;
  hasOnlyLines(): boolean;
  estimate(limit: number): { vertices: number };
  arrangement(): object;
}

/** What a planner has built so far. */
export interface BuiltStructures {
  /** The number of edges in the arrangement, if that is built. */
  edgeCount?: number;
  decomposition: boolean;
  partitionTree: boolean;
}

/** Up to this many vertices a curve, the faces asked for tend to be so large that sweeping everything is quicker. */
const SPARSE = 6;
/** Below this many vertices a curve, too many faces cross the walls of cells. */
const DENSE = 100;
const SEVERAL_POINTS = 4;
const MANY_POINTS = 200;
/** Locating in the arrangement may test an edge of each curve; this many tests take about a second. */
const MAX_EDGE_TESTS = 1e8;
/** Past this many edges a curve, a pass over all edges is slower than building the zone incrementally. */
const EDGES_WORTH_SCANNING = 100;

export function engineForFaces(planner: PlannerView, built: BuiltStructures, queries: number): Exclude<Engine, 'auto'> {
  if (prefersArrangement(planner, built, queries)) return 'arrangement';
  if (built.decomposition || planner.plane.isCurved) return 'incremental';
  if (planner.hasOnlyLines())
    return queries >= SEVERAL_POINTS || built.partitionTree ? 'partition-tree' : 'incremental';
  const dense = DENSE * planner.count;
  if (queries < SEVERAL_POINTS || planner.estimate(dense).vertices < dense) return 'incremental';
  return queries < MANY_POINTS ? 'partition-tree' : 'cutting';
}

export function engineForZone(planner: PlannerView, built: BuiltStructures): ZoneEngine {
  if (planner.hasOnlyLines()) return 'forests';
  if ((built.edgeCount ?? 0) > EDGES_WORTH_SCANNING * planner.count) return 'incremental';
  return prefersArrangement(planner, built, 1) ? 'arrangement' : 'incremental';
}

function prefersArrangement(planner: PlannerView, built: BuiltStructures, queries: number): boolean {
  const { count } = planner;
  if (built.edgeCount !== undefined) return true;
  if (built.decomposition || queries * count > MAX_EDGE_TESTS) return false;
  const worthwhile = Math.min(SPARSE * (count + queries), planner.maxVertices / 2);
  if ((planner.hasOnlyLines() && count > 100) || planner.estimate(worthwhile).vertices > worthwhile) return false;
  try {
    return !!planner.arrangement();
  } catch (error) {
    if (error instanceof TooLargeError) return false;
    throw error;
  }
}
