import type { Plane } from '../../kernel/plane';
import { append, range } from '../shared/arrays';
import { makeFace, splitAtInfinity } from '../shared/face';
import { find } from '../shared/union-find';
import { AT_INFINITY, type Boundary, type Face, type FaceAnswer, type Location, type Progress } from '../types';
import { type Cell, Locator } from './locator';
import { Mesh, NO_EDGE } from './mesh';
import { Sweep } from './sweep';

/** The whole arrangement of the plane's first `curveCount` curves, and the queries it answers. */
export class Arrangement extends Mesh {
  private locator?: Locator;
  private foundSeams?: Uint8Array;
  private groups?: Map<number, number[]>;
  private pointsByVertex?: Map<number, number[]>;

  constructor(
    readonly plane: Plane,
    readonly curveCount: number,
    maxVertices = Infinity,
    progress?: Progress,
  ) {
    super(curveCount);
    new Sweep(plane, curveCount, this).run(maxVertices, progress);
  }

  /** The counts that the user sees. A seam, where an arc was only cut into pieces, is no vertex and splits no edge. */
  get counts(): { vertices: number; edges: number; faces: number } {
    const { seams, origin } = this;
    let cuts = 0;
    let circles = 0;
    seams?.forEach((seam, vertex) => {
      cuts += seam;
      if (seam && this.around(vertex).every((half) => !(half & 1) && seams[origin[half + 1]])) circles++;
    });
    return { vertices: this.vertexCount - cuts, edges: this.edgeCount - cuts + circles, faces: this.faceCount };
  }

  /** Among arcs: 1 for each vertex at which an arc was only cut into x-monotone pieces. */
  get seams(): Uint8Array | undefined {
    const { plane } = this;
    if (!plane.isCurved || this.foundSeams) return this.foundSeams;
    const seams = new Uint8Array(this.vertexCount);
    const ends = range(2 * this.curveCount).filter(
      (end) => (end & 1 ? plane.end(end >> 1) : plane.start(end >> 1)) >= 0,
    );
    const vertexAt = (end: number) => (end & 1 ? this.lastVertex : this.firstVertex)[end >> 1];
    for (const end of ends) if (plane.isCut(end)) seams[vertexAt(end)] = +(this.around(vertexAt(end)).length === 2);
    for (const end of ends) if (!plane.isCut(end)) seams[vertexAt(end)] = 0;
    this.foundSeams = seams;
    return seams;
  }

  locate(x: number, y: number): Cell {
    const point = this.plane.point(x, y);
    this.locator ??= new Locator(this.plane, this);
    const cell = this.locator.locate(point);
    this.plane.release(point);
    return cell;
  }

  /** The edge straight below a vertex that no edge reaches from the left, or NO_EDGE. */
  edgeBelow(vertex: number): number {
    this.locator ??= new Locator(this.plane, this);
    return this.locator.floorOf(this.vertexPoint[vertex], vertex);
  }

  /** Locates points, given as x, y, x, y, ... */
  faces(queries: ArrayLike<number>, progress?: Progress): FaceAnswer {
    const indexOfFace = new Map<number, number>();
    const faces: Face[] = [];
    const locations: Location[] = [];
    for (let i = 0; i < queries.length; i += 2) {
      if (i % 256 === 0) progress?.(i / queries.length);
      const { on, index } = this.locate(queries[i], queries[i + 1]);
      if (on === 'face' && !indexOfFace.has(index)) indexOfFace.set(index, faces.push(this.face(index)) - 1);
      locations.push(on === 'face' ? { on, face: indexOfFace.get(index)! } : { on });
    }
    return { engine: 'arrangement', locations, faces };
  }

  /** A half-edge of each boundary cycle, the outer one first. All open boundaries of a face form one cycle. */
  cycles(face: number): number[] {
    const holes = this.holes.get(face) ?? [];
    return this.faceEdge[face] === NO_EDGE ? [...holes] : [this.faceEdge[face], ...holes];
  }

  isBounded(face: number): boolean {
    return this.faceEdge[face] !== NO_EDGE && this.origin[this.faceEdge[face]] !== AT_INFINITY;
  }

  face(face: number): Face {
    const boundaries = this.cycles(face).flatMap((first) => {
      const cycle = this.trace(first, first === this.faceEdge[face] ? 'outer' : 'hole');
      return this.origin[first] === AT_INFINITY ? splitAtInfinity(cycle) : cycle;
    });
    const points = (this.isolated.get(face) ?? []).map((vertex) => this.vertexPoint[vertex]);
    return makeFace(this.plane, boundaries, points);
  }

  /** The handles of all the curves under an edge, in order. */
  sources(edge: number): number[] {
    const curve = this.curveOf[edge];
    const group = this.overlapGroups().get(find(this.overlapping, curve));
    if (!group) return [curve];
    const from = this.origin[2 * edge];
    return group.filter((other) => this.firstVertex[other] <= from && from < this.lastVertex[other]);
  }

  /** The curves of each chain of overlaps, in order. */
  overlapGroups(): Map<number, number[]> {
    this.groups ??= this.groupOverlaps();
    return this.groups;
  }

  /** The half-edges that leave a vertex, clockwise. */
  around(vertex: number): number[] {
    const first = this.vertexEdge[vertex];
    if (first === NO_EDGE) return [];
    const halves = [first];
    for (let half = this.next[first ^ 1]; half !== first; half = this.next[half ^ 1]) halves.push(half);
    return halves;
  }

  /** The handles of all the curves and input points at a vertex, in order. */
  curvesAt(vertex: number): number[] {
    this.pointsByVertex ??= this.groupPoints();
    const points = this.pointsByVertex.get(vertex) ?? [];
    const curves = this.around(vertex).flatMap((half) => this.sources(half >> 1));
    return [...new Set([...points, ...curves])].sort((a, b) => a - b);
  }

  private trace(first: number, kind: Boundary['kind']): Boundary {
    const boundary: Boundary = { kind, sides: [], corners: [] };
    let half = first;
    do {
      boundary.sides.push(2 * this.curveOf[half >> 1] + (half & 1));
      boundary.corners.push(this.origin[half] === AT_INFINITY ? AT_INFINITY : this.vertexPoint[this.origin[half]]);
      half = this.next[half];
    } while (half !== first);
    return boundary;
  }

  private groupOverlaps(): Map<number, number[]> {
    const groups = new Map<number, number[]>();
    for (let curve = 0; curve < this.curveCount; curve++) {
      const root = find(this.overlapping, curve);
      if (root === curve) continue;
      if (!groups.has(root)) groups.set(root, [root]);
      append(groups, root, curve);
    }
    return groups;
  }

  private groupPoints(): Map<number, number[]> {
    const groups = new Map<number, number[]>();
    for (let curve = 0; curve < this.curveCount; curve++) {
      if (this.plane.isPoint(curve)) append(groups, this.firstVertex[curve], curve);
    }
    return groups;
  }
}
