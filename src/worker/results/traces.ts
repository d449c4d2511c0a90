import {
  ENGINES,
  AT_INFINITY,
  type Planner,
  type DualTrace,
  type ForestTrace,
  type InsertionTrace,
  type StagesTrace,
} from '../../library/engines';
import { pointsAmongRest } from '../../library/scene/points-among-rest';
import type { DualPicture, ForestSteps, InsertionSteps, StageSteps, QueryOf, QueryResult } from '../../protocol';
import type { Scope } from './many-faces';
import { flatTrapezoid, trapezoidArrays } from './trapezoids';

const NEVER = 2 ** 32 - 1;

type Renumber = (curve: number) => number;

export function answerTrace({ of, engine }: QueryOf<'trace'>, scope: Scope): QueryResult {
  const given = 'key' in of ? pointsAmongRest(of.key, scope.drawing, scope.planner) : undefined;
  const { planner } = given ?? scope;
  const inScene: Renumber = given?.inScene ?? ((curve) => curve);
  const named = ENGINES.find((name) => name === engine);
  const trace =
    'query' in of ? planner.traceZone(of.query) : planner.traceFaces('at' in of ? of.at : given!.queries, named);
  if (trace.kind === 'forests') return forestSteps(trace, planner);
  return trace.kind === 'stages' ? stageSteps(trace, planner, inScene) : insertionSteps(trace, planner, inScene);
}

function trapezoidsInScene(list: ArrayLike<number>, planner: Planner, inScene: Renumber) {
  const arrays = trapezoidArrays(list, planner);
  return { ...arrays, curves: arrays.curves.map(inScene) };
}

function stageSteps({ engine, cells, dual }: StagesTrace, planner: Planner, inScene: Renumber): StageSteps {
  return {
    kind: 'stages',
    engine,
    cells: cells && {
      sample: cells.sample.map(inScene),
      trapezoids: trapezoidsInScene(cells.trapezoids, planner, inScene),
      cell: trapezoidsInScene(cells.cell ? flatTrapezoid(cells.cell) : [], planner, inScene),
      curves: cells.curves.map(inScene),
    },
    dual: dual && dualPicture(dual, planner),
  };
}

function dualPicture({ at, leaves, crossed, floor, ceiling, path }: DualTrace, { plane }: Planner): DualPicture {
  const dualOf = (curves: ArrayLike<number>) => {
    const points = new Float64Array(2 * curves.length);
    for (let i = 0; i < curves.length; i++) {
      const [[x, y], [dx, dy]] = [plane.anchor(curves[i]), plane.direction(curves[i])];
      points[2 * i] = dy / dx;
      points[2 * i + 1] = y - at[1] + (dy / dx) * (at[0] - x);
    }
    return points;
  };
  return {
    leaves: leaves.map(dualOf),
    crossed,
    floor: dualOf(floor),
    ceiling: dualOf(ceiling),
    path: path && dualOf(path),
  };
}

function insertionSteps({ steps, trapezoids }: InsertionTrace, planner: Planner, inScene: Renumber): InsertionSteps {
  return {
    kind: 'insertions',
    curves: Uint32Array.from(steps, ({ curve }) => inScene(planner.plane.sourceOf(curve))),
    total: planner.count,
    positions: Uint32Array.from(steps, ({ position }) => position),
    trapezoids: trapezoidsInScene(trapezoids.flatMap(flatTrapezoid), planner, inScene),
    born: Uint32Array.from(trapezoids, ({ born }) => born),
    died: Uint32Array.from(trapezoids, ({ died }) => Math.min(died, NEVER)),
    cutOff: Uint8Array.from(trapezoids, ({ cutOff }) => +cutOff),
  };
}

function forestSteps({ branches }: ForestTrace, { plane }: Planner): ForestSteps {
  const axes = new Uint8Array(branches.length);
  const bounds = new Float64Array(2 * branches.length);
  branches.forEach(({ side, from, to }, i) => {
    const direction = plane.direction(side >> 1);
    const axis = +(Math.abs(direction[1]) > direction[0]);
    axes[i] = axis;
    const start = plane.nearest(from)[axis];
    const end = to === AT_INFINITY ? direction[axis] * (side & 1 ? -Infinity : Infinity) : plane.nearest(to)[axis];
    bounds.set([Math.min(start, end), Math.max(start, end)], 2 * i);
  });
  return {
    kind: 'forests',
    branches: { curves: Uint32Array.from(branches, ({ side }) => side >> 1), axes, bounds },
    backward: Uint8Array.from(branches, ({ forest }) => +(forest === 'backward')),
  };
}
