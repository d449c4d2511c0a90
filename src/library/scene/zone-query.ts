import type { LineQuery, ZoneQuery } from '../../engines/types';
import { curvesOf, POINT, SEGMENT } from '../../model/curves';
import { InputError } from '../../model/errors';
import type { Shape } from '../../model/scene';

/** A zone as a front end asks for it: also along the corners of a path, or along the shape with a key. */
export type ZoneRequest = LineQuery | { kind: 'path'; points: [number, number][] } | { kind: 'shape'; key: string };

export function zoneQueryOf(request: ZoneRequest, shapes: readonly Shape[]): ZoneQuery {
  if (request.kind === 'path')
    return { kind: 'path', legs: request.points.slice(1).flatMap((point, i) => [...request.points[i], ...point]) };
  if (request.kind !== 'shape') return request;
  const shape = shapes.find(({ key }) => key === request.key);
  if (!shape?.parts.length) throw new InputError('Choose a visible shape to follow.');
  const { kinds, coords } = curvesOf([shape]);
  if (!kinds.includes(SEGMENT) || kinds.some((kind) => kind !== SEGMENT && kind !== POINT))
    throw new InputError(`A zone follows straight segments, and ${shape.name} is not made of them.`);
  return { kind: 'path', legs: coords };
}
