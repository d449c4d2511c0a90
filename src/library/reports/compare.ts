import { ShapeBuilder } from '../../model/builder';
import { roleOf } from '../../model/roles';
import type { Shape } from '../../model/scene';

export { compare, describeMove, totalArea, type Vertex } from '../../check/compare';

/** All the parts of several shapes, as one shape. */
export function mergeShapes(shapes: Shape[], name: string): Shape {
  const builder = new ShapeBuilder();
  for (const shape of shapes) {
    for (const { kind, start, end } of shape.parts) {
      for (let vertex = start; vertex < end; vertex++) builder.copy(shape, vertex);
      builder.endPart(kind, false);
    }
  }
  return { ...shapes[0], name, bends: undefined, ...builder.build() };
}

/** Puts the expected one of two shapes first, where their names tell which that is. */
export function expectedFirst(shapes: Shape[]): Shape[] {
  const rank = ({ name }: Shape) => ['expected', undefined, 'actual'].indexOf(roleOf(name));
  return shapes.toSorted((a, b) => rank(a) - rank(b));
}
