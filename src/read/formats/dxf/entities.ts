import type { Position } from 'dxf/lib/handlers/entities.js';
import type { Warn } from '../../../model/draft';
import { IDENTITY, type Affine } from '../curves/affine';
import { TURN, type Point } from '../curves/flattening';
import { circularArc, pointOn, samePoint, type EllipticArc, type Pen } from '../curves/pen';
import type { Entity } from './drawing';
import { isWellFormed, traceSpline } from './spline';

type Draw = (entity: Entity, pen: Pen, warn: Warn) => void;
type Vector = [x: number, y: number, z: number];

/** How to draw each type of entity. */
export const ENTITIES = new Map<string, Draw>(
  Object.entries({
    POINT: dot,
    LINE: line,
    LWPOLYLINE: polyline,
    POLYLINE: polyline,
    CIRCLE: arc,
    ARC: arc,
    ELLIPSE: ellipse,
    SPLINE: spline,
    SOLID: face,
    '3DFACE': face,
  }),
);

/** A missing coordinate is NaN, of which the pen warns. */
const pointOf = (position: Position | undefined): Point => [position?.x ?? NaN, position?.y ?? NaN];

const cross = ([a, b, c]: Vector, [d, e, f]: Vector): Vector => [b * f - c * e, c * d - a * f, a * e - b * d];

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1];
}

const normalOf = ({ fields }: Entity) => unit([fields.extrusionX ?? 0, fields.extrusionY ?? 0, fields.extrusionZ ?? 1]);

/** From an entity's own plane to the world, by DXF's "arbitrary axis algorithm". A mirrored one faces down. */
export function planeOf(entity: Entity): Affine {
  const normal = normalOf(entity);
  const { elevation } = entity;
  if (elevation === undefined || normal[2] === 1) return IDENTITY;
  const upright = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const u = unit(cross(upright ? [0, 1, 0] : [0, 0, 1], normal));
  const v = cross(normal, u);
  return [u[0], u[1], v[0], v[1], elevation * normal[0], elevation * normal[1]];
}

function dot(entity: Entity, pen: Pen): void {
  pen.dot(pointOf(entity.fields), entity.spans[0] ?? entity);
}

function line(entity: Entity, pen: Pen): void {
  const { fields, spans } = entity;
  pen.segment(pointOf(fields.start), spans[0] ?? entity, pointOf(fields.end), spans[1] ?? entity);
}

function polyline(entity: Entity, pen: Pen, warn: Warn): void {
  const { vertices = [], closed, polygonMesh, polyfaceMesh } = entity.fields;
  if (polygonMesh || polyfaceMesh) return warn('A 3D mesh is not supported. It is left out.', entity);
  if (vertices.length === 0) return warn('A polyline without vertices is left out.', entity);
  const spanOf = (i: number) => entity.spans[i] ?? entity;
  if (vertices.length === 1) return pen.dot(pointOf(vertices[0]), spanOf(0));
  pen.moveTo(pointOf(vertices[0]), spanOf(0));
  for (let i = 1; i < vertices.length + (closed ? 1 : 0); i++) {
    const k = i % vertices.length;
    const to = pointOf(vertices[k]);
    const { bulge = 0 } = vertices[i - 1];
    if (bulge !== 0 && !samePoint(pen.at, to)) pen.arcTo(to, bulgeArc(pen.at, to, bulge), spanOf(k));
    else if (k > 0) pen.lineTo(to, spanOf(k));
  }
  if (closed) pen.close(spanOf(0));
}

/** The bulge is the tangent of a quarter of the arc's angle. */
function bulgeArc([x1, y1]: Point, [x2, y2]: Point, bulge: number): EllipticArc {
  const offset = (1 - bulge * bulge) / (4 * bulge);
  const centre: Point = [(x1 + x2) / 2 - offset * (y2 - y1), (y1 + y2) / 2 + offset * (x2 - x1)];
  const u: Point = [x1 - centre[0], y1 - centre[1]];
  return { centre, u, v: [-u[1], u[0]], start: 0, sweep: 4 * Math.atan(bulge) };
}

function arc(entity: Entity, pen: Pen, warn: Warn): void {
  const { r = 0, startAngle = 0, endAngle = TURN } = entity.fields;
  if (!(r > 0)) return warn(`This ${entity.type} has no positive radius. It is left out.`, entity);
  follow(circularArc(pointOf(entity.fields), r, startAngle, endAngle - startAngle), entity, pen);
}

function ellipse(entity: Entity, pen: Pen): void {
  const { majorX = 0, majorY = 0, majorZ = 0, axisRatio = 1, startAngle = 0, endAngle = TURN } = entity.fields;
  const [x, y] = cross(normalOf(entity), [majorX, majorY, majorZ]);
  const axes = { u: [majorX, majorY], v: [axisRatio * x, axisRatio * y] } as const;
  follow({ centre: pointOf(entity.fields), ...axes, start: startAngle, sweep: endAngle - startAngle }, entity, pen);
}

/** Files write a whole turn with as few as seven digits. */
const WHOLE_TURN_SLACK = 1e-6;

/** Arcs run counter-clockwise, also past the angle 0. */
function follow(given: EllipticArc, entity: Entity, pen: Pen): void {
  if (given.sweep === 0 || Math.abs(Math.abs(given.sweep) - TURN) < WHOLE_TURN_SLACK)
    return pen.ellipse(given.centre, given.u, given.v, entity);
  const arc = { ...given, sweep: given.sweep - TURN * Math.floor(given.sweep / TURN) };
  pen.arcByAngles(pointOn(arc, 0), pointOn(given, 1), arc, entity);
}

function spline(entity: Entity, pen: Pen, warn: Warn): void {
  const { degree = 3, controlPoints = [], knots = [], weights, closed } = entity.fields;
  const curve = { degree, points: controlPoints.map(pointOf), knots, weights };
  const [first, ...others] = entity.fitPoints ?? [];
  if (isWellFormed(curve)) traceSpline(curve, pen, entity);
  else if (others.length > 0) {
    warn('A SPLINE with only fit points is flattened into straight segments between them.', entity);
    pen.moveTo(first, entity);
    for (const point of others) pen.lineTo(point, entity);
  } else return warn('The knots of this SPLINE do not fit its degree and control points. It is left out.', entity);
  if (closed) pen.close(entity);
}

/** Three or four corners. A SOLID lists its last two crosswise. */
function face(entity: Entity, pen: Pen): void {
  const corners = entity.fields.corners ?? entity.fields.vertices ?? [];
  pen.moveTo(pointOf(corners[0]), entity.spans[0] ?? entity);
  for (const k of entity.type === 'SOLID' ? [1, 3, 2] : [1, 2, 3]) {
    const corner = pointOf(corners[k]);
    if (corners[k]?.x !== undefined && !samePoint(pen.at, corner)) pen.lineTo(corner, entity.spans[k] ?? entity);
  }
  pen.close(entity);
}
