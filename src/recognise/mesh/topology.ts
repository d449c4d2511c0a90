// What a mesh's indices join, and where they contradict each other.
import { turnOf } from '../../model/orientation';
import type { Defect } from '../../model/scene';

/** A defect of one face or half-edge, by its index. */
export type Fault = Omit<Defect, 'vertex'> & { element: number };

/** For each half-edge, indices. A missing one is negative. */
export interface HalfEdges {
  vertex: number[];
  twin: number[];
  next: number[];
  prev?: number[];
}

/** x and y of a vertex. */
export type Locate = (vertex: number) => readonly [number, number];

/** Triangles that turn the other way than most. In a draw, clockwise ones count as flipped. */
export function flippedTriangles(
  faces: { element: number; corners: number[] }[],
  locate: Locate,
  nameOf: (element: number) => string,
): Fault[] {
  const turns = faces.map(({ corners }) => {
    const [a, b, c] = corners.map(locate);
    return corners.length === 3 && [...a, ...b, ...c].every(Number.isFinite) ? turnOf(...a, ...b, ...c) : 0;
  });
  const [left, right] = [1, -1].map((sign) => turns.filter((turn) => turn === sign).length);
  const [odd, way, others] = left >= right ? [-1, 'clockwise', left] : [1, 'counter-clockwise', right];
  const rest = others === 1 ? 'another triangle runs' : `${others} other triangles run`;
  return faces.flatMap(({ element }, i) => {
    const message = `${nameOf(element)} runs ${way}, but ${rest} the other way.`;
    return turns[i] === odd ? [{ kind: 'flipped-triangle', element, message } as const] : [];
  });
}

/** Reads a table of half-edges. A half-edge's vertex may be its start or its end; the links tell which. */
export class HalfEdgeMesh {
  private readonly count: number;
  /** For each half-edge, one whose `next` it is. */
  private readonly before: number[];
  private readonly holdsEnds: boolean;

  constructor(
    private readonly table: HalfEdges,
    private readonly locate: Locate,
    private readonly name: string,
  ) {
    const { next } = table;
    this.count = next.length;
    this.before = next.map(() => -1);
    for (const [edge, after] of next.entries()) if (this.has(after)) this.before[after] = edge;
    const torn = (holdsEnds: boolean) => next.filter((_, edge) => this.isTorn(edge, holdsEnds)).length;
    this.holdsEnds = torn(true) < torn(false);
  }

  /** The half-edge that is drawn for this one. Two twins are one edge. */
  drawnFor(edge: number): number {
    return this.isPaired(edge) ? Math.min(edge, this.table.twin[edge]) : edge;
  }

  /** The start and the end of a half-edge, as vertices. One that no link tells is negative. */
  ends(edge: number): number[] {
    const { vertex, twin, next } = this.table;
    const neighbour = this.holdsEnds ? this.before[edge] : next[edge];
    const other = vertex[this.isPaired(edge) || !this.has(neighbour) ? twin[edge] : neighbour] ?? -1;
    return this.holdsEnds ? [other, vertex[edge]] : [vertex[edge], other];
  }

  brokenLinks(): Fault[] {
    const { twin, next, prev } = this.table;
    const at = (edge: number) => (this.has(edge) ? `${this.name}[${edge}]` : 'nothing');
    const complaint = (edge: number) => {
      if (twin[edge] === edge) return `${at(edge)} is its own twin.`;
      if (twin[edge] >= 0 && !this.isPaired(edge))
        return `The twin of ${at(edge)} is ${at(twin[edge])}, and the twin of that is ${at(twin[twin[edge]])}.`;
      if (!this.has(next[edge])) return `${at(edge)} has no next.`;
      if (prev && prev[next[edge]] !== edge)
        return `The next of ${at(edge)} is ${at(next[edge])}, and the prev of that is ${at(prev[next[edge]])}.`;
      if (this.isTorn(edge, this.holdsEnds))
        return `The next of ${at(edge)} is ${at(next[edge])}, which does not start where ${at(edge)} ends.`;
      return this.before[edge] < 0 ? `Following next from ${at(edge)} never leads back to it.` : undefined;
    };
    return next.flatMap((_, element) => {
      const message = complaint(element);
      return message ? [{ kind: 'broken-link', element, message } as const] : [];
    });
  }

  /** The cycles of three half-edges, less those that may be the outside of a mesh or a hole in a face. */
  triangles(): { element: number; corners: number[] }[] {
    const { vertex, twin, next } = this.table;
    const cycleOf = (edge: number) => [edge, next[edge], next[next[edge]]];
    const isTriangle = (edge: number) => this.has(edge) && next[next[next[edge]]] === edge && next[edge] !== edge;
    // The rim of a part of the mesh is the only cycle of three with all its neighbours' far corners within it.
    const isRim = (cycle: number[]) => {
      const corners = cycle.map((edge) => this.locate(vertex[edge]));
      const side = (point: readonly [number, number], i: number) =>
        turnOf(...corners[i], ...corners[(i + 1) % 3], ...point);
      const holds = (edge: number) => {
        const far = this.has(twin[edge]) ? this.locate(vertex[next[next[twin[edge]]]]) : [NaN];
        if (![far, ...corners].flat().every(Number.isFinite)) return false;
        return [0, 1, 2].every((i) => side(far as [number, number], i) * side(corners[2], 0) >= 0);
      };
      return cycle.every(holds);
    };
    return next.flatMap((_, element) => {
      const cycle = isTriangle(element) ? cycleOf(element) : [];
      const isFace = element === Math.min(...cycle) && !isRim(cycle);
      return isFace ? [{ element, corners: cycle.map((edge) => vertex[edge]) }] : [];
    });
  }

  private has(edge: number): boolean {
    return edge >= 0 && edge < this.count;
  }

  private isPaired(edge: number): boolean {
    const { twin } = this.table;
    return twin[edge] !== edge && twin[twin[edge]] === edge;
  }

  /** Whether a half-edge and its next do not meet, as far as their twins tell. */
  private isTorn(edge: number, holdsEnds: boolean): boolean {
    const { vertex, twin, next } = this.table;
    const [own, other] = holdsEnds ? [edge, next[edge]] : [next[edge], edge];
    if (!this.has(next[edge]) || !this.isPaired(other)) return false;
    const [p, q] = [this.locate(vertex[own]), this.locate(vertex[twin[other]])];
    return [...p, ...q].every(Number.isFinite) && (p[0] !== q[0] || p[1] !== q[1]);
  }
}
