import { crossCheck } from '../../engines/cross-check';
import { METHODS } from '../../engines/names';
import type { Planner } from '../../engines/planner';
import { Random } from '../../engines/shared/random';
import { isGivenByTwoPoints, type Curves } from '../../model/curves';
import type { Drawing } from '../scene/drawing';
import { pointsAmongRest } from '../scene/points-among-rest';

const SAMPLE_POINTS = 300;

/** Runs every engine on the points of the shape with that key, or else on a sample of points. */
export function crossCheckEngines(key: string | undefined, drawing: Drawing, planner: Planner) {
  const given = key === undefined ? undefined : pointsAmongRest(key, drawing, planner);
  const queries = given?.queries ?? samplePoints(drawing.curves);
  return {
    points: queries.length / 2,
    methods: METHODS,
    verdicts: crossCheck(given?.planner ?? planner.sibling(drawing.curves), queries),
  };
}

/** Input points, and mixtures of them, which often lie on an edge or a vertex. */
function samplePoints({ count, kinds, coords }: Curves): number[] {
  const random = new Random();
  const any = (): number[] => {
    const curve = random.below(count);
    const at = 4 * curve + 2 * random.below(2);
    const isPlace = count > 0 && isGivenByTwoPoints(kinds[curve]);
    return isPlace ? [coords[at], coords[at + 1]] : [random.below(17) - 8, random.below(17) - 8];
  };
  return Array.from({ length: SAMPLE_POINTS }, (_, i) => {
    const [from, to] = [any(), any()];
    const [shareX, shareY] = [0, 1].map(() => [0, 0.5, random.below(1024) / 1024][Math.min(2, i % 8)]);
    return [from[0] * (1 - shareX) + to[0] * shareX, from[1] * (1 - shareY) + to[1] * shareY];
  }).flat();
}
