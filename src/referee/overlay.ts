import type { Point } from '../engines/types';
import { areaOf } from '../kernel/area';
import type { Plane } from '../kernel/plane';
import { X, Y } from '../kernel/layout';
import { InputError } from '../model/errors';
import type { Part, PartKind, Shape } from '../model/scene';
import { chooseOverlay, type Choice } from './choice';
import { Labels, type Layer } from './labels';
import { madeShape, admit } from './operands';
import { lengthOfPaths, outlineOf, type Outline } from './outline';
import type { Operand, OverlayOperation, Position, RefereeOptions } from './types';

export interface Overlay {
  measures: { area: number; polygons: number; holes: number; length: number; points: number };
  labels: Labels;
  choice: Choice;
  rounded: Rounded;
}

/** An outline with each coordinate the double nearest to the exact one. */
export interface Rounded {
  shape: Shape;
  /** The first corner that moved, where it now is. */
  moved?: Position;
}

export function overlay(
  operands: readonly Operand[],
  operation: OverlayOperation,
  options: RefereeOptions = {},
): Overlay {
  const admitted = operands.map((operand) => admit(operand, options.fill));
  const labels = new Labels(overlayLayers(admitted, operation, options), options);
  const { subdivision } = labels;
  const choice = chooseOverlay(labels, operation);
  const outline = outlineOf(labels, choice);
  const rings = outline.polygons.flat();
  const measures = {
    area: rings.length > 0 ? areaOf(subdivision.plane, rings) : 0,
    polygons: outline.polygons.length,
    holes: rings.length - outline.polygons.length,
    length: lengthOfPaths(subdivision, outline.paths),
    points: outline.points.length,
  };
  return { measures, labels, choice, rounded: roundOutline(subdivision.plane, outline, operation) };
}

/** Always two layers; the second may be empty for a union. */
export function overlayLayers(
  operands: readonly Operand[],
  operation: OverlayOperation,
  { fill }: RefereeOptions,
): Layer[] {
  if (operands.length > 2 || operands.length < (operation === 'union' ? 1 : 2)) {
    const needed = operation === 'union' ? 'one or two operands' : 'two operands';
    throw new InputError(`${operation} takes ${needed}, not ${operands.length}. Several shapes may form one operand.`);
  }
  return [0, 1].map((index) => ({ shapes: operands[index]?.shapes ?? [], fill }));
}

export function roundOutline(plane: Plane, { polygons, paths, points }: Outline, name: string): Rounded {
  const count = (lists: Point[][], extra: number) => lists.reduce((sum, { length }) => sum + length + extra, 0);
  const coords = new Float64Array(2 * (count(polygons.flat(), 1) + count(paths, 0) + points.length));
  const parts: Part[] = [];
  let moved: Position | undefined;
  let end = 0;
  const add = (kind: PartKind, corners: Point[], closed: boolean) => {
    const start = end;
    for (const corner of corners) {
      if (plane.isStoredExactly(corner)) {
        coords[2 * end] = plane.points[4 * corner + X];
        coords[2 * end + 1] = plane.points[4 * corner + Y];
      } else {
        const at = plane.nearest(corner);
        [coords[2 * end], coords[2 * end + 1]] = at;
        if (!moved && !plane.isDouble(corner)) moved = at;
      }
      end++;
    }
    if (closed) coords.copyWithin(2 * end++, 2 * start, 2 * start + 2);
    parts.push({ kind, start, end, joined: closed });
  };
  for (const rings of polygons) rings.forEach((ring, i) => add(i === 0 ? 'shell' : 'hole', ring, true));
  for (const path of paths) add('path', path, false);
  if (points.length > 0) add('points', points, false);
  return { shape: madeShape(name, 'geometry', coords, parts), moved };
}
