// The public functions. Each checks its arguments and calls what the command of its name calls.
import { capture } from '../../debug/capture';
import type { Adapter } from '../../debug/port';
import { shapesOf } from '../../debug/shapes';
import { InputError } from '../../model/errors';
import { READINGS } from '../../model/scene';
import { plannerOf } from '../engines';
import { readBytes, readGeometry, selectShapes } from '../input/select';
import { judgeResult, locatePoints, OPERATIONS, overlayOperands, OVERLAYS, relateOperands } from '../referee';
import { checkScenes } from '../reports/check';
import { faceJson } from '../reports/face';
import { zoneQueryOf, type ZoneRequest } from '../scene/zone-query';
import { geometryOf, operandOf, positionsOf, publicShape } from './geometry';
import { checkedOptions, oneOf } from './options';
import type {
  Checked,
  CheckOptions,
  Counts,
  Face,
  FaceOptions,
  Faces,
  Geometry,
  Judgement,
  Limits,
  LocatedFaces,
  Locations,
  Operation,
  Overlaid,
  Overlay,
  Position,
  ReadOptions,
  RefereeOptions,
  Relation,
  Request,
  Shapes,
  VariableOptions,
  Warned,
  ZoneQuery,
} from './types';

/** Finds the shapes in a text, or in the bytes of a file. */
export function read(input: string | Uint8Array, { fileName, as }: ReadOptions = {}): Shapes {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) throw new InputError('read needs a string or bytes.');
  const options = { fileName, as: as === undefined ? undefined : oneOf('as', as, READINGS) };
  const found = typeof input === 'string' ? readGeometry(input, options) : readBytes(input, options);
  const { shapes, warnings } = selectShapes(found, { names: [] }, 'the input');
  return {
    shapes: shapes.map(({ shape, scene }) => publicShape(shape, scene)),
    warnings: warnings.map(({ line, message }) => ({ line, message })),
  };
}

/** Builds the whole arrangement, and counts its cells. */
export function arrange(geometry: Geometry, options: Limits = {}): Counts {
  const { shapes, warnings } = operandOf(geometry, 'geometry');
  const { vertices, edges, faces } = plannerOf(shapes, checkedOptions(options)).arrangement().counts;
  return { vertices, edges, faces, warnings };
}

/** The face of one point, or of each of several. */
export function face(geometry: Geometry, at: Position | readonly Position[], options: FaceOptions = {}): LocatedFaces {
  const { shapes, warnings } = operandOf(geometry, 'geometry');
  const planner = plannerOf(shapes, checkedOptions(options));
  const { engine, locations, faces } = planner.faces(positionsOf(at, 'at').flat());
  return {
    engine,
    locations,
    faces: faces.map((face) => faceJson(planner, face, !!options.geometry) as Face),
    warnings,
  };
}

/** The faces that a line, segment or path meets, in order along it. */
export function zone(geometry: Geometry, query: ZoneQuery, options: FaceOptions = {}): Faces {
  const { shapes, warnings } = operandOf(geometry, 'geometry');
  const planner = plannerOf(shapes, checkedOptions(options));
  const { engine, faces } = planner.zone(zoneQueryOf(zoneRequestOf(query), shapes));
  return { engine, faces: faces.map((face) => faceJson(planner, face, !!options.geometry) as Face), warnings };
}

function zoneRequestOf(query: ZoneQuery): ZoneRequest {
  const [[key, value] = [], ...others] = Object.entries(query ?? {});
  const kind = oneOf("the query's one key", others.length > 0 ? 'several' : key, ['line', 'segment', 'path']);
  const points = positionsOf(value, kind);
  if (kind === 'path' && points.length > 1) return { kind, points };
  if (kind === 'path' || points.length !== 2 || String(points[0]) === String(points[1]))
    throw new InputError(`${kind} needs two different points.`);
  return { kind, from: points[0], to: points[1] };
}

/** Lists invalid rings, near misses, slivers and other causes of failure. */
export function check(geometry: Geometry, options: CheckOptions = {}): Checked {
  const { shapes, warnings } = geometryOf(geometry, 'geometry');
  const selection = { shapes: shapes.map((shape) => ({ shape, scene: 1 })), warnings: [] };
  return { ...checkScenes(selection, checkedOptions(options)), warnings };
}

/** How two geometries lie to each other, in the OGC's terms. */
export function relate(a: Geometry, b: Geometry, options: RefereeOptions = {}): Relation {
  const operands = [operandOf(a, 'a'), operandOf(b, 'b')];
  return warned(relateOperands(operands[0], operands[1], checkedOptions(options)).report, operands);
}

/** The exact intersection, union, difference or xor. */
export function overlay(a: Geometry, b: Geometry, operation: Overlay, options: RefereeOptions = {}): Overlaid {
  const operands = [operandOf(a, 'a'), operandOf(b, 'b')];
  const { report } = overlayOperands(operands, oneOf('operation', operation, OVERLAYS), checkedOptions(options));
  return warned(report, operands);
}

/** Whether each point is inside the geometry, on its boundary or outside. */
export function locate(
  geometry: Geometry,
  at: Position | readonly Position[],
  options: RefereeOptions = {},
): Locations {
  const operands = [operandOf(geometry, 'geometry')];
  return warned(locatePoints(positionsOf(at, 'at'), operands, checkedOptions(options)), operands);
}

/** Whether a library's result is exact, only rounded, or wrong. `hull` and `delaunay` take a list of positions as points. */
export function judge(
  result: Geometry,
  operation: Operation,
  operands: readonly Geometry[],
  options: RefereeOptions = {},
): Judgement {
  const isOverlay = OVERLAYS.includes(oneOf('operation', operation, OPERATIONS) as Overlay);
  const counts = operation === 'union' ? [1, 2] : [isOverlay ? 2 : 1];
  if (!Array.isArray(operands) || !counts.includes(operands.length))
    throw new InputError(`${operation} needs an array of ${counts.join(' or ')} geometries as its operands.`);
  const loose = operation === 'hull' || operation === 'delaunay';
  const given = operands.map((operand, i) => operandOf(operand, 'ab'[i], loose));
  const answer = operandOf(result, 'result');
  return warned(judgeResult(answer, operation, given, checkedOptions(options)).report, [answer, ...given]);
}

/** Reads the geometry in an expression of a paused program. Throws if the expression has no value in that frame. */
export async function captureVariable(request: Request, options: VariableOptions): Promise<Shapes> {
  const { expression, frameId, adapter = '', capabilities = {}, source, line } = options;
  const port = { request: request as Adapter['request'], type: adapter, capabilities };
  const value = await capture(port, { id: frameId, source, line }, expression);
  const { shapes, warnings } = shapesOf(expression, value, { chosen: true });
  return { shapes: shapes.map((shape) => publicShape(shape, 1)), warnings: warnings.map((message) => ({ message })) };
}

const warned = <Result extends Warned>(result: Result, inputs: Warned[]): Result => ({
  ...result,
  warnings: [...inputs, result].flatMap(({ warnings }) => warnings),
});
