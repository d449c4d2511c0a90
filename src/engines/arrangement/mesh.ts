import { capacityFor } from '../../kernel/capacity';
import { append, grown, range } from '../shared/arrays';
import { union } from '../shared/union-find';
import { AT_INFINITY } from '../types';

export const NO_EDGE = -1;

/**
 * The half-edge structure, in typed arrays. Half-edge h has the twin h ^ 1 and the edge h >> 1; even ones run toward
 * greater x (upward if vertical). Vertices and edges are numbered in the order in which the sweep meets them.
 *
 *                  faceOf[2e]
 *                ------ 2e ----->                    By vertex:     vertexPoint, vertexEdge
 *   origin[2e] o                  o origin[2e + 1]   By edge:       curveOf
 *                <--- 2e + 1 ----                    By half-edge:  origin, next, faceOf
 *                faceOf[2e + 1]                      By face:       faceEdge
 */
export class Mesh {
  vertexCount = 0;
  edgeCount = 0;
  faceCount = 1;
  vertexPoint: Int32Array;
  /** A half-edge that leaves the vertex, or NO_EDGE if it is isolated. */
  vertexEdge: Int32Array;
  /** The vertex that a half-edge leaves, or AT_INFINITY. */
  origin: Int32Array;
  /** At infinity this goes on to the next open boundary of the same face, counter-clockwise. */
  next: Int32Array;
  /** The face on a half-edge's left. */
  faceOf: Int32Array;
  /** One of the curves under an edge. */
  curveOf: Int32Array;
  /** A half-edge of the face's outer cycle, or NO_EDGE for a face that lies around everything. */
  faceEdge: Int32Array;
  /** By face: a half-edge of each hole. */
  readonly holes = new Map<number, number[]>();
  /** By face: its isolated vertices. */
  readonly isolated = new Map<number, number[]>();
  /** Per curve: the vertices at its ends; -1 and 2^31 - 1 stand for infinity. */
  readonly firstVertex: Int32Array;
  readonly lastVertex: Int32Array;
  /** Disjoint sets of curves that are chained by overlaps. */
  readonly overlapping: Int32Array;

  /** Until `finish`, a face may have several labels, joined here as disjoint sets. */
  private labels: Int32Array;
  private readonly holeCandidates: Int32Array;
  private candidateCount = 0;
  /** Pairs of an isolated vertex and the label of the face around it. */
  private readonly isolatedLabels: number[] = [];

  constructor(curveCount: number) {
    const capacity = capacityFor(4 * curveCount + 16);
    this.vertexPoint = new Int32Array(capacity);
    this.vertexEdge = new Int32Array(capacity);
    this.curveOf = new Int32Array(2 * capacity);
    this.origin = new Int32Array(4 * capacity);
    this.next = new Int32Array(4 * capacity);
    this.faceOf = new Int32Array(4 * capacity);
    this.labels = new Int32Array(capacity);
    this.faceEdge = new Int32Array(capacity);
    this.faceEdge[0] = NO_EDGE;
    this.firstVertex = new Int32Array(curveCount).fill(AT_INFINITY);
    this.lastVertex = new Int32Array(curveCount).fill(2 ** 31 - 1);
    this.overlapping = range(curveCount);
    this.holeCandidates = new Int32Array(curveCount);
  }

  addVertex(point: number): number {
    if (this.vertexCount === this.vertexPoint.length) {
      this.vertexPoint = grown(this.vertexPoint);
      this.vertexEdge = grown(this.vertexEdge);
    }
    this.vertexPoint[this.vertexCount] = point;
    return this.vertexCount++;
  }

  /** Starts an edge, and returns its even half. */
  addEdge(curve: number, from: number, labelBelow: number, labelAbove: number): number {
    if (this.edgeCount === this.curveOf.length) {
      this.curveOf = grown(this.curveOf);
      const halves = 2 * this.curveOf.length;
      this.origin = grown(this.origin, halves);
      this.next = grown(this.next, halves);
      this.faceOf = grown(this.faceOf, halves);
    }
    const half = 2 * this.edgeCount;
    this.curveOf[this.edgeCount++] = curve;
    this.origin[half] = from;
    this.faceOf[half] = labelAbove;
    this.faceOf[half + 1] = labelBelow;
    return half;
  }

