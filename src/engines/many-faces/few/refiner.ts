// Step 6: the arrangement of each trapezoid's curves, clipped to it, and the search that joins the pieces to faces.
import type { Plane } from '../../../kernel/plane';
import { append, partitionPoint } from '../../shared/arrays';
import { compareEnds, compareStarts } from '../../shared/contact';
import { CEILING, FLOOR, LEFT, LOWER_LEFT, NONE, RIGHT, Trapezoids, UPPER_LEFT } from '../../shared/trapezoids';
import { AT_INFINITY, NO_CURVE, type Point } from '../../types';
import { clipped, type Piece } from './pieces';

export interface MarkedFace {
  cells: Trapezoids;
  /** Its trapezoids, by their left walls and then from the bottom. */
  members: number[];
  /** Its query points, each with the index of the member that holds the place just after and above it. */
  held: { query: number; member: number }[];
}

/** What a vertical line meets in one old trapezoid: gap i lies between curves i and i + 1. */
interface Column {
  /** From the floor to the ceiling, which may be NO_CURVE. */
  curves: number[];
  gaps: number[];
}

/**
 * Sweeps the trapezoids of one face from left to right. At a vertex, the gaps that touch it end and new ones start. All
 * others go on, also through an old wall, so the result is the vertical decomposition with no wall to spare.
 */
export class Refiner {
  private readonly plane: Plane;
  private readonly fresh: Trapezoids;
  /** By old trapezoid: its column at its right wall. */
  private readonly lastColumns = new Map<number, Column>();
  private readonly located: [query: number, gap: number][] = [];

  constructor(
    private readonly face: MarkedFace,
    private readonly points: readonly Point[],
  ) {
    this.plane = face.cells.plane;
    this.fresh = new Trapezoids(this.plane, 4 * face.members.length);
  }

  /** `conflicts` has, for each member, at least the curves that meet its closure. Gives the parts that hold points. */
  refine(conflicts: Int32Array[]): MarkedFace[] {
    const { face, fresh, plane, points } = this;
    if (conflicts.every(({ length }) => length === 0)) return [face];
    const queriesIn = new Map<number, number[]>();
    for (const { query, member } of face.held) append(queriesIn, member, query);
    for (const [member, cell] of face.members.entries()) {
      const queries = (queriesIn.get(member) ?? []).sort((a, b) => plane.compare(points[a], points[b]));
      this.sweep(cell, conflicts[member], queries);
    }

    const parts: MarkedFace[] = [];
    const places = new Map<number, [MarkedFace, number]>();
    for (const [query, gap] of this.located) {
      if (!places.has(gap)) {
        const part = { cells: fresh, members: fresh.faceOf(gap).sort((a, b) => this.compareCells(a, b)), held: [] };
        for (const [member, cell] of part.members.entries()) places.set(cell, [part, member]);
        parts.push(part);
      }
      const [part, member] = places.get(gap)!;
      part.held.push({ query, member });
    }
    return parts;
  }

  /** Gaps with one left wall were made from the bottom up, unless they lie in different old trapezoids, which come so too. */
  private compareCells(a: number, b: number): number {
    return compareStarts(this.plane, this.fresh.get(a, LEFT), this.fresh.get(b, LEFT)) || a - b;
  }

  private sweep(cell: number, curves: Int32Array, queries: number[]): void {
    const { plane, points } = this;
    const { cells } = this.face;
    const { pieces, vertices } = clipped(cells, cell, curves);
    const left = cells.get(cell, LEFT);
    const column = this.open(
      cell,
      this.leaving(
        pieces.filter(({ from }) => compareStarts(plane, from, left) === 0),
        left,
      ),
    );
    let next = 0;
    const locateBefore = (vertex: Point) => {
      for (; next < queries.length && compareEnds(plane, points[queries[next]], vertex) < 0; next++)
        this.located.push([queries[next], column.gaps[this.countBelow(column, points[queries[next]], 0)]]);
    };
    for (const vertex of vertices) {
      locateBefore(vertex);
      const goesOn = ({ curve, from, to }: Piece) =>
        plane.side(curve, vertex) === 0 &&
        compareStarts(plane, from, vertex) <= 0 &&
        compareEnds(plane, vertex, to) < 0;
      this.pass(column, vertex, this.leaving(pieces.filter(goesOn), vertex));
    }
    locateBefore(AT_INFINITY);
    for (const gap of column.gaps) this.fresh.set(gap, RIGHT, cells.get(cell, RIGHT));
    this.lastColumns.set(cell, column);
  }

