import { TooLargeError, type Arrangement, type Planner } from '../engines/planner';
import type { Progress } from '../engines/types';
import { CurvedPlane } from '../kernel/curved/curved-plane';
import { EQUATION, type Curves } from '../model/curves';
import type { Shape } from '../model/scene';
import { findContacts, findZeroLengths } from './contacts';
import { CheckContext } from './context';
import { Findings, type Finding } from './findings';
import { NearMisses } from './proximity/near-misses';
import { findNearTouches } from './proximity/near-touches';
import { findSlivers } from './proximity/slivers';
import { checkValidity } from './validity';

export interface CheckOptions {
  /** How near is a near miss, as a share of the scene's largest coordinate. */
  tolerance?: number;
  /** How many findings of each kind are listed. All are counted. */
  maxListed?: number;
  progress?: Progress;
}

export interface Report extends Pick<Findings, 'counts' | 'notes'> {
  /** For each shape; null if it is too large to tell. */
  valid: (boolean | null)[];
  findings: Finding[];
}

export const MAX_LISTED = 1000;

export const defaultTolerance = (shapes: readonly Shape[]) => (shapes.some(({ float }) => float) ? 1e-6 : 1e-10);

/** Finds what is wrong, or nearly wrong, with a scene. `planner` holds the curves of `shapes`. */
export function check(shapes: readonly Shape[], planner: Planner, options: CheckOptions = {}): Report {
  const findings = new Findings(options.maxListed ?? MAX_LISTED);
  const context = new CheckContext(shapes, planner, findings, options.progress);
  const tolerance = (options.tolerance ?? defaultTolerance(shapes)) * largestCoordinate(planner.curves);
  const valid = checkValidity(context);
  findZeroLengths(context);
  let arrangement: Arrangement | undefined;
  try {
    arrangement = planner.arrangement();
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    findings.notes.push(`${error.message} Crossings, overlaps, repeats and slivers were not looked for.`);
  }
  new NearMisses(context, tolerance).find(arrangement);
  if (planner.plane instanceof CurvedPlane) findNearTouches(context, planner.plane, tolerance);
  if (arrangement) {
    findSlivers(context, arrangement, tolerance);
    findContacts(context, arrangement);
  }
  return { valid, findings: findings.worstFirst(), counts: findings.counts, notes: findings.notes };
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
