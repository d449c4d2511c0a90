import { ARC, arcPoints, CIRCLE, EQUATION, LINE, POINT, RAY, type Curves } from '../model/curves';
import { digits } from '../numbers/digits';

/** Plain geometry text, a row a curve, with each shape's name in a comment above its rows. */
export function plainText(curves: Curves, names: readonly string[]): string {
  const rows: string[] = [];
  for (let c = 0; c < curves.count; c++) {
    const name = c === 0 || curves.shape[c] !== curves.shape[c - 1] ? names[curves.shape[c]] : undefined;
    if (name !== undefined) rows.push(`# ${name.replace(/\s+/g, ' ')}`);
    rows.push(rowOf(curves, c));
  }
  return `${rows.join('\n')}\n`;
}

function rowOf(curves: Curves, curve: number): string {
  const { kinds, coords } = curves;
  const numbers = Array.from(coords.subarray(4 * curve, 4 * curve + 4), digits);
  const kind = kinds[curve];
  if (kind === POINT) return numbers.slice(0, 2).join(' ');
  if (kind === CIRCLE) return `circle ${numbers.slice(0, 3).join(' ')}`;
  if (kind === ARC) return `arc ${arcPoints(curves, curve).map(digits).join(' ')}`;
  if (kind === EQUATION) return `${numbers[0]}x + ${numbers[1]}y = ${numbers[2]}`;
  return (kind === RAY ? 'ray ' : kind === LINE ? 'line ' : '') + numbers.join(' ');
}
