import type { Plane } from '../kernel/plane';
import { InputError } from '../model/errors';
import type { LineQuery } from './types';

export type CurveQuery = LineQuery | { kind: 'ray'; from: [number, number]; to: [number, number] };

/** Makes a query's own curve, which takes the plane's last handle. */
export function defineQuery(plane: Plane, query: CurveQuery): number {
  const curve = plane.curveCount - 1;
  if (query.kind === 'equation') {
    const [a, b] = query.coefficients;
    if (!query.coefficients.every(Number.isFinite) || (a === 0 && b === 0)) {
      throw new InputError('The equation of a zone must be that of a line.');
    }
    plane.defineEquation(curve, ...query.coefficients);
  } else {
    const { kind, from, to } = query;
    if (![...from, ...to].every(Number.isFinite) || (from[0] === to[0] && from[1] === to[1])) {
      throw new InputError(`The ${kind} needs two different, finite points.`);
    }
    plane.define(curve, ...from, ...to, kind !== 'line', kind === 'segment');
  }
  plane.forgetCurve(curve);
  return curve;
}

/** Whether the query runs against the order of points. */
export function runsBackward(query: CurveQuery): boolean {
  return query.kind !== 'equation' && (query.to[0] - query.from[0] || query.to[1] - query.from[1]) < 0;
}
