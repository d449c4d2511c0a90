// What a triangulation must satisfy beyond covering its region once.
import { orient } from '../../kernel/orient';
import { InputError } from '../../model/errors';
import { isClosed } from '../../model/rings';
import type { Part, Shape } from '../../model/scene';
import { binaryPlaces, toInteger } from '../../numbers/rational';
import type { Labels } from '../labels';
import { madeShape } from '../operands';
import type { Operand, Position } from '../types';
import { pointText } from '../words';
import { verticesOf } from './hull';

/** A way in which a result is not the exact one. A slight one is within the tolerance. */
export interface Fault {
  at: Position;
  reason: string;
  slight?: boolean;
}

/** All the triangles of a result as one shape, with three vertices to a ring. A flat list has three points to each. */
export function asTriangles({ name, shapes }: Operand): Shape {
  const coords: number[] = [];
  for (const shape of shapes) {
    for (const part of shape.parts) {
      const size = part.end - part.start;
      const corners = size === 4 && isClosed(shape.coords, part) ? 3 : size;
      const isList =
        part.kind === 'path' ||
        part.kind === 'points' ||
        (part.kind === 'shell' && !shape.standard && shape.parts.length === 1);
      if (corners !== 3 && !(isList && corners % 3 === 0)) {
        throw new InputError(
          `${shape.name} is not made of triangles: one of its parts has ${size} points. Choose the triangles, or a list of their indices.`,
        );
      }
      for (let i = 2 * part.start; i < 2 * (part.start + corners); i++) coords.push(shape.coords[i]);
    }
  }
  return trianglesOf(name, coords);
}

/** Triangles from three indices each into an operand's vertices as they are written. They count from 0, or from 1 if they must. */
export function trianglesAt(name: string, indices: readonly number[], operand: Operand): Shape {
  const coords = operand.shapes.flatMap((shape) => Array.from(shape.coords));
  const count = coords.length / 2;
  const base = indices.includes(count) && !indices.includes(0) ? 1 : 0;
  const stray = indices.find((index) => !Number.isInteger(index) || index < base || index >= count + base);
  if (stray !== undefined)
    throw new InputError(`${name} has the index ${stray}, but ${operand.name} has ${count} vertices.`);
  if (indices.length % 3 !== 0)
    throw new InputError(`${name} has ${indices.length} indices, but each triangle takes three.`);
  return trianglesOf(
    name,
    indices.flatMap((index) => coords.slice(2 * (index - base), 2 * (index - base) + 2)),
  );
}

function trianglesOf(name: string, coords: number[]): Shape {
  const parts = Array.from({ length: coords.length / 6 }, (_, i): Part => ({
    kind: 'shell',
    start: 3 * i,
    end: 3 * i + 3,
  }));
  return madeShape(name, 'triangles', coords, parts);
}

function cornersOf({ coords }: Shape, triangle: number): [Position, Position, Position] {
  const corner = (i: number): Position => [coords[6 * triangle + 2 * i] + 0, coords[6 * triangle + 2 * i + 1] + 0];
  return [corner(0), corner(1), corner(2)];
}

/** A triangulation of points has just those points as corners, and none of them lies within a side. */
export function* cornerFaults(operand: Operand, triangles: Shape, labels: Labels): Generator<Fault> {
  const [given, used] = [verticesOf(operand.shapes), verticesOf([triangles])];
  const [isGiven, isUsed] = [given, used].map((points) => new Set(points.map(String)));
  const hasArea = labels.faceInterior.some(Boolean);
  for (const at of given) {
    if (hasArea && !isUsed.has(String(at))) yield { at, reason: `${pointText(at)} is the corner of no triangle` };
  }
  for (const at of used) {
    if (!isGiven.has(String(at))) yield { at, reason: `the corner ${pointText(at)} is no point of ${operand.name}` };
  }
  const { edgeCount, sourceStart, sources, origin, vertexPoint, plane } = labels.subdivision;
  const firstSide = labels.curves.count - curveCountOf(labels);
  const seen = new Uint8Array(labels.curves.count);
  for (let edge = 0; edge < edgeCount; edge++) {
    for (const curve of sources.subarray(sourceStart[edge], sourceStart[edge + 1])) {
      if (curve >= firstSide && seen[curve]) {
        const at = plane.nearest(vertexPoint[origin[2 * edge]]);
        if (isUsed.has(String(at))) yield { at, reason: `${pointText(at)} lies within the side of a triangle` };
      }
      seen[curve] = 1;
    }
  }
}

/** The triangles are the last shape. */
const curveCountOf = ({ curves }: Labels) => curves.count - curves.shape.indexOf(curves.shape.at(-1)!);

/**
 * A triangulation is Delaunay's if no corner lies in the circle of the triangle across a side from it. The operand's own
 * edges are exempt, which makes it the constrained Delaunay triangulation.
 */
export function* circleFaults(
  triangles: Shape,
  isFixed: (a: Position, b: Position) => boolean,
  tolerance: number,
): Generator<Fault> {
  const apexOf = new Map<string, Position>();
  for (let triangle = 0; triangle < triangles.parts.length; triangle++) {
    const corners = cornersOf(triangles, triangle);
    const turn = orient(...corners[0], ...corners[1], ...corners[2]);
    if (turn === 0) continue;
    if (turn < 0) corners.reverse();
    for (let i = 0; i < 3; i++) {
      const [a, b, c] = [corners[i], corners[(i + 1) % 3], corners[(i + 2) % 3]];
      apexOf.set(`${a} ${b}`, c);
      const at = apexOf.get(`${b} ${a}`);
      if (!at || !isInCircle([a, b, c], at, 0) || isFixed(a, b)) continue;
      const reason =
        `${pointText(at)} lies inside the circle through triangle ${triangle}, ` +
        `so the side from ${pointText(a)} to ${pointText(b)} should be flipped`;
      yield { at, reason, slight: !isInCircle([a, b, c], at, tolerance) || !isInCircle([b, a, at], c, tolerance) };
    }
  }
}

/** Whether a point is more than `depth` inside the circle through three points that run counter-clockwise. */
function isInCircle(corners: Position[], point: Position, depth: number): boolean {
  const numbers = [...corners.flat(), ...point, depth];
  const places = Math.max(...numbers.map(binaryPlaces));
  const [ax, ay, ...rest] = numbers.map((value) => toInteger(value, places));
  const [bx, by, cx, cy, px, py] = rest.slice(0, 6).map((value, i) => value - (i % 2 ? ay : ax));
  // The centre is (x / w, y / w) from the first corner.
  const w = 2n * (bx * cy - by * cx);
  const x = cy * (bx * bx + by * by) - by * (cx * cx + cy * cy);
  const y = bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by);
  const [radius, distance] = [x * x + y * y, (px * w - x) ** 2n + (py * w - y) ** 2n];
  // √distance + d < √radius, squared twice.
  const d = (rest[6] * w) ** 2n;
  const room = radius - distance - d;
  return room > 0n && room * room > 4n * d * distance;
}
