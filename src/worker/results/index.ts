import { fractionsOf, remainderOf } from '../../library/engines';
import { InputError } from '../../library/model';
import { featuresOf } from '../../library/scene/features';
import { holdersOf } from '../../library/scene/holders';
import { POINT, type Query, type QueryResult } from '../../protocol';
import { compareShapes } from './comparison';
import { describeFace, positionOf, sidesPage } from './face-details';
import { crossCheckResult, pointerResult, pointsResult, rayResult, sameFaceResult, type Scope } from './many-faces';
import { decompositionResult, envelopeResult, zoneResult } from './overlays';
import { timed } from './timed';
import { answerTrace } from './traces';
import { describeTrapezoid } from './trapezoids';

/** Answers a query about one picture, whether or not its arrangement was built. */
export function resultOf(query: Query, scope: Scope): QueryResult {
  return scope.planner.transient(() => compute(query, scope));
}

function compute(query: Query, scope: Scope): QueryResult {
  const { planner, names } = scope;
  switch (query.kind) {
    case 'curve':
      return { kind: 'curve', curve: names.of(query.curve) };
    case 'features':
      return { kind: 'features', ...featuresOf(scope.drawing.shapes, query, planner.progress) };
    case 'vertex': {
      const arrangement = planner.arrangement();
      const curves = new Set(arrangement.curvesAt(query.vertex).map((curve) => planner.plane.sourceOf(curve)));
      return vertexResult(arrangement.vertexPoint[query.vertex], [...curves], scope, query.brief);
    }
    case 'crossing': {
      const point = planner.meetingNear(query.curves, query.near);
      return vertexResult(point, planner.curvesThrough(point), scope);
    }
    case 'comparison':
      return compareShapes(query.keys, scope.drawing, planner);
    case 'sides': {
      const [face] = planner.faces([query.x, query.y], scope.engine).faces;
      return { kind: 'sides', page: sidesPage(face, query.offset, planner, names) };
    }
    case 'locate':
      return locateResult(query.x, query.y, scope);
    case 'trapezoid':
      return trapezoidResult(query.x, query.y, scope);
    case 'trace':
      return answerTrace(query, scope);
    case 'zone':
      return zoneResult(query, planner, scope.drawing.shapes);
    case 'decomposition':
      return decompositionResult(query, planner);
    case 'envelope':
      return envelopeResult(query, planner, names);
    case 'points':
      return pointsResult(query, scope);
    case 'pointer':
      return pointerResult(query, scope);
    case 'sameFace':
      return sameFaceResult(query, scope);
    case 'ray':
      return rayResult(query, scope);
    case 'crossCheck':
      return crossCheckResult(query, scope);
    case 'relate':
    case 'overlay':
    case 'locatePoint':
    case 'judge':
      return scope.referee.answer(query);
  }
}

function vertexResult(point: number, curves: number[], { planner, names, drawing }: Scope, brief = false): QueryResult {
  const position = positionOf(planner, point);
  const exact = position.rounded && {
    exact: fractionsOf(planner.plane, point),
    remainder: remainderOf(planner.plane, point),
  };
  const isListed = curves.some((curve) => drawing.curves.kinds[curve] === POINT);
  const holders =
    isListed && !brief ? holdersOf([position.x, position.y], drawing.shapes, planner.progress) : undefined;
  return { kind: 'vertex', ...position, ...exact, curves: names.list(curves), holders };
}

function locateResult(x: number, y: number, scope: Scope): QueryResult {
  const { planner, names } = scope;
  const [{ engine, faces, locations }, milliseconds] = timed(() => planner.faces([x, y], scope.engine));
  if (faces.length > 0) return { ...describeFace(faces[0], planner, names), engine, milliseconds };
  const point = planner.plane.point(x, y);
  const curves = planner.curvesThrough(point);
  return locations[0].on === 'edge' ? { kind: 'edge', curves: names.list(curves) } : vertexResult(point, curves, scope);
}

function trapezoidResult(x: number, y: number, scope: Scope): QueryResult {
  const { planner, names } = scope;
  if (planner.curvesThrough(planner.plane.point(x, y)).length > 0) return locateResult(x, y, scope);
  const [{ engine, trapezoid }, milliseconds] = timed(() => planner.trapezoidAt(x, y));
  if (!trapezoid) throw new InputError('The point lies exactly on a wall between two trapezoids.');
  return { ...describeTrapezoid(trapezoid, planner, names), engine, milliseconds };
}
