import type { Planner } from '../engines/planner';
import { AT_INFINITY, type ForestTrace, type InsertionTrace } from '../engines/types';
import {
  SIDES_PER_PAGE,
  type EnvelopeDetails,
  type ForestSteps,
  type InsertionSteps,
  type Study,
  type StudyAnswer,
} from '../protocol';
import type { CurveNames } from './curve-names';
import { faceSet } from './face-arrays';
import { positionOf } from './face-details';
import { timed } from './timed';
import { flatTrapezoid, trapezoidArrays, xOfWall } from './trapezoids';

const NEVER = 2 ** 32 - 1;

export function answerStudy(
  study: Exclude<Study, { kind: 'comparison' }>,
  planner: Planner,
  names: CurveNames,
): StudyAnswer {
  switch (study.kind) {
    case 'zone': {
      const [{ engine, faces }, milliseconds] = timed(() => planner.zone(study.query));
      return { ...study, faces: faceSet(faces, planner), engine, milliseconds };
    }
    case 'decomposition': {
      const { at } = study;
      const [found, milliseconds] = timed(() => (at ? planner.faceDecomposition(...at) : planner.decomposition()));
      const trapezoids = trapezoidArrays(found.list(), planner);
      return { kind: 'decomposition', trapezoids, engine: found.engine, milliseconds };
    }
    case 'envelope':
      return envelope(study.which, planner, names);
    case 'trace': {
      const trace = 'at' in study.of ? planner.traceFace(...study.of.at) : planner.traceZone(study.of.query);
      return trace.kind === 'forests' ? forestSteps(trace, planner) : insertionSteps(trace, planner);
    }
  }
}

function envelope(which: 'lower' | 'upper', planner: Planner, names: CurveNames): EnvelopeDetails {
  const [{ engine, pieces, points, unbounded }, milliseconds] = timed(() => planner.envelope(which));
  const bounds = pieces.flatMap(({ left, right }) => [
    xOfWall(left, planner) ?? -Infinity,
    xOfWall(right, planner) ?? Infinity,
  ]);
  return {
    kind: 'envelope',
    pieces: {
      curves: Uint32Array.from(pieces, ({ curve }) => curve),
      axes: new Uint8Array(pieces.length),
      bounds: Float64Array.from(bounds),
    },
    named: pieces.slice(0, SIDES_PER_PAGE).map(({ curve }) => names.of(curve)),
    points: points.map((point) => positionOf(planner, point)),
    unbounded,
    engine,
    milliseconds,
  };
}

function insertionSteps({ steps, trapezoids }: InsertionTrace, planner: Planner): InsertionSteps {
  return {
    kind: 'insertions',
    curves: Uint32Array.from(steps, ({ curve }) => curve),
    positions: Uint32Array.from(steps, ({ position }) => position),
    trapezoids: trapezoidArrays(trapezoids.flatMap(flatTrapezoid), planner),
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
    const axis = (axes[i] = +(Math.abs(direction[1]) > direction[0]));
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
