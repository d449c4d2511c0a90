// The sentences that say why an answer is as it is.
import { lengthOf } from '../kernel/distance';
import { orient } from '../kernel/orient';
import { POINT, type Curves } from '../model/curves';
import { collinearAsTyped } from '../numbers/as-typed';
import { ulpOf } from '../numbers/float';
import { roughly } from '../numbers/roughly';
import type { Nearest, Pieces } from './nearest';
import type { Operand, Position } from './types';

export const pointText = ([x, y]: Position): string => `(${x}, ${y})`;

/** A size to six digits, for sentences. The reports have it in full. */
export const sizeText = (size: number): string => String(Number(size.toPrecision(6)));

/** "edge 2", with its shape where the operand has several. Edges are numbered by their first vertex. */
export function curveText({ shapes }: Operand, curves: Curves, curve: number): string {
  const owner = shapes.length > 1 ? ` of ${shapes[curves.shape[curve]].name}` : '';
  return `${curves.kinds[curve] === POINT ? 'point' : 'edge'} ${curves.from[curve]}${owner}`;
}

/** "1.6e-17 right of edge 2; as typed in decimals it would lie on it". `suffix` follows the name of the edge. */
export function offsetText(operand: Operand, curves: Pieces, { from, curve, gap, end }: Nearest, suffix = ''): string {
  const [x1, y1, x2, y2] = curves.coords.subarray(4 * curve, 4 * curve + 4);
  const distance = lengthOf(gap);
  const isWhole = curves.kinds[curve] !== POINT && !curves.exact?.has(2 * curve);
  if (end !== undefined && isWhole) {
    const vertex = (end === 0 ? curves.from : curves.to)[curve];
    const owner = operand.shapes.length > 1 ? ` of ${operand.shapes[curves.shape[curve]].name}` : '';
    return `${distance === 0 ? 'at' : `${roughly(distance)} from`} vertex ${vertex}${owner}${suffix}`;
  }
  const name = curveText(operand, curves, curve) + suffix;
  if (distance === 0) return `on ${name}`;
  if (end !== undefined || !isWhole) return `${roughly(distance)} from ${name}`;
  const side = orient(x1, y1, x2, y2, ...from) > 0 ? 'left' : 'right';
  // Decimals differ from their doubles by less than an ulp each, so a larger distance needs no test.
  const isTiny = distance < 4 * ulpOf(Math.max(...[x1, y1, x2, y2].map(Math.abs)));
  const typed = isTiny && collinearAsTyped([x1, y1, x2, y2, ...from]);
  return `${roughly(distance)} ${side} of ${name}${typed ? '; as typed in decimals it would lie on it' : ''}`;
}
