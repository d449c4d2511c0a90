import { CurvedPlane } from '../../kernel/curved/curved-plane';
import { type Piece, piecesOfArc, piecesOfCircle } from '../../kernel/curved/pieces';
import { Plane } from '../../kernel/plane';
import { ARC, arcPoints, CIRCLE, type Curves, EQUATION, isGivenByTwoPoints, LINE, SEGMENT } from '../../model/curves';

/**
 * Loads curves into the kernel under the same indices. The further pieces of arcs and circles follow them, and then one
 * more handle, for a query's own curve.
 */
export function planeOf(curves: Curves): Plane {
  const { count, kinds, coords } = curves;
  const plane = curves.through ? curvedPlaneOf(curves) : new Plane(count + 1);
  for (let c = 0; c < count; c++) {
    const kind = kinds[c];
    const at = 4 * c;
    if (kind === EQUATION) plane.defineEquation(c, coords[at], coords[at + 1], coords[at + 2]);
    else if (isGivenByTwoPoints(kind))
      plane.define(c, coords[at], coords[at + 1], coords[at + 2], coords[at + 3], kind !== LINE, kind === SEGMENT);
  }
  return plane;
}

function curvedPlaneOf(curves: Curves): CurvedPlane {
  const { count, kinds, coords } = curves;
  const pieces = Array.from(kinds, (kind, c): Piece[] => {
    if (kind === CIRCLE) return piecesOfCircle(coords[4 * c], coords[4 * c + 1], coords[4 * c + 2]);
    return kind === ARC ? piecesOfArc(arcPoints(curves, c)) : [];
  });
  const plane = new CurvedPlane(pieces.reduce((sum, { length }) => sum + Math.max(1, length), 1));
  let next = count;
  pieces.forEach((own, source) =>
    own.forEach((piece, i) => plane.definePiece(i === 0 ? source : next++, source, piece)),
  );
  return plane;
}