  /** Makes a face label for the gap that opens above the edge that is added next. */
  addLabel(): number {
    if (this.faceCount === this.labels.length) {
      this.labels = grown(this.labels);
      this.faceEdge = grown(this.faceEdge);
    }
    this.labels[this.faceCount] = this.faceCount;
    this.faceEdge[this.faceCount] = 2 * this.edgeCount;
    return this.faceCount++;
  }

  joinLabels(a: number, b: number): void {
    union(this.labels, a, b);
  }

  /** Notes the top half-edge of a vertex that no edge reaches from the left. Every hole starts at such a vertex. */
  noteHoleCandidate(half: number): void {
    this.holeCandidates[this.candidateCount++] = half;
  }

  noteIsolated(vertex: number, label: number): void {
    this.vertexEdge[vertex] = NO_EDGE;
    this.isolatedLabels.push(vertex, label);
  }

  /** `fromInfinity` lists the half-edges that come in from infinity, counter-clockwise. */
  finish(fromInfinity: number[]): void {
    const faceOfLabel = this.numberFaces();
    this.vertexPoint = this.vertexPoint.subarray(0, this.vertexCount);
    this.vertexEdge = this.vertexEdge.subarray(0, this.vertexCount);
    this.curveOf = this.curveOf.subarray(0, this.edgeCount);
    this.origin = this.origin.subarray(0, 2 * this.edgeCount);
    this.next = this.next.subarray(0, 2 * this.edgeCount);
    this.faceOf = this.faceOf.subarray(0, 2 * this.edgeCount);
    relabel(this.faceOf, faceOfLabel);
    fromInfinity.forEach((half, i) => {
      this.origin[half] = AT_INFINITY;
      this.next[half ^ 1] = fromInfinity[(i + 1) % fromInfinity.length];
      this.faceEdge[this.faceOf[half]] = half;
    });
    for (let i = 0; i < this.isolatedLabels.length; i += 2) {
      append(this.isolated, faceOfLabel[this.isolatedLabels[i + 1]], this.isolatedLabels[i]);
    }
    this.findHoles();
  }

  /**
   * Turns each set of labels into one face. Its root is its first label, which was made at the face's least vertex, so
   * the root's half-edge lies on the outer cycle.
   */
  private numberFaces(): Int32Array {
    const { labels, faceEdge } = this;
    let faces = 0;
    for (let label = 0; label < this.faceCount; label++) {
      if (labels[label] < label) {
        labels[label] = labels[labels[label]];
      } else {
        faceEdge[faces] = faceEdge[label];
        labels[label] = faces++;
      }
    }
    this.faceCount = faces;
    this.faceEdge = faceEdge.subarray(0, faces);
    return labels;
  }

  /** A cycle is a hole if its face lies to the left of its least vertex. */
  private findHoles(): void {
    const { origin, next } = this;
    const seen = new Uint8Array(2 * this.edgeCount);
    for (let i = 0; i < this.candidateCount; i++) {
      const first = this.holeCandidates[i];
      // The candidate is not the least vertex of its cycle if the walk reaches a lesser vertex, or a half-edge that an
      // earlier walk has seen, since earlier walks start at lesser vertices.
      let half = first;
      while (!seen[half] && origin[half] >= origin[first]) {
        seen[half] = 1;
        half = next[half];
        if (half === first) append(this.holes, this.faceOf[first], first);
      }
    }
  }
}

function relabel(faceOf: Int32Array, faceOfLabel: Int32Array): void {
  for (let half = 0; half < faceOf.length; half++) faceOf[half] = faceOfLabel[faceOf[half]];
}
