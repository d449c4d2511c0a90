import { crossCheck } from '../../engines/cross-check';
import type { Engine, Planner } from '../../engines/planner';
import { Random } from '../../engines/shared/random';
import { AT_INFINITY } from '../../engines/types';
import { remainderOf } from '../../kernel/distance';
import { EQUATION, type Curves } from '../../model/curves';
import type { Pair, PointsDetails, QueryOf, ResultOf } from '../../protocol';
import type { CurveNames } from '../../library/scene/curve-names';
import type { Drawing } from '../../library/scene/drawing';
import { faceSet } from './face-arrays';
import { positionOf } from './face-details';
import { pointsAmongRest } from '../../library/scene/points-among-rest';
import { timed } from './timed';

const MAX_LISTED = 2000;
const SAMPLE_POINTS = 300;

export interface Scope {
  planner: Planner;
  names: CurveNames;
  drawing: Drawing;
  /** The user's choice for face questions. */
  engine: Engine;
}

export function pointerResult(query: QueryOf<'pointer'>, scope: Scope): ResultOf<'pointer'> {
  const { planner } = scope;
  const chosen = scope.engine === 'auto' ? planner.engineForStream() : scope.engine;
  const [{ engine, locations, faces }, milliseconds] = timed(() => planner.faces(query.at, chosen));
  return { ...query, on: locations[0].on, faces: faceSet(faces, planner), engine, milliseconds };
}

export function sameFaceResult(query: QueryOf<'sameFace'>, { planner, engine }: Scope): ResultOf<'sameFace'> {
  const [found, milliseconds] = timed(() => planner.faces([...query.from, ...query.to], engine));
  const on = found.locations.map((location) => location.on);
  return { ...query, on, faces: faceSet(found.faces, planner), engine: found.engine, milliseconds };
}

export function rayResult(query: QueryOf<'ray'>, { planner, names }: Scope): ResultOf<'ray'> {
  const [{ engine, hit }, milliseconds] = timed(() => planner.shoot(query.from, query.to));
  const details = { ...query, engine, milliseconds };
  if (hit === AT_INFINITY) return details;
  const curves = names.list(planner.curvesThrough(hit));
  return { ...details, hit: { ...positionOf(planner, hit), remainder: remainderOf(planner.plane, hit), curves } };
}

export function crossCheckResult({ key }: QueryOf<'crossCheck'>, { planner, drawing }: Scope): ResultOf<'crossCheck'> {
  const given = key === undefined ? undefined : pointsAmongRest(key, drawing, planner);
  const queries = given?.queries ?? samplePoints(drawing.curves);
  const verdicts = crossCheck(given?.planner ?? planner.sibling(drawing.curves), queries);
  return { kind: 'crossCheck', points: queries.length / 2, verdicts };
}

export function pointsResult({ key: wanted }: QueryOf<'points'>, scope: Scope): PointsDetails {
  const { key, queries, planner, inScene } = pointsAmongRest(wanted, scope.drawing, scope.planner);
  const [{ engine, locations, faces }, milliseconds] = timed(() => planner.faces(queries, scope.engine));
  const counts = new Uint32Array(faces.length);
  const apart: PointsDetails['apart'] = [];
  let apartCount = 0;
  locations.forEach((location, index) => {
    const at: Pair = [queries[2 * index], queries[2 * index + 1]];
    if (location.on === 'face') counts[location.face]++;
    else if (apartCount++ < MAX_LISTED) apart.push({ index, at, on: location.on });
  });
  const order = [...counts.keys()].sort((a, b) => counts[b] - counts[a]);
  const set = faceSet(
    order.map((face) => faces[face]),
    planner,
  );
  set.sides = set.sides.map((side) => 2 * inScene(side >> 1) + (side & 1));
  const sorted = Uint32Array.from(order, (face) => counts[face]);
  return {
    kind: 'points',
    key,
    total: locations.length,
    faces: set,
    counts: sorted,
    apart,
    apartCount,
    engine,
    milliseconds,
  };
}

/** Input points, and mixtures of them, which often lie on an edge or a vertex. */
function samplePoints({ count, kinds, coords }: Curves): number[] {
  const random = new Random();
  const any = (): Pair => {
    const curve = random.below(count);
    const at = 4 * curve + 2 * random.below(2);
    const isPlace = count > 0 && kinds[curve] < EQUATION;
    return isPlace ? [coords[at], coords[at + 1]] : [random.below(17) - 8, random.below(17) - 8];
  };
  return Array.from({ length: SAMPLE_POINTS }, (_, i) => {
    const [from, to] = [any(), any()];
    const [shareX, shareY] = [0, 1].map(() => [0, 0.5, random.below(1024) / 1024][Math.min(2, i % 8)]);
    return [from[0] * (1 - shareX) + to[0] * shareX, from[1] * (1 - shareY) + to[1] * shareY];
  }).flat();
}
