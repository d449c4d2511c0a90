import { Plane } from '../../kernel/plane';
import { type Curves, EQUATION, LINE, SEGMENT } from '../../model/curves';

/** Loads curves into the kernel under the same indices. One more handle follows them, for a query's own curve. */
export function planeOf({ count, kinds, coords }: Curves): Plane {
  const plane = new Plane(count + 1);
  for (let c = 0; c < count; c++) {
    const kind = kinds[c];
    const at = 4 * c;
    if (kind === EQUATION) plane.defineEquation(c, coords[at], coords[at + 1], coords[at + 2]);
    else plane.define(c, coords[at], coords[at + 1], coords[at + 2], coords[at + 3], kind !== LINE, kind === SEGMENT);
  }
  return plane;
}
