// The subdivision of long rings and paths that seldom meet. Only the curves that matter go through the sweep.
//
//      a ~~~~o--.   .--o~~~~ b        The sweep sees the solid curves: those that meet another, or that end a part.
//                `x'                  Each chain (~) between two of them meets nothing. It joins two loose ends, so
//      b ~~~~o--'  `--o~~~~ a         it is spliced in as one edge, with no test of any coordinate.
//
// The sweep also sees each part's least vertex, and all curves below it. So it knows the true edge below the least
// vertex of each connected component, and that tells in which face the component lies.
import { countCurves, runsForward, someCurves, type Curves } from '../../model/curves';
import { isRing } from '../../model/rings';
import type { Shape } from '../../model/scene';
import { NO_EDGE } from '../arrangement/mesh';
import { subdivisionOf, type Subdivision } from '../arrangement/subdivision';
import type { Arrangement, Planner } from '../planner';
import { append, grown, partitionPoint, range } from '../shared/arrays';
import { find, union } from '../shared/union-find';
import { ChainTree, NO_CURVE } from './chain-tree';
import { MEETING } from './contacts';

/** With fewer curves for each ring, path, segment or point, too little can be left out. */
const MIN_MEAN_LENGTH = 32;

/** The curves of one ring, path, segment or point: from `first` up to, but not including, `end`. */
interface Run {
  first: number;
  end: number;
}

/** Undefined where sweeping all curves is about as quick. The curves must be segments and points. */
export function sparseSubdivision(
  shapes: readonly Shape[],
  curves: Curves,
  plannerOf: (curves: Curves) => Planner,
): Subdivision | undefined {
  const runs = runsOf(shapes, curves.count / MIN_MEAN_LENGTH);
  if (!runs?.length) return undefined;
  const before = new Int32Array(curves.count);
  before.set(range(curves.count - 1), 1);
  for (const { first } of runs) before[first] = NO_CURVE;
  const tree = new ChainTree(curves.coords, before, MEETING);
  const leastEnds = runs.map((run) => leastEnd(curves.coords, run));
  runs.forEach(({ first, end }, i) => {
    tree.mark(first);
    tree.mark(end - 1);
    tree.markBelow(curves.coords[2 * leastEnds[i]], curves.coords[2 * leastEnds[i] + 1]);
  });
  tree.markContacts(curves.count / 2);
  if (!tree.stayedWithin(curves.count / 2)) return undefined;

  const marked = [];
  for (let curve = 0; curve >= 0; curve = tree.marked.indexOf(1, curve + 1)) marked.push(curve);
  const swept = Int32Array.from(marked);
  const arrangement = plannerOf(someCurves(curves, swept)).arrangement();
  return new Splice(curves, swept, arrangement).finish(leastEnds);
}

/** Undefined if there are more than `limit`. */
function runsOf(shapes: readonly Shape[], limit: number): Run[] | undefined {
  const runs: Run[] = [];
  let first = 0;
  for (const shape of shapes) {
    for (const part of shape.parts) {
      const end = first + countCurves(shape, part);
      const length = isRing(part) || part.kind === 'path' ? end - first : 1;
      for (; first < end; first += length) if (runs.push({ first, end: first + length }) > limit) return undefined;
    }
  }
  return runs;
}

/** End 2c is the first point of curve c as it is written, and end 2c + 1 is its second. */
function leastEnd(coords: Float64Array, { first, end }: Run): number {
  let least = 2 * first;
  for (let i = least + 1, leastX = coords[2 * least]; i < 2 * end; i += 2) {
    if (coords[2 * i] > leastX || (coords[2 * i] === leastX && coords[2 * i + 1] >= coords[2 * least + 1])) continue;
    least = i;
    leastX = coords[2 * i];
  }
  return least;
}

class Splice {
  private readonly base: Subdivision;
  /** The edges from `base.edgeCount` on are these chains. */
  private readonly chains: Run[] = [];
  private readonly origin: Int32Array;
  private readonly next: Int32Array;

