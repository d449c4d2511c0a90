import { TooLargeError, type Arrangement, type Planner } from '../engines/planner';
import type { Progress } from '../engines/types';
import { CurvedPlane } from '../kernel/curved/curved-plane';
import { EQUATION, type Curves } from '../model/curves';
import { InputError } from '../model/errors';
import type { Shape } from '../model/scene';
import { findContacts, findZeroLengths } from './contacts';
import { CheckContext } from './context';
import { Borders } from './coverage/borders';
import { findGapsAndOverlaps } from './coverage/faults';
import { Findings, type Listing } from './findings';
import { addMeshDefects } from './mesh';
import { NearMisses } from './proximity/near-misses';
import { findNearTouches } from './proximity/near-touches';
import { NearlyCollinear } from './proximity/nearly-collinear';
import { Neighbours } from './proximity/neighbours';
import { findRoundedCrossings } from './proximity/rounded-crossings';
import { addSlivers, findThinFaces, type ThinFace } from './proximity/slivers';
import { findOriginals } from './reuse';
import { checkValidity } from './validity';

export interface CheckOptions {
  /** How near is a near miss, as a share of the scene's largest coordinate. */
  tolerance?: number;
  /** How many findings of each kind are listed. All are counted. */
  maxListed?: number;
  progress?: Progress;
}

export interface Report extends Listing, Pick<Findings, 'notes'> {
  /** For each shape; null if it is too large to tell. */
  valid: (boolean | null)[];
}

export const MAX_LISTED = 1000;

export const defaultTolerance = (shapes: readonly Shape[]) => (shapes.some(({ float }) => float) ? 1e-6 : 1e-10);

/** Finds what is wrong, or nearly wrong, with a scene. `planner` holds the curves of `shapes`. */
export function check(shapes: readonly Shape[], planner: Planner, options: CheckOptions = {}): Report {
  const findings = new Findings(options.maxListed ?? MAX_LISTED);
  const tolerance = (options.tolerance ?? defaultTolerance(shapes)) * largestCoordinate(planner.curves);
  const context = new CheckContext(shapes, planner, findings, options.progress, tolerance);
  const arrangement = arrangementOf(context);

  // Causes come before their consequences, since the first finding of a cause leads the others.
  const neighbours = new Neighbours(planner.plane, verticesOf(planner, arrangement), tolerance);
  const nearMisses = new NearMisses(context, tolerance);
  nearMisses.find(neighbours);
  if (planner.plane instanceof CurvedPlane) findNearTouches(context, planner.plane, tolerance);
  new NearlyCollinear(context, tolerance).find(arrangement);
  const valid = checkValidity(context);
  addMeshDefects(context);
  findZeroLengths(context);
  if (arrangement) {
    const thinFaces = findThinFaces(context, arrangement, tolerance);
    const originals = findOriginals(context, arrangement);
    const borders = bordersOf(context, arrangement, originals, thinFaces);
    if (borders) findGapsAndOverlaps(context, borders, thinFaces);
    addSlivers(context, thinFaces);
    findRoundedCrossings(context, arrangement, neighbours, nearMisses.crowded);
    findContacts(context, arrangement, originals, borders);
  }
  return { valid, ...findings.list(), notes: findings.notes };
}

function arrangementOf({ planner, findings }: CheckContext): Arrangement | undefined {
  try {
    return planner.arrangement();
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    findings.notes.push(`${error.message} Crossings, overlaps, repeats, slivers and gaps were not looked for.`);
    return undefined;
  }
}

/** Without an arrangement, only the ends of curves are known. */
function verticesOf({ plane, count }: Planner, arrangement: Arrangement | undefined): Int32Array {
  if (arrangement) {
    const { seams, vertexPoint } = arrangement;
    return seams ? vertexPoint.filter((_, vertex) => !seams[vertex]) : vertexPoint;
  }
  const ends = Int32Array.from({ length: 2 * count }, (_, i) => (i & 1 ? plane.end(i >> 1) : plane.start(i >> 1)));
  return ends.filter((point) => point >= 0 && !plane.isCut(point));
}

/** There are none unless two polygons could meet along an edge or a thin face. */
function bordersOf(context: CheckContext, arrangement: Arrangement, originals: Int32Array, thinFaces: ThinFace[]) {
  const polygons = context.shapes.flatMap(({ parts }) => parts.filter(({ kind }) => kind === 'shell'));
  if (polygons.length < 2 || arrangement.overlapGroups().size + thinFaces.length === 0) return undefined;
  try {
    return new Borders(context, arrangement, originals, thinFaces);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.findings.notes.push(`${error.message} Shared borders, gaps and overlaps of polygons were not looked for.`);
    return undefined;
  }
}

/** An equation has no coordinates, so the point where it cuts the nearer axis stands in. */
function largestCoordinate({ count, kinds, coords }: Curves): number {
  let largest = 0;
  for (let curve = 0; curve < count; curve++) {
    const at = 4 * curve;
    const [a, b, c] = [Math.abs(coords[at]), Math.abs(coords[at + 1]), Math.abs(coords[at + 2])];
    largest = Math.max(
      largest,
      kinds[curve] === EQUATION ? c / Math.max(a, b) : Math.max(a, b, c, Math.abs(coords[at + 3])),
    );
  }
  return Math.min(largest, Number.MAX_VALUE);
}