  /** The curves of some pieces from the bottom up, just after a point. Of those that overlap, one stands for all. */
  private leaving(pieces: Piece[], at: Point): number[] {
    const { plane } = this;
    const compare = ({ curve: a }: Piece, { curve: b }: Piece) => {
      if (at === AT_INFINITY) return plane.orderFarLeft(b, a);
      const turn = plane.turn(b, a);
      if (turn === 0) return plane.offset(b, a);
      const crossing = plane.crossing(a, b);
      const hasCrossed = plane.compare(crossing, at) <= 0;
      plane.release(crossing);
      return hasCrossed ? turn : -turn;
    };
    return pieces
      .sort(compare)
      .filter((piece, i) => i === 0 || !plane.sharesSupport(pieces[i - 1].curve, piece.curve))
      .map(({ curve }) => curve);
  }

  /** The column at an old trapezoid's left wall, joined to the columns beyond the two halves of that wall. */
  private open(cell: number, inner: number[]): Column {
    const { plane, fresh } = this;
    const { cells } = this.face;
    const vertex = cells.get(cell, LEFT);
    const curves = [cells.get(cell, FLOOR), ...inner, cells.get(cell, CEILING)];
    const column = { curves, gaps: new Array<number>(inner.length + 1) };
    const [lower, upper] = [LOWER_LEFT, UPPER_LEFT].map((link) => this.lastColumns.get(cells.get(cell, link)));
    const below = lower ? partitionPoint(inner.length, (i) => plane.side(inner[i], vertex) > 0) : 0;
    const above = upper ? partitionPoint(inner.length, (i) => plane.side(inner[inner.length - 1 - i], vertex) < 0) : 0;
    for (let i = 0; i <= inner.length; i++) {
      const fromTop = inner.length - i;
      const same = i < below ? lower!.gaps[i] : fromTop < above ? upper!.gaps.at(-1 - fromTop) : undefined;
      column.gaps[i] = same ?? fresh.add(curves[i], curves[i + 1], vertex, AT_INFINITY);
    }
    if (lower) fresh.link(column.gaps[below], LOWER_LEFT, lower.gaps[below]);
    if (upper) fresh.link(column.gaps.at(-1 - above)!, UPPER_LEFT, upper.gaps.at(-1 - above)!);
    return column;
  }

  private pass(column: Column, vertex: Point, leaving: number[]): void {
    const { plane, fresh } = this;
    const { curves, gaps } = column;
    const [first, last] = [this.countBelow(column, vertex, 1), this.countBelow(column, vertex, 0)];
    const borders = [curves[first], ...leaving, curves[last + 1]];
    const started = borders.slice(1).map((ceiling, i) => fresh.add(borders[i], ceiling, vertex, AT_INFINITY));
    for (let i = first; i <= last; i++) fresh.set(gaps[i], RIGHT, vertex);
    const isClear = (curve: number) => curve === NO_CURVE || plane.side(curve, vertex) !== 0;
    fresh.link(started[0], LOWER_LEFT, isClear(borders[0]) ? gaps[first] : NONE);
    fresh.link(started.at(-1)!, UPPER_LEFT, isClear(borders.at(-1)!) ? gaps[last] : NONE);
    column.curves = [...curves.slice(0, first + 1), ...leaving, ...curves.slice(last + 1)];
    column.gaps = [...gaps.slice(0, first), ...started, ...gaps.slice(last + 1)];
  }

  /** How many of a column's inner curves have a point on at least that side. */
  private countBelow({ curves }: Column, point: Point, side: number): number {
    return partitionPoint(curves.length - 2, (i) => this.plane.side(curves[i + 1], point) >= side);
  }
}
