import { X } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { steepness } from '../shared/overlaps';
import { sortWithKeys } from '../shared/sort';
import { TooLargeError } from '../shared/too-large';
import { union } from '../shared/union-find';
import { AT_INFINITY, type Progress } from '../types';
import { CrossingQueue } from './crossing-queue';
import type { Mesh } from './mesh';
import { SENTINEL, Status } from './status';

const VERTICES_PER_REPORT = 2 ** 12;

/**
 * Fills a mesh by the plane sweep of Bentley and Ottmann, "Algorithms for Reporting and Counting Geometric
 * Intersections". Takes any input, in O((n + e) log n) expected time for n curves and e edges.
 *
 * All curves through a vertex are handled in one step. Of curves that overlap, only the one that reaches furthest stays
 * on the sweep line; the ends of the others still make vertices.
 *
 * Invariant: the sweep visits vertices by x, then y. Every vertex behind it is in the mesh, with its edges linked
 * around it. `status` lists the curves that cross the sweep line from bottom to top, each in a slot with one open edge.
 * For each two neighbours there that meet again before either ends, `queue` holds their next meeting. So the next
 * vertex is the first crossing in `queue` or the first unvisited end in `ends`.
 *
 *   ------------------:------------   upper
 *   arriving[0] --.   :   .-- leaving[2]
 *                  `. : .'
 *                     v ----- leaving[1]      A step at vertex v closes the edges that arrive, from the top, and
 *                  .' : `.                    opens those that leave, from the bottom, in the same slots. Each gap
 *   arriving[1] --'   :   `-- leaving[0]      between two leaving edges starts a face. Only the new neighbours are
 *   ------------------:------------   lower   tested for crossings.
 *                 sweep line
 */
export class Sweep {
  private readonly status: Status;
  private readonly queue: CrossingQueue;
  /** Per slot: the even half of the edge that is open there. */
  private readonly halfIn: Int32Array;
  /** Per curve: its slot, or SENTINEL while it is not on the sweep line. */
  private readonly slotOf: Int32Array;
  /** The curves that leave the current vertex. */
  private readonly leaving: Int32Array;
  private leavingCount = 0;
  /** The half-edges that leave the current vertex toward the left, top to bottom. */
  private readonly arriving: Int32Array;
  private readonly ends: Int32Array;
  private nextEnd = 0;

  constructor(
    private readonly plane: Plane,
    private readonly curveCount: number,
    private readonly mesh: Mesh,
  ) {
    this.status = new Status(curveCount + 1);
    this.queue = new CrossingQueue(plane, curveCount + 1);
    this.halfIn = new Int32Array(curveCount + 1);
    this.slotOf = new Int32Array(curveCount);
    this.leaving = new Int32Array(curveCount);
    this.arriving = new Int32Array(curveCount);
    this.ends = sortedEnds(plane, curveCount);
  }

  run(maxVertices: number, progress?: Progress): void {
    const { mesh, status } = this;
    this.openAtFarLeft();
    const fromLeft = mesh.edgeCount;
    while (this.advance(VERTICES_PER_REPORT) && mesh.vertexCount <= maxVertices) {
      progress?.(this.nextEnd / (this.ends.length + 1));
    }
    if (mesh.vertexCount > maxVertices) throw new TooLargeError(maxVertices);
    const fromInfinity = [];
    for (let slot = status.above[SENTINEL]; slot !== SENTINEL; slot = status.above[slot])
      fromInfinity.push(this.halfIn[slot] + 1);
    for (let edge = fromLeft - 1; edge >= 0; edge--) fromInfinity.push(2 * edge);
    mesh.finish(fromInfinity);
  }

  /** Passes up to `steps` vertices. Returns false once none is left. */
  private advance(steps: number): boolean {
    const { plane, queue, ends } = this;
    for (let step = 0; step < steps; step++) {
      const endsRemain = this.nextEnd < ends.length;
      if (queue.size > 0 && (!endsRemain || plane.compare(queue.firstPoint, ends[this.nextEnd]) < 0)) {
        const slot = queue.firstSlot;
        this.leavingCount = 0;
        this.pass(this.mesh.addVertex(queue.firstPoint), slot, this.status.above[slot]);
      } else if (endsRemain) {
        this.passEnds();
      } else {
        return false;
      }
    }
    return true;
  }

