import { InputError } from '../model/errors';
import type { Part, PartKind, Shape } from '../model/scene';
import type { Operand } from './types';

const UNSUPPORTED: Partial<Record<PartKind, string>> = {
  rays: 'rays',
  lines: 'whole lines',
  equations: 'whole lines',
  circles: 'circles',
};

/** Throws unless the operands are points, straight paths and polygons that were read whole. */
export function refuseUnsupported(operands: readonly Operand[]): void {
  for (const { name, parts, bends, broken } of operands.flatMap(({ shapes }) => shapes)) {
    const found = bends?.includes(1) ? 'arcs' : parts.map(({ kind }) => UNSUPPORTED[kind]).find(Boolean);
    if (found) {
      throw new InputError(
        `${name} has ${found}. Operands are points, straight paths and polygons: ` +
          'choose another shape, or write this one with segments.',
      );
    }
    if (broken) throw new InputError(`${name} has a coordinate that is not a finite number. Correct or remove it.`);
  }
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
