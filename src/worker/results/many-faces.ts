import { AT_INFINITY, remainderOf, type Engine, type Planner } from '../../library/engines';
import { crossCheckEngines } from '../../library/reports/cross-check';
import type { CurveNames } from '../../library/scene/curve-names';
import type { Drawing } from '../../library/scene/drawing';
import { pointsAmongRest } from '../../library/scene/points-among-rest';
import type { Pair, PointsDetails, QueryOf, ResultOf } from '../../protocol';
import type { Referee } from '../referee';
import { faceSet } from './face-arrays';
import { positionOf } from './face-details';
import { timed } from './timed';

const MAX_LISTED = 2000;

export interface Scope {
  planner: Planner;
  names: CurveNames;
  drawing: Drawing;
  referee: Referee;
  /** The user's choice for face queries. */
  engine: Engine;
}

export function pointerResult(query: QueryOf<'pointer'>, scope: Scope): ResultOf<'pointer'> {
  const { planner } = scope;
  const find = () =>
    scope.engine === 'auto' ? planner.faceInStream(...query.at) : planner.faces(query.at, scope.engine);
  const [{ engine, locations, faces }, milliseconds] = timed(find);
  return { ...query, on: locations[0].on, faces: faceSet(faces, planner), engine, milliseconds };
}

export function sameFaceResult(query: QueryOf<'sameFace'>, { planner, engine, names }: Scope): ResultOf<'sameFace'> {
  const [found, milliseconds] = timed(() => planner.faces([...query.from, ...query.to], engine));
  const on = found.locations.map((location) => location.on);
  const details = { ...query, on, faces: faceSet(found.faces, planner), engine: found.engine, milliseconds };
  if (found.faces.length > 1 || on.some((place) => place !== 'face')) return details;
  const { path, gaps, note } = planner.route(query.from, query.to);
  return { ...details, route: { path, gaps: gaps.map((gap) => ({ ...gap, curves: names.list(gap.curves) })), note } };
}

export function rayResult(query: QueryOf<'ray'>, { planner, names }: Scope): ResultOf<'ray'> {
  const [{ engine, hit }, milliseconds] = timed(() => planner.shoot(query.from, query.to));
  const details = { ...query, engine, milliseconds };
  if (hit === AT_INFINITY) return details;
  const curves = names.list(planner.curvesThrough(hit));
  return { ...details, hit: { ...positionOf(planner, hit), remainder: remainderOf(planner.plane, hit), curves } };
}

export function crossCheckResult({ key }: QueryOf<'crossCheck'>, { planner, drawing }: Scope): ResultOf<'crossCheck'> {
  return { kind: 'crossCheck', ...crossCheckEngines(key, drawing, planner) };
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
