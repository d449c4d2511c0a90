import type { Plane } from '../../kernel/plane';
import { AT_INFINITY } from '../types';
import { Random } from './random';

const ENOUGH_CROSSINGS = 64;
const MAX_PAIRS = 2 ** 21;
const SAMPLE_SIZE = 256;

/**
 * Estimates the vertices of an arrangement from random pairs of curves. It tries enough pairs to be right within about
 * a quarter when the answer is near `scale` or above. Ends that coincide are counted separately.
 */
export function estimateVertices(plane: Plane, count: number, scale: number): number {
  let ends = 0;
  for (let curve = 0; curve < count; curve++) {
    if (plane.start(curve) !== AT_INFINITY) ends++;
    if (plane.end(curve) !== AT_INFINITY && !plane.isPoint(curve)) ends++;
  }
  const pairs = (count * (count - 1)) / 2;
  const trials = Math.min(MAX_PAIRS, Math.max(256, (ENOUGH_CROSSINGS * pairs) / scale));
  const random = new Random();
  let tried = 0;
  let vertices = 0;
  for (let crossings = 0; pairs > 0 && tried < trials && crossings < ENOUGH_CROSSINGS; tried++) {
    // At `scale`, eight crossings would have been found by now.
    if (crossings === 0 && tried > Math.max(256, trials / 8) && trials < MAX_PAIRS) break;
    const a = random.below(count);
    const b = (a + 1 + random.below(count - 1)) % count;
    if (plane.isArc(a) || plane.isArc(b)) {
      const meetings = plane.meetings(a, b);
      for (const point of meetings) plane.release(point);
      crossings += meetings.length;
      vertices += meetings.length;
      continue;
    }
    if (!straddles(plane, a, b) || !straddles(plane, b, a)) continue;
    crossings++;
    // Where m curves meet, their m(m - 1) / 2 pairs make one vertex.
    const meeting = 2 + othersThrough(plane, count, a, b, random);
    vertices += 2 / (meeting * (meeting - 1));
  }
  return ends + (tried && Math.round((pairs * vertices) / tried));
}

/** Whether a curve has parts on both sides of the line of `base`. */
function straddles(plane: Plane, base: number, curve: number): boolean {
  if (plane.isPoint(base) || plane.isPoint(curve)) return false;
  const start = plane.start(curve);
  const end = plane.end(curve);
  const before = start === AT_INFINITY ? plane.turn(curve, base) : plane.side(base, start);
  const after = end === AT_INFINITY ? plane.turn(base, curve) : plane.side(base, end);
  return before * after < 0;
}

/** About how many other curves go through the crossing of a and b. */
function othersThrough(plane: Plane, count: number, a: number, b: number, random: Random): number {
  const point = plane.crossing(a, b);
  const stride = Math.ceil(count / SAMPLE_SIZE);
  let asked = 0;
  let found = 0;
  for (let curve = random.below(stride); curve < count && found < 8; curve += stride) {
    asked++;
    if (curve !== a && curve !== b && plane.contains(curve, point)) found++;
  }
  plane.release(point);
  return stride === 1 && found < 8 ? found : (found * count) / asked;
}