  private openAtFarLeft(): void {
    const { plane, mesh, status, leaving } = this;
    for (let curve = 0; curve < this.curveCount; curve++) {
      if (plane.start(curve) === AT_INFINITY) leaving[this.leavingCount++] = curve;
    }
    const keys = Float64Array.from(leaving.subarray(0, this.leavingCount), (curve) => -steepness(plane, curve));
    this.orderLeaving((a, b) => plane.orderFarLeft(b, a), keys);
    for (let i = 0, slot = SENTINEL; i < this.leavingCount; i++) {
      slot = status.insertAbove(slot);
      this.open(slot, leaving[i], AT_INFINITY, i, mesh.addLabel());
      this.schedule(status.below[slot], AT_INFINITY);
    }
  }

  /** Passes the next end point, together with all other ends that lie there. */
  private passEnds(): void {
    const { plane, mesh, ends, status } = this;
    const point = ends[this.nextEnd];
    const vertex = mesh.addVertex(point);
    let through = SENTINEL;
    this.leavingCount = 0;
    do {
      const end = ends[this.nextEnd++];
      const curve = end >> 1;
      if (end & 1) {
        mesh.lastVertex[curve] = vertex;
        if (this.slotOf[curve] !== SENTINEL) through = this.slotOf[curve];
      } else {
        mesh.firstVertex[curve] = vertex;
        if (!plane.isPoint(curve)) this.leaving[this.leavingCount++] = curve;
      }
    } while (this.nextEnd < ends.length && plane.compare(ends[this.nextEnd], point) === 0);
    if (through !== SENTINEL) {
      this.pass(vertex, through, through);
    } else {
      const lower = status.slotBelow(plane, point);
      this.pass(vertex, status.above[lower], lower);
    }
  }

  /** Moves the sweep past a vertex. The slots from `lowest` to `highest`, maybe none, are known to go through it. */
  private pass(vertex: number, lowest: number, highest: number): void {
    const { plane, mesh, status, halfIn, leaving, arriving } = this;
    const { above, below, curve: curveIn } = status;
    const point = mesh.vertexPoint[vertex];
    let lower = below[lowest];
    let upper = above[highest];
    while (lower !== SENTINEL && plane.side(curveIn[lower], point) === 0) lower = below[lower];
    while (upper !== SENTINEL && plane.side(curveIn[upper], point) === 0) upper = above[upper];

    // Straight curves that go on leave in the reverse of the order in which they came.
    const starting = this.leavingCount;
    let arrivingCount = 0;
    for (let slot = below[upper]; slot !== lower; slot = below[slot]) {
      const half = halfIn[slot] + 1;
      arriving[arrivingCount++] = half;
      mesh.origin[half] = vertex;
      if (mesh.lastVertex[curveIn[slot]] !== vertex) leaving[this.leavingCount++] = curveIn[slot];
    }
    if (plane.isCurved && this.leavingCount > 1) this.orderLeaving((a, b) => plane.orderAfter(b, a, point));
    else if (starting > 0 && this.leavingCount > 1) this.orderLeaving(this.bySlope);
    const { leavingCount } = this;

    const labelBelow = lower === SENTINEL ? 0 : mesh.faceOf[halfIn[lower]];
    const labelAbove = arrivingCount > 0 ? mesh.faceOf[arriving[0] ^ 1] : labelBelow;
    const firstHalf = 2 * mesh.edgeCount;
    let slot = lower;
    for (let i = 0, label = labelBelow; i < leavingCount; i++) {
      slot = above[slot] === upper ? status.insertAbove(slot) : above[slot];
      const nextLabel = i + 1 < leavingCount ? mesh.addLabel() : labelAbove;
      this.open(slot, leaving[i], vertex, label, nextLabel);
      label = nextLabel;
    }
    if (slot !== lower) this.schedule(slot, point, upper);
    for (let inner = above[lower]; slot !== lower && inner !== slot; inner = above[inner]) {
      if (plane.isCurved) this.schedule(inner, point);
      else this.queue.clear(inner, point);
    }
    while (above[slot] !== upper) {
      this.queue.clear(above[slot], point);
      status.remove(above[slot]);
    }
    this.schedule(lower, point);

    if (leavingCount + arrivingCount === 0) return mesh.noteIsolated(vertex, labelBelow);
    if (leavingCount === 0) mesh.joinLabels(labelBelow, labelAbove);
    if (arrivingCount === 0) mesh.noteHoleCandidate(2 * mesh.edgeCount - 2);
    this.linkAround(vertex, firstHalf, arrivingCount);
  }

