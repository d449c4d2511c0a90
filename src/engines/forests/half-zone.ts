import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Boundary, type ForestTrace, NO_CURVE, type Point, type Side } from '../types';

const NONE = -1;

/** For each half-line: the one it runs into, and where. Following `parent` from a line gives its convex chain. */
interface Forest {
  parent: Int32Array;
  top: Int32Array;
}

/**
 * The cells of a zone on one side of the query. The comments take the query to point right and that side to be up;
 * the other side is the same after a half turn.
 *
 * Each line that crosses the query gives a half-line that rises from its foot. The forward forest takes them from left
 * to right, and stops each where it first meets an earlier one. The backward forest does the same from right to left.
 *
 * Invariant: after a half-line is added, the path from its foot to its root is the convex chain that bounds, on the
 * right, all that has been drawn. The next half-line can only meet that chain, and hides the part below the meeting for
 * good, so a scan takes linear time. The cell between two neighbouring feet lies between the forward chain of the left
 * foot and the backward chain of the right foot.
 *
 *          /
 *         *                  The forward forest of three half-lines. Line 1 stops on line 0. Line 2 passes
 *        / `.                over the top of line 1, so the scan climbs from 1 to its parent 0, where line 2
 *       *    `.              stops. No later line can reach line 1.
 *      / \     `.
 *   --0---1------2--> query
 */
export class HalfZone {
  private readonly forward: Forest;
  private readonly backward: Forest;

  /**
   * `rising` has the lines that cross the query, each directed upward, from left to right; `feet` has the crossings.
   * `cap` is the nearest parallel line above, directed left, or NO_CURVE. `sense` is 1 if up is left of `query`.
   */
  constructor(
    private readonly plane: Plane,
    private readonly query: number,
    private readonly sense: number,
    private readonly rising: Int32Array,
    private readonly feet: Int32Array,
    private readonly cap: Side,
  ) {
    this.forward = this.scan(1);
    this.backward = this.scan(-1);
  }

  /**
   * The boundary of the cell that lies before line `index`, counter-clockwise: from `foot`, its lower right
   * corner, up the backward chain and down the forward chain. The chains are merged by height, like sorted lists.
   */
  cell(index: number, foot: Point): Boundary {
    const { plane, rising, forward, backward, cap } = this;
    let left = index - 1;
    let right = index < rising.length ? index : NONE;
    const sides: Side[] = [];
    const corners: Point[] = [];
    const leftChain = [];
    if (right !== NONE) {
      sides.push(rising[right]);
      corners.push(foot);
    }
    let summit: Point;
    let closes: boolean;
    for (;;) {
      const leftTop = left === NONE ? AT_INFINITY : forward.top[left];
      const rightTop = right === NONE ? AT_INFINITY : backward.top[right];
      const leftEndsFirst =
        rightTop === AT_INFINITY ||
        (leftTop !== AT_INFINITY && this.sense * plane.compareHeights(this.query, leftTop, rightTop) < 0);
      summit = leftEndsFirst ? leftTop : rightTop;
      closes =
        left !== NONE &&
        right !== NONE &&
        (leftEndsFirst ? this.meets(left, leftTop, right, 1) : this.meets(right, rightTop, left, -1));
      if (closes) summit = plane.crossing(rising[left] >> 1, rising[right] >> 1);
      if (closes || summit === AT_INFINITY || (cap !== NO_CURVE && this.sideOf(cap, summit) <= 0)) break;
      if (leftEndsFirst) {
        leftChain.push(left);
        left = forward.parent[left];
      } else {
        right = backward.parent[right];
        sides.push(rising[right]);
        corners.push(summit);
      }
    }
    if (cap !== NO_CURVE && !(closes && this.sideOf(cap, summit) >= 0)) {
      sides.push(cap);
      corners.push(right === NONE ? AT_INFINITY : plane.crossing(rising[right] >> 1, cap >> 1));
      if (left !== NONE) summit = plane.crossing(rising[left] >> 1, cap >> 1);
    }
    if (left !== NONE) {
      sides.push(rising[left] ^ 1);
      corners.push(summit);
    }
    for (let i = leftChain.length - 1; i >= 0; i--) {
      sides.push(rising[leftChain[i]] ^ 1);
      corners.push(forward.top[leftChain[i]]);
    }
    return { kind: 'outer', sides, corners };
  }

  branches(): ForestTrace['branches'] {
    return (['forward', 'backward'] as const).flatMap((forest) => {
      const branches = Array.from(this.rising, (side, i) => ({
        forest,
        side,
        from: this.feet[i],
        to: this[forest].top[i],
      }));
      return forest === 'forward' ? branches : branches.reverse();
    });
  }

  /** The Graham-style scan: each half-line climbs the chain of the one before it, which no later one visits again. */
  private scan(step: number): Forest {
    const { plane, rising } = this;
    const parent = new Int32Array(rising.length);
    const top = new Int32Array(rising.length);
    for (let done = 0; done < rising.length; done++) {
      const line = step > 0 ? done : rising.length - 1 - done;
      let hit = done > 0 ? line - step : NONE;
      while (hit !== NONE && !this.meets(hit, top[hit], line, step, true)) hit = parent[hit];
      parent[line] = hit;
      top[line] = hit === NONE ? AT_INFINITY : plane.crossing(rising[hit] >> 1, rising[line] >> 1);
    }
    return { parent, top };
  }

  /** Whether a half-line, followed up to `top`, meets another that starts on its right (`step` 1) or left (-1). */
  private meets(line: number, top: Point, other: number, step: number, beforeTop = false): boolean {
    const own = this.rising[line];
    const side = this.rising[other];
    if (top !== AT_INFINITY) return step * this.sideOf(side, top) < (beforeTop ? 0 : 1);
    return step * turnOf(this.plane, own, side) > 0;
  }

  /** 1 if the point is on the left of the directed line. */
  private sideOf(side: Side, p: Point): number {
    return (1 - 2 * (side & 1)) * this.plane.side(side >> 1, p);
  }
}

/** 1 if the second directed line points to the left of the first. */
export function turnOf(plane: Plane, from: Side, to: Side): number {
  return (1 - 2 * ((from ^ to) & 1)) * plane.turn(from >> 1, to >> 1);
}
