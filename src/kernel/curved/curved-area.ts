import { magnitude, nearestDouble } from '../../numbers/rational';
import { discriminantOf } from './circle';
import type { CurvedPlane } from './curved-plane';
import { type Surd, integerRoot } from './surd';

const TOLERANCE_BITS = 60n;
const HALVINGS = 4;

/** `sides[i]` is twice the curve from corner i to the next, plus 1 if it runs to the left. */
interface Cycle {
  corners: readonly number[];
  sides: readonly number[];
}

/**
 * The same as `areaOf` where sides may be arcs: Green's formula in fixed point, with ever more places.
 *
 * In units of the last place, a corner's coordinates are off by less than 2, a centre's by less than 1, and those of
 * the radial vectors u and v by less than 3. With |p| for |p.x| + |p.y|, that moves the sum by at most:
 *
 *   - 6 |p| + 20 for each corner p, through its products with other corners and with centres;
 *   - 4 |c| for the centre c of each arc;
 *   - 14 r ≤ 14 |u| + 60 for an arc of radius r, since u and v each turn by at most (π / 2) 3√2 / r;
 *   - r² (11 places + 64) for the angle. `angleOf` sums at most places / 6 + 1 terms, each off by less than 2, then
 *     multiplies by 16, and runs at most twice.
 *
 * The factor 64 covers each part that grows. The constants add up to less than twice 64 a corner, and the tolerance has
 * 6 bits to spare.
 */
export function curvedAreaOf(plane: CurvedPlane, cycles: readonly Cycle[]): number {
  const exact = cycles.map(({ corners }) => corners.map((corner) => plane.surdOf(corner)));
  for (let places = 128n; ; places *= 2n) {
    let sum = 0n;
    let error = 0n;
    cycles.forEach(({ sides }, cycle) => {
      const corners = exact[cycle].map(({ x, y, c, w }) => {
        const fixed = ([a, b]: Surd) =>
          ((a << places) + (b < 0n ? -1n : 1n) * integerRoot((b * b * c) << (2n * places))) / w;
        return [fixed(x), fixed(y)];
      });
      sides.forEach((side, i) => {
        const [[px, py], [qx, qy]] = [corners[i], corners[(i + 1) % corners.length]];
        error += 64n * (magnitude(px) + magnitude(py) + 1n);
        if (!plane.isArc(side >> 1)) {
          sum += px * qy - py * qx;
          return;
        }
        const circle = plane.circleOf(side >> 1).exact;
        const [cx, cy] = [circle.d, circle.e].map((twice) => (-twice << places) / (2n * circle.a));
        const square = (discriminantOf(circle) << (2n * places)) / (4n * circle.a * circle.a);
        const [ux, uy, vx, vy] = [px - cx, py - cy, qx - cx, qy - cy];
        const sector = (square * angleOf(ux * vx + uy * vy, magnitude(ux * vy - uy * vx), places)) >> places;
        sum += BigInt(plane.senseOf(side)) * sector + cx * (qy - py) - cy * (qx - px);
        error += 64n * (magnitude(cx) + magnitude(cy) + magnitude(ux) + magnitude(uy) + ((square * places) >> places));
      });
    });
    const unit = 1n << (2n * places + 1n);
    const belowDoubles = (magnitude(sum) + error) << 1076n < unit;
    if (belowDoubles || error << TOLERANCE_BITS < magnitude(sum)) return nearestDouble(sum, unit);
  }
}

/** The angle of a vector with y ≥ 0, to so many places: halved a few times, then by the series of the arctangent. */
function angleOf(x: bigint, y: bigint, places: bigint): bigint {
  if (x < 0n) return angleOf(0n, 1n, places) + angleOf(y, -x, places);
  if (y === 0n) return 0n;
  const size = x + y;
  [x, y] = [(x << (places + 8n)) / size, (y << (places + 8n)) / size];
  for (let i = 0; i < HALVINGS; i++) x += integerRoot(x * x + y * y);
  const tangent = (y << places) / x;
  const square = (tangent * tangent) >> places;
  let angle = 0n;
  for (let power = tangent, k = 1n; power > 0n; k += 2n) {
    angle += (k & 2n ? -power : power) / k;
    power = (power * square) >> places;
  }
  return angle << BigInt(HALVINGS);
}
