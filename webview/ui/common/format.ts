import {
  ARC,
  CIRCLE,
  coordsOf,
  EQUATION,
  LINE,
  middleOf,
  POINT,
  RAY,
  type CellArrays,
  type CurveArrays,
  type Position,
  type ZoneQuery,
} from '../../../src/protocol';
import type { Point } from '../../view/camera';
import { pointsOf } from '../../view/pick';

export const formatCount = (count: number): string => count.toLocaleString('en-US');

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** Counts each kind of cell that there is. */
export function formatCells({ faces, edges, points }: CellArrays, withFaces = true): string[] {
  const counts = { face: withFaces ? faces.bounded.length : 0, edge: edges.curves.length, point: points.length };
  return Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? [counted(count, noun)] : []));
}

/** Writes every digit, so that the text reads back as the same doubles. */
export const formatPoint = ({ x, y }: Point): string => `(${x}, ${y})`;

export function formatPosition(position: Position | null): string {
  if (!position) return '∞';
  return (position.rounded ? '≈' : '') + formatPoint(position);
}

export function formatArea(area: string | null): string {
  if (area === null) return 'unbounded';
  if (area === '0') return `below ${Number.MIN_VALUE}`;
  return area === 'Infinity' ? `above ${Number.MAX_VALUE}` : area;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1) return 'under 1 ms';
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

const formatEquation = ([a, b, c]: Iterable<number>) => `${a} x ${b < 0 ? '−' : '+'} ${Math.abs(b)} y = ${c}`;

export function formatQuery(query: Exclude<ZoneQuery, { kind: 'shape' }>): string {
  if (query.kind === 'equation') return formatEquation(query.coefficients);
  if (query.kind === 'path') return query.points.map(([x, y]) => formatPoint({ x, y })).join(' → ');
  const [from, to] = [query.from, query.to].map(([x, y]) => formatPoint({ x, y }));
  return query.kind === 'line' ? `line through ${from} and ${to}` : `${from} → ${to}`;
}

/** The curve as it was given. */
export function formatCurve(curves: CurveArrays, curve: number): string {
  const kind = curves.kinds[curve];
  if (kind === EQUATION) return formatEquation(coordsOf(curves, curve));
  const [from, to] = pointsOf(curves, curve).map(formatPoint);
  if (kind === POINT) return from;
  if (kind === CIRCLE) {
    const [, , radius] = coordsOf(curves, curve);
    return `circle of radius ${radius} around ${from}`;
  }
  if (kind === ARC) return `arc from ${from} through (${middleOf(curves, curve).join(', ')}) to ${to}`;
  if (kind === RAY) return `ray from ${from} through ${to}`;
  return kind === LINE ? `line through ${from} and ${to}` : `${from} → ${to}`;
}
