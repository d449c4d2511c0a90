// The planner and its result types, for front ends that keep one planner across many queries.
import { Planner, type PlannerOptions } from '../engines/planner';
import { AT_INFINITY, lineOfWall, type Wall } from '../engines/types';
import { curvesOf } from '../model/curves';
import type { Shape } from '../model/scene';

export { DEFAULT_MAX_VERTICES, ENGINES, Planner, TooLargeError, ZONE_ENGINES } from '../engines/planner';
export type { Arrangement, Engine, PlannerOptions } from '../engines/planner';
export { wholeSidesOf } from '../engines/shared/seams';
export * from '../engines/types';
export { fractionsOf, remainderOf } from '../kernel/distance';
export type { Plane } from '../kernel/plane';

export function plannerOf(shapes: readonly Shape[], options?: PlannerOptions): Planner {
  return new Planner(curvesOf(shapes), options);
}

/** Rounded. Undefined at infinity. */
export function xOfWall(wall: Wall, { plane }: Planner): number | undefined {
  if (wall === AT_INFINITY) return undefined;
  return (wall >= 0 ? plane.nearest(wall) : plane.anchor(lineOfWall(wall)))[0];
}
