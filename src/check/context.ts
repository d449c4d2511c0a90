import type { Planner } from '../engines/planner';
import { partitionPoint } from '../engines/shared/arrays';
import type { Progress } from '../engines/types';
import type { Plane } from '../kernel/plane';
import { ARC, EQUATION, POINT, type Curves } from '../model/curves';
import { isRing } from '../model/rings';
import type { Shape } from '../model/scene';
import { Causes } from './causes';
import type { Finding, Findings } from './findings';

/** The scene that is being checked. It also names the scene's edges and vertices for messages. */
export class CheckContext {
  readonly plane: Plane;
  readonly curves: Curves;
  readonly causes: Causes;
  private readonly uses = new Map<string, number>();
  private readonly ordinals: number[];

  constructor(
    readonly shapes: readonly Shape[],
    readonly planner: Planner,
    readonly findings: Findings,
    readonly progress?: Progress,
    /** How near a near miss is, as a distance. */
    readonly tolerance = 0,
  ) {
    this.plane = planner.plane;
    this.curves = planner.curves;
    this.causes = new Causes(this.plane, this.curves, tolerance);
    this.ordinals = shapes.map(({ name }) => this.uses.set(name, (this.uses.get(name) ?? 0) + 1).get(name)!);
  }

  /** Shapes of one name are numbered from 1. */
  nameOf(shape: number): string {
    const { name } = this.shapes[shape];
    return this.uses.get(name) === 1 ? name : `${name} ${this.ordinals[shape]}`;
  }

  /** Names an edge. All methods here take the kernel's handles, so a curve may be one piece of an arc. */
  edge(handle: number): string {
    const curve = this.plane.sourceOf(handle);
    const { shape, from, kinds } = this.curves;
    const [name, { parts }] = [this.nameOf(shape[curve]), this.shapes[shape[curve]]];
    const { kind } = parts[partitionPoint(parts.length, (i) => parts[i].end <= from[curve])];
    const first = partitionPoint(curve, (other) => shape[other] < shape[curve]);
    if (kinds[curve] === ARC) return `arc ${curve - first} of ${name}`;
    if (kind === 'path' || isRing({ kind })) return `edge ${from[curve]} of ${name}`;
    const noun = kind === 'points' ? 'point' : kinds[curve] === EQUATION ? 'line' : kind.slice(0, -1);
    return `${noun} ${curve - first} of ${name}`;
  }

  /** The shape's vertex behind one of a curve's two points. */
  vertexOf(point: number): number {
    const { plane, curves } = this;
    const curve = plane.sourceOf(point >> 1);
    const isFirst = plane.isArc(curve)
      ? plane.nearest(point).every((value, axis) => value === curves.coords[4 * curve + axis])
      : (point & 1) === +this.isReversed(curve);
    return isFirst ? curves.from[curve] : curves.to[curve];
  }

  vertex(point: number): string {
    return `vertex ${this.vertexOf(point)} of ${this.nameOf(this.curves.shape[this.plane.sourceOf(point >> 1)])}`;
  }

  /** Whether a point is a vertex of the input, rather than a crossing or a cut in an arc. */
  isInput(point: number): boolean {
    return point < 2 * this.planner.count && !this.plane.isCut(point);
  }

  /** The curve that a point is an end of, or the two that cross there. */
  curvesOf(point: number): number[] {
    return point < 2 * this.planner.count ? [point >> 1] : [...this.plane.parents.subarray(2 * point, 2 * point + 2)];
  }

  /** Names any vertex of the arrangement. */
  point(point: number): string {
    if (this.isInput(point)) return this.vertex(point);
    const edges = [...new Set(this.curvesOf(point).map((curve) => this.edge(curve)))];
    return `${edges.length > 1 ? 'the crossing' : 'a vertex'} of ${edges.join(' and ')}`;
  }

  /** Whether the kernel runs a curve the other way than it was written. */
  isReversed(curve: number): boolean {
    const { kinds, coords } = this.curves;
    const [a, b, c, d] = [coords[4 * curve], coords[4 * curve + 1], coords[4 * curve + 2], coords[4 * curve + 3]];
    if (kinds[curve] === EQUATION) return b < 0 || (b === 0 && a > 0);
    return kinds[curve] !== POINT && (a > c || (a === c && b > d));
  }

  /** Points a finding at the text of the first of its curves. */
  about(handles: number[], vertex?: number): Pick<Finding, 'shape' | 'vertex' | 'curves'> {
    const curves = handles.map((handle) => this.plane.sourceOf(handle));
    return { shape: this.curves.shape[curves[0]], vertex: vertex ?? this.curves.from[curves[0]], curves };
  }

  /** Points a finding at the text of a vertex, or for a crossing at that of its first curve. */
  aboutPoint(point: number, others: number[]): Pick<Finding, 'shape' | 'vertex' | 'curves'> {
    const handles = [...new Set([...this.curvesOf(point), ...others])];
    return this.about(handles, this.isInput(point) ? this.vertexOf(point) : undefined);
  }
}