  /** `swept` lists, in order, the input curves that the arrangement has. */
  constructor(
    private readonly curves: Curves,
    private readonly swept: Int32Array,
    private readonly arrangement: Arrangement,
  ) {
    this.base = subdivisionOf(arrangement);
    for (let i = 1; i < swept.length; i++) {
      if (swept[i] > swept[i - 1] + 1) this.chains.push({ first: swept[i - 1] + 1, end: swept[i] });
    }
    const halves = 2 * (this.base.edgeCount + this.chains.length);
    this.origin = grown(this.base.origin, halves);
    this.next = grown(this.base.next, halves);
    this.chains.forEach(({ first, end }, i) => {
      const along = 2 * (this.base.edgeCount + i) + (runsForward(curves, first) ? 0 : 1);
      this.attach(along, this.vertexOfEnd(2 * first - 1));
      this.attach(along ^ 1, this.vertexOfEnd(2 * end));
    });
  }

  finish(leastEnds: number[]): Subdivision {
    const { base, chains, swept, origin, next } = this;
    const edgeCount = base.edgeCount + chains.length;
    const listed = base.sourceStart[base.edgeCount];
    const sourceStart = grown(base.sourceStart, edgeCount + 1);
    const sources = new Int32Array(listed + chains.length);
    for (let i = 0; i < listed; i++) sources[i] = swept[base.sources[i]];
    chains.forEach(({ first }, i) => {
      sources[listed + i] = first;
      sourceStart[base.edgeCount + i + 1] = listed + i + 1;
    });
    return {
      ...base,
      ...{ edgeCount, origin, next, sourceStart, sources },
      ...this.findFaces(new Set(leastEnds.map((end) => this.vertexOfEnd(end)))),
      vertexAt: (curve, greater) => this.vertexAt(curve, greater),
      appendBends: (half, corners) => this.appendBends(half, corners),
    };
  }

  private vertexAt(curve: number, greater: boolean): number {
    const { swept } = this;
    return this.base.vertexAt(
      partitionPoint(swept.length, (i) => swept[i] < curve),
      greater,
    );
  }

  private vertexOfEnd(end: number): number {
    return this.vertexAt(end >> 1, runsForward(this.curves, end >> 1) === ((end & 1) === 1));
  }

  /** Makes a half-edge leave a vertex that had only one. */
  private attach(half: number, vertex: number): void {
    const other = this.base.vertexEdge[vertex];
    this.origin[half] = vertex;
    this.next[other ^ 1] = half;
    this.next[half ^ 1] = other;
  }

  /** A face is a set of cycles: the one around a component belongs with the one straight below that component. */
  private findFaces(leastVertices: Set<number>): Pick<Subdivision, 'faceCount' | 'faceOf' | 'isolated'> {
    const { next, arrangement } = this;
    const faceOf = new Int32Array(next.length);
    // Cycle 0 stands for infinity.
    let cycles = 1;
    for (let first = 0; first < next.length; first++) {
      if (faceOf[first]) continue;
      for (let half = first; !faceOf[half]; half = next[half]) faceOf[half] = cycles;
      cycles++;
    }
    const sets = range(cycles);
    const lone: [vertex: number, cycle: number][] = [];
    for (const vertex of leastVertices) {
      const halves = arrangement.around(vertex);
      if (halves.some((half) => half & 1)) continue;
      const floor = arrangement.edgeBelow(vertex);
      const below = floor === NO_EDGE ? 0 : faceOf[2 * floor];
      if (halves.length === 0) lone.push([vertex, below]);
      else union(sets, below, faceOf[halves.reduce((top, half) => Math.max(top, half))]);
    }
    let faceCount = 0;
    const faceOfCycle = new Int32Array(cycles);
    for (let cycle = 0; cycle < cycles; cycle++) {
      const root = find(sets, cycle);
      faceOfCycle[cycle] = root === cycle ? faceCount++ : faceOfCycle[root];
    }
    const isolated = new Map<number, number[]>();
    for (const [vertex, cycle] of lone) append(isolated, faceOfCycle[cycle], vertex);
    return { faceCount, faceOf: faceOf.map((cycle) => faceOfCycle[cycle]), isolated };
  }

  private appendBends(half: number, corners: number[]): void {
    if (half >> 1 < this.base.edgeCount) return;
    const { first, end } = this.chains[(half >> 1) - this.base.edgeCount];
    const { coords } = this.curves;
    const asWritten = runsForward(this.curves, first) === !(half & 1);
    for (let i = 1; i < end - first; i++) {
      const curve = asWritten ? first + i : end - i;
      corners.push(this.base.plane.point(coords[4 * curve], coords[4 * curve + 1]));
    }
  }
}
