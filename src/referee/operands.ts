import { ShapeBuilder } from '../model/builder';
import { InputError } from '../model/errors';
import { isClosed } from '../model/rings';
import type { Part, PartKind, Shape } from '../model/scene';
import type { FillRule, Operand } from './types';

const UNSUPPORTED: Partial<Record<PartKind, string>> = {
  rays: 'rays',
  lines: 'whole lines',
  equations: 'whole lines',
  circles: 'circles',
};

/** The operand as the referee takes it. Throws unless it is points, straight paths and polygons that were read whole. */
export function admit({ name, shapes }: Operand, fill?: FillRule): Operand {
  for (const { name, parts, bends, beziers, broken } of shapes) {
    const other = parts.find(({ kind }) => kind in UNSUPPORTED);
    const found = bends?.includes(1) ? 'arcs' : beziers ? 'Bézier curves' : other && UNSUPPORTED[other.kind];
    if (found) {
      throw new InputError(
        `the shape ${name} has ${found}. Operands are points, straight paths and polygons: ` +
          'choose another shape, or write this one with segments.',
      );
    }
    if (broken)
      throw new InputError(`the shape ${name} has a coordinate that is not a finite number. Correct or remove it.`);
  }
  return {
    name,
    shapes: shapes.map((shape) => (!fill && shape.parts.some(({ hollow }) => hollow) ? unfilled(shape) : shape)),
  };
}

/** Makes a closed path of each hollow ring. */
function unfilled(shape: Shape): Shape {
  const builder = new ShapeBuilder();
  for (const part of shape.parts) {
    for (let vertex = part.start; vertex < part.end; vertex++) builder.copy(shape, vertex);
    if (part.hollow && !isClosed(shape.coords, part)) builder.copy(shape, part.start);
    builder.endPart(part.hollow ? 'path' : part.kind, false);
  }
  return { ...shape, ...builder.build() };
}

/** A shape that stands in no text. */
export function madeShape(name: string, type: string, coords: ArrayLike<number>, parts: Part[]): Shape {
  const place = { span: { start: 0, end: 0 }, line: 1, spans: new Uint32Array(coords.length) };
  return {
    key: name,
    name,
    type,
    coords: coords instanceof Float64Array ? coords : Float64Array.from(coords),
    parts,
    ...place,
  };
}

export function largestCoordinate(operands: readonly Operand[]): number {
  let largest = 0;
  for (const { coords } of operands.flatMap(({ shapes }) => shapes)) {
    for (let i = 0; i < coords.length; i++) largest = Math.max(largest, Math.abs(coords[i]));
  }
  return largest;
}