  /** Counter-clockwise around a vertex come the new edges from the bottom, then the old ones from the top. */
  private linkAround(vertex: number, firstHalf: number, arrivingCount: number): void {
    const { arriving, mesh } = this;
    const { next } = mesh;
    const endHalf = 2 * mesh.edgeCount;
    let previous = arrivingCount > 0 ? arriving[arrivingCount - 1] : endHalf - 2;
    mesh.vertexEdge[vertex] = previous;
    for (let half = firstHalf; half < endHalf; half += 2) {
      next[half ^ 1] = previous;
      previous = half;
    }
    for (let i = 0; i < arrivingCount; i++) {
      next[arriving[i] ^ 1] = previous;
      previous = arriving[i];
    }
  }

  private open(slot: number, curve: number, from: number, labelBelow: number, labelAbove: number): void {
    this.status.curve[slot] = curve;
    this.slotOf[curve] = slot;
    this.halfIn[slot] = this.mesh.addEdge(curve, from, labelBelow, labelAbove);
  }

  /** Queues the crossing of a slot's curve with the one above it, if there is one ahead and inside both. */
  private schedule(slot: number, current: number, upperSlot = this.status.above[slot]): void {
    if (slot === SENTINEL) return;
    const lower = this.status.curve[slot];
    const upper = this.status.curve[upperSlot];
    const next = upperSlot === SENTINEL ? AT_INFINITY : this.nextMeeting(lower, upper, current);
    if (next === AT_INFINITY) this.queue.clear(slot, current);
    else this.queue.set(slot, next, current);
  }

  private nextMeeting(lower: number, upper: number, current: number): number {
    const { plane } = this;
    if (!plane.isCurved) return this.cross(lower, upper) ? plane.crossing(lower, upper) : AT_INFINITY;
    return plane.meetingBefore(lower, upper, plane.end(this.endsAfter(upper, lower) ? lower : upper), current);
  }

  /** Two neighbours cross if they have changed places by the time the first of them ends. */
  private cross(lower: number, upper: number): boolean {
    const { plane } = this;
    if (this.endsAfter(upper, lower)) return plane.side(upper, 2 * lower + 1) > 0;
    return plane.end(upper) === AT_INFINITY ? plane.turn(lower, upper) < 0 : plane.side(lower, 2 * upper + 1) < 0;
  }

  private endsAfter(a: number, b: number): boolean {
    const endA = this.plane.end(a);
    const endB = this.plane.end(b);
    return endB !== AT_INFINITY && (endA === AT_INFINITY || this.plane.compare(endA, endB) > 0);
  }

  private readonly bySlope = (a: number, b: number): number => this.plane.turn(b, a);

  /** Sorts the leaving curves, and keeps one of each group that compares as equal. */
  private orderLeaving(compare: (a: number, b: number) => number, keys?: Float64Array): void {
    const { leaving, leavingCount } = this;
    if (keys) leaving.set(sortWithKeys(leaving.slice(0, leavingCount), keys, compare));
    else if (leavingCount > 2) leaving.subarray(0, leavingCount).sort(compare);
    else if (compare(leaving[0], leaving[1]) > 0) [leaving[0], leaving[1]] = [leaving[1], leaving[0]];
    let kept = Math.min(1, leavingCount);
    for (let i = 1; i < leavingCount; i++) {
      const curve = leaving[i];
      const previous = leaving[kept - 1];
      if (compare(previous, curve) !== 0) {
        leaving[kept++] = curve;
      } else {
        union(this.mesh.overlapping, previous, curve);
        this.slotOf[previous] = SENTINEL;
        this.slotOf[curve] = SENTINEL;
        if (this.endsAfter(curve, previous)) leaving[kept - 1] = curve;
      }
    }
    this.leavingCount = kept;
  }
}

function sortedEnds(plane: Plane, curveCount: number): Int32Array {
  const ends = new Int32Array(2 * curveCount);
  const keys = new Float64Array(2 * curveCount);
  let count = 0;
  for (let point = 0; point < 2 * curveCount; point++) {
    if ((point & 1 ? plane.end(point >> 1) : plane.start(point >> 1)) === AT_INFINITY) continue;
    keys[count] = plane.points[4 * point + X];
    ends[count++] = point;
  }
  return sortWithKeys(ends.subarray(0, count), keys, (p, q) => plane.compare(p, q));
}
