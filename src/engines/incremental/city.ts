import type { Plane } from '../../kernel/plane';
import { grown } from '../shared/arrays';
import { union } from '../shared/union-find';
import { AT_INFINITY, type Point } from '../types';
import { type History, ROOT, SUBURB } from './history';
import { LOWER_LEFT, LOWER_RIGHT, NONE } from '../shared/trapezoids';

/** Says which faces are wanted: those with a trapezoid of positive weight. */
export interface Target {
  /** The weight of the whole plane. */
  readonly total: number;
  /** Weighs new trapezoids, which took the place of `parents`. Only called if a parent had weight. */
  weigh(parents: readonly number[], firstChild: number, weights: Int32Array): void;
}

/** All runs on a plane share one table, so that a run on a few curves need not allocate one for all of them. */
const componentsOf = new WeakMap<Plane, Int32Array>();

/** A breadth-first search over one side of a new edge. */
interface Search {
  found: number[];
  next: number;
  weight: number;
}

/**
 * Keeps track of which trapezoids still belong to a wanted face: union-find over boundary components tells when an
 * edge splits a face, and two searches in lock-step tell which part to give up (section 2.3.3 of the paper).
 */
export class City {
  /** Called for each trapezoid that is given up. */
  onCutOff?: (node: number) => void;
  /** Disjoint sets of the ends of curves, and infinity. A curve is in the set of its first point. */
  private readonly components: Int32Array;
  private readonly infinity: number;
  private weights: Int32Array = new Int32Array(1 << 8);
  private faces: Int32Array = new Int32Array(1 << 8);
  private marks: Int32Array = new Int32Array(1 << 8);
  private lastMark = 0;
  private readonly faceWeights: number[];

  constructor(
    private readonly history: History,
    private readonly target: Target,
    curves: Int32Array,
  ) {
    const { plane } = history;
    this.infinity = 2 * plane.curveCount;
    if (!componentsOf.has(plane)) componentsOf.set(plane, new Int32Array(this.infinity + 1));
    const components = componentsOf.get(plane)!;
    this.components = components;
    components[this.infinity] = this.infinity;
    for (let i = 0; i < curves.length; i++) {
      const first = 2 * curves[i];
      components[first] = first;
      components[first + 1] = first + 1;
    }
    this.weights[ROOT] = target.total;
    this.faceWeights = [target.total];
  }

  /** Notes that a curve, or the end of one, touches a vertex or infinity. False if they were connected already. */
  connect(own: Point, vertex: Point): boolean {
    return union(this.components, own, this.componentOf(vertex, own));
  }

  /** Notes that the nodes from `firstChild` on have taken the place of `parents`, which lay in one face. */
  replace(parents: readonly number[], firstChild: number): void {
    const { count } = this.history;
    while (count > this.weights.length) {
      this.weights = grown(this.weights);
      this.faces = grown(this.faces);
      this.marks = grown(this.marks);
    }
    const { weights, faces } = this;
    const face = faces[parents[0]];
    let change = 0;
    for (const parent of parents) change -= weights[parent];
    if (change < 0) this.target.weigh(parents, firstChild, weights);
    for (let child = firstChild; child < count; child++) {
      faces[child] = face;
      change += weights[child];
    }
    this.faceWeights[face] += change;
  }

  /**
   * Sorts out a face that a new edge has split, given a trapezoid on each side. The searches stop when one runs out
   * or has found all the weight, so the work is bounded by the smaller part or by the part that is given up.
   */
  split(above: number, below: number): void {
    const face = this.faces[above];
    const total = this.faceWeights[face];
    this.lastMark++;
    let search = this.startSearch(above);
    let other = this.startSearch(below);
    while (search.weight < total && this.step(search)) [search, other] = [other, search];
    if (search.weight === total) return this.giveUp(other);
    if (search.weight === 0) return this.giveUp(search);
    this.faceWeights[face] -= search.weight;
    const newFace = this.faceWeights.push(search.weight) - 1;
    for (const node of search.found) this.faces[node] = newFace;
  }

  private componentOf(vertex: Point, own: Point): number {
    if (vertex === AT_INFINITY) return this.infinity;
    if (vertex < this.infinity) return vertex;
    // A crossing is in the component of the older of its two curves.
    const { parents } = this.history.plane;
    return 2 * (parents[2 * vertex] === own >> 1 ? parents[2 * vertex + 1] : parents[2 * vertex]);
  }

  private startSearch(node: number): Search {
    this.marks[node] = this.lastMark;
    return { found: [node], next: 0, weight: this.weights[node] };
  }

  /** Visits one more trapezoid. Returns false if there was none left. */
  private step(search: Search): boolean {
    if (search.next === search.found.length) return false;
    const node = search.found[search.next++];
    for (let link = LOWER_RIGHT; link <= LOWER_LEFT; link++) {
      const neighbour = this.history.get(node, link);
      if (neighbour === NONE || this.marks[neighbour] === this.lastMark) continue;
      this.marks[neighbour] = this.lastMark;
      search.found.push(neighbour);
      search.weight += this.weights[neighbour];
    }
    return true;
  }

  private giveUp(search: Search): void {
    while (this.step(search));
    for (const node of search.found) {
      this.history.state[node] = SUBURB;
      this.onCutOff?.(node);
    }
  }
}
