// A way between two points of one face, through its trapezoids. It is for drawing, so its corners are rounded.
import { CurvedPlane } from '../../kernel/curved/curved-plane';
import { hasWidth } from '../incremental/decomposition';
import { append } from '../shared/arrays';
import { CEILING, FLOOR, LEFT, LOWER_RIGHT, NONE, RIGHT, type Trapezoids, UPPER_RIGHT } from '../shared/trapezoids';
import { AT_INFINITY, NO_CURVE, type Point } from '../types';

export type Pair = [number, number];

/** A stretch of wall between two trapezoids that have width, and the vertices that limit it besides their curves. */
interface Door {
  sides: [left: number, right: number];
  low: Point;
  high: Point;
}

/** The way keeps this share of a door's height from its posts. */
const CLEARANCE = 0.25;
const STEPS_UNDER_ARC = 8;

/** `leaves` holds the trapezoids just after the two points. */
export function pathThrough(cells: Trapezoids, leaves: number[], from: Pair, to: Pair): Pair[] {
  const room = new Room(cells, from, to);
  const [first, last] = leaves.map((leaf) => room.beyond(leaf));
  const doors = new Map<number, Door[]>();
  for (const cell of cells.faceOf(first))
    for (const door of room.doorsAfter(cell)) for (const side of door.sides) append(doors, side, door);

  // The search starts at the goal, so that each trapezoid learns its next door.
  const onward = new Map<number, Door | undefined>([[last, undefined]]);
  for (const cell of onward.keys())
    for (const door of doors.get(cell) ?? [])
      for (const side of door.sides) if (!onward.has(side)) onward.set(side, door);

  const path = [from];
  for (let cell = first; ;) {
    const door = onward.get(cell);
    const next = door ? room.middleOf(door) : to;
    for (const point of room.across(cell, path.at(-1)!, next)) path.push(point);
    if (!door) return path;
    cell = door.sides[+(door.sides[0] === cell)];
  }
}

class Room {
  /** How far the way keeps from a wall where the other side is open. */
  private readonly margin: number;
  private readonly downward = new Map<number, number>();

  constructor(
    private readonly cells: Trapezoids,
    private readonly from: Pair,
    private readonly to: Pair,
  ) {
    this.margin = Math.hypot(to[0] - from[0], to[1] - from[1]) / 8 || 1;
  }

  /** The first trapezoid with width from here on, going under each vertex, or NONE. */
  beyond(start: number): number {
    const { cells, downward } = this;
    const passed = [];
    let cell = start;
    for (; cell !== NONE && !downward.has(cell) && !hasWidth(cells, cell); cell = cells.get(cell, LOWER_RIGHT))
      passed.push(cell);
    const end = downward.get(cell) ?? cell;
    for (const thin of passed) downward.set(thin, end);
    return end;
  }

  /** Vertices at one x come from the bottom up. So a door passes over some of them, and then under the rest. */
  doorsAfter(start: number): Door[] {
    const { cells } = this;
    const doors: Door[] = [];
    if (!hasWidth(cells, start)) return doors;
    for (let cell = start, low = AT_INFINITY; cell !== NONE; cell = cells.get(cell, UPPER_RIGHT)) {
      if (cell !== start && hasWidth(cells, cell)) return [...doors, { sides: [start, cell], low, high: AT_INFINITY }];
      const high = cells.get(cell, RIGHT);
      const under = this.beyond(cells.get(cell, LOWER_RIGHT));
      if (under !== NONE) doors.push({ sides: [start, under], low, high });
      low = high;
    }
    return doors;
  }

  middleOf({ sides, low, high }: Door): Pair {
    const { plane } = this.cells;
    const [x] = plane.nearest(this.cells.get(sides[0], RIGHT));
    const limits = (field: number, vertex: Point, open: number) => [
      ...sides.map((cell) => this.heightOf(cell, field, x)),
      vertex === AT_INFINITY ? open : plane.nearest(vertex)[1],
    ];
    return [
      x,
      this.between(Math.max(...limits(FLOOR, low, -Infinity)), Math.min(...limits(CEILING, high, Infinity)), x),
    ];
  }

  /** The points after `entry`, up to `exit`. A straight trapezoid is convex, but a way along its wall may touch a vertex. */
  across(cell: number, entry: Pair, exit: Pair): Pair[] {
    const { cells } = this;
    const inside = (x: number): Pair => [
      x,
      this.between(this.heightOf(cell, FLOOR, x), this.heightOf(cell, CEILING, x), x),
    ];
    const [left, right] = [LEFT, RIGHT].map((field) => this.xOf(cell, field));
    if (entry[0] === exit[0] && entry[1] !== exit[1] && (entry[0] === left || entry[0] === right)) {
      const step = Math.min(this.margin, (right - left) / 2);
      const x = entry[0] === left ? left + step : right - step;
      const [low, high] = [this.heightOf(cell, FLOOR, x), this.heightOf(cell, CEILING, x)];
      const y = entry[1] / 2 + exit[1] / 2;
      return [low < y && y < high ? [x, y] : inside(x), exit];
    }
    const isRound = [FLOOR, CEILING].some(
      (field) => cells.get(cell, field) >= 0 && cells.plane.isArc(cells.get(cell, field)),
    );
    const steps = isRound
      ? Array.from({ length: STEPS_UNDER_ARC + 1 }, (_, i) => (i + 0.01) / (STEPS_UNDER_ARC + 0.02))
      : [];
    return [...steps.map((share) => inside(entry[0] + share * (exit[0] - entry[0]))), exit];
  }

  /** As near to the straight way as the clearance allows. */
  private between(low: number, high: number, x: number): number {
    const { from, to } = this;
    const share = Math.max(0, Math.min(1, (x - from[0]) / (to[0] - from[0]) || 0));
    const clearance = Math.min(this.margin, CLEARANCE * (high - low));
    return Math.max(low + clearance, Math.min(high - clearance, from[1] + share * (to[1] - from[1])));
  }

  private heightOf(cell: number, field: number, x: number): number {
    const { plane } = this.cells;
    const curve = this.cells.get(cell, field);
    if (curve !== NO_CURVE && plane instanceof CurvedPlane && plane.isArc(curve)) {
      const [cx, cy, radius] = plane.circleOf(curve).rough;
      return cy + plane.halfOf(curve) * Math.sqrt(Math.max(0, (radius - x + cx) * (radius + x - cx)));
    }
    if (curve === NO_CURVE || plane.isVertical(curve)) return field === FLOOR ? -Infinity : Infinity;
    const [[ax, ay], [dx, dy]] = [plane.anchor(curve), plane.direction(curve)];
    return ay + (x - ax) * (dy / dx);
  }

  /** A vertical line has no vertex, and stands in for the wall that a trapezoid lacks. */
  private xOf(cell: number, field: number): number {
    const { cells } = this;
    const { plane } = cells;
    const [vertex, curve] = [cells.get(cell, field), cells.get(cell, field === LEFT ? CEILING : FLOOR)];
    if (vertex !== AT_INFINITY) return plane.nearest(vertex)[0];
    if (curve !== NO_CURVE && !plane.isArc(curve) && plane.isVertical(curve)) return plane.anchor(curve)[0];
    return field === LEFT ? -Infinity : Infinity;
  }
}
