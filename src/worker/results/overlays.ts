import { xOfWall, type Planner } from '../../library/engines';
import type { CurveNames } from '../../library/scene/curve-names';
import type { Shape } from '../../library/model';
import { zoneQueryOf } from '../../library/scene/zone-query';
import { SIDES_PER_PAGE, type QueryOf, type ResultOf } from '../../protocol';
import { faceSet } from './face-arrays';
import { positionOf } from './face-details';
import { timed } from './timed';
import { trapezoidArrays } from './trapezoids';

export function zoneResult({ query }: QueryOf<'zone'>, planner: Planner, shapes: readonly Shape[]): ResultOf<'zone'> {
  const asked = zoneQueryOf(query, shapes);
  const [{ engine, faces }, milliseconds] = timed(() => planner.zone(asked));
  const legs = asked.kind === 'path' ? Float64Array.from(asked.legs) : undefined;
  return { kind: 'zone', query, legs, faces: faceSet(faces, planner), engine, milliseconds };
}

export function decompositionResult({ at }: QueryOf<'decomposition'>, planner: Planner): ResultOf<'decomposition'> {
  const [found, milliseconds] = timed(() => (at ? planner.faceDecomposition(...at) : planner.decomposition()));
  const trapezoids = trapezoidArrays(found.list(), planner);
  return { kind: 'decomposition', trapezoids, engine: found.engine, milliseconds };
}

export function envelopeResult(
  { which }: QueryOf<'envelope'>,
  planner: Planner,
  names: CurveNames,
): ResultOf<'envelope'> {
  const [{ engine, pieces, points, unbounded }, milliseconds] = timed(() => planner.envelope(which));
  const bounds = pieces.flatMap(({ left, right }) => [
    xOfWall(left, planner) ?? -Infinity,
    xOfWall(right, planner) ?? Infinity,
  ]);
  return {
    kind: 'envelope',
    pieces: {
      curves: Uint32Array.from(pieces, ({ curve }) => planner.plane.sourceOf(curve)),
      halves: Int8Array.from(pieces, ({ curve }) => planner.plane.halfOf(curve)),
      axes: new Uint8Array(pieces.length),
      bounds: Float64Array.from(bounds),
    },
    named: pieces.slice(0, SIDES_PER_PAGE).map(({ curve }) => names.of(planner.plane.sourceOf(curve))),
    points: points.map((point) => positionOf(planner, point)),
    unbounded,
    engine,
    milliseconds,
  };
}
