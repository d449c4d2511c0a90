// The OGC's rules for a valid geometry.
import { TooLargeError, type Arrangement } from '../engines/planner';
import { append } from '../engines/shared/arrays';
import { countCurves, curvesOf, type Curves } from '../model/curves';
import { isClosed, isRing } from '../model/rings';
import type { Part, Shape } from '../model/scene';
import type { CheckContext } from './context';
import { placeOf, type Kind, type Place } from './findings';

const NO_RING = -1;

type Report = (kind: Kind, place: Place, vertex: number, message: string, curves?: number[]) => void;

/** Says whether each shape is valid; null if it is too large to tell. */
export function checkValidity(context: CheckContext): (boolean | null)[] {
  let firstCurve = 0;
  return context.shapes.map((shape, index) => {
    if (index % 64 === 0) context.progress?.(0);
    let valid = true;
    const report: Report = (kind, place, vertex, message, curves = []) => {
      valid = false;
      const cause = curves.length === 2 ? context.causes.ofError(curves[0], curves[1]) : undefined;
      context.findings.add(kind, () => ({ ...place, shape: index, vertex, curves, message }), cause);
    };
    const placeOfVertex = (vertex: number): Place => ({ at: [shape.coords[2 * vertex], shape.coords[2 * vertex + 1]] });
    if (shape.broken && shape.parts.length > 0)
      report('invalid-coordinate', placeOfVertex(0), 0, `${shape.name} has a coordinate that is not a finite number.`);

    // Rings that must keep clear of each other: those of one polygon, or of one multipolygon.
    const units: { part: Part; firstCurve: number }[][] = [];
    for (const part of shape.parts) {
      const isWhole = checkPart(shape, part, (kind, vertex, message) =>
        report(kind, placeOfVertex(vertex), vertex, message),
      );
      const isJoined = part.kind === 'hole' || part.joined || shape.type === 'multipolygon';
      if (isRing(part) && (!isJoined || units.length === 0)) units.push([]);
      if (isRing(part) && isWhole) units[units.length - 1].push({ part, firstCurve });
      firstCurve += countCurves(shape, part);
    }
    try {
      for (const unit of units) if (unit[0]?.part.kind === 'shell') new Rings(context, shape, unit, report).check();
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      context.findings.notes.push(`The rings of ${shape.name} were not checked. ${error.message}`);
      return valid && null;
    }
    return valid;
  });
}

/** Says whether the part has enough points to be looked at further. */
function checkPart(shape: Shape, part: Part, report: (kind: Kind, vertex: number, message: string) => void): boolean {
  const { coords, name, standard } = shape;
  if (!isRing(part) && !(part.kind === 'path' && standard)) return true;
  const same = (a: number, b: number) => coords[2 * a] === coords[2 * b] && coords[2 * a + 1] === coords[2 * b + 1];
  const closed = isClosed(coords, part);
  let distinct = 1;
  for (let vertex = part.start + 1; vertex < part.end; vertex++) if (!same(vertex - 1, vertex)) distinct++;
  if (isRing(part) && standard && !closed)
    report(
      'unclosed-ring',
      part.end - 1,
      `A ring of ${name} does not end where it starts. Repeat vertex ${part.start} at its end.`,
    );
  if (shape.bends?.subarray(part.start, part.end).includes(1)) return true;
  if (isRing(part) ? distinct - +closed >= 3 : distinct >= 2) return true;
  const [what, least] = isRing(part) ? ['ring', 'three'] : ['line', 'two'];
  report('too-few-points', part.start, `A ${what} of ${name} has fewer than ${least} different points. Remove it.`);
  return false;
}

/** Reads the rules between rings off their own arrangement. */
class Rings {
  private readonly curves: Curves;
  private readonly arrangement: Arrangement;
  private readonly ringOf: number[] = [];
  /** The index of each curve in the scene. */
  private readonly inScene: number[] = [];
  private readonly shellOf: number[] = [];

  constructor(
    private readonly context: CheckContext,
    private readonly shape: Shape,
    private readonly rings: { part: Part; firstCurve: number }[],
    private readonly report: Report,
  ) {
    rings.forEach(({ part, firstCurve }, ring) => {
      this.shellOf.push(part.kind === 'shell' ? ring : this.shellOf[ring - 1]);
      for (let i = 0, count = countCurves(shape, part); i < count; i++) {
        this.ringOf.push(ring);
        this.inScene.push(firstCurve + i);
      }
    });
    this.curves = curvesOf([{ ...shape, parts: rings.map(({ part }) => part) }]);
    this.arrangement = context.planner.sibling(this.curves).arrangement();
    for (let piece = this.curves.count; piece < this.arrangement.curveCount; piece++) {
      for (const list of [this.ringOf, this.inScene]) list.push(list[this.arrangement.plane.sourceOf(piece)]);
    }
  }

  check(): void {
    if (this.areSimple()) this.checkNesting();
  }

  private fault(kind: Kind, vertex: number, curves: number[], message: (...edges: string[]) => string): void {
    const { plane, vertexPoint } = this.arrangement;
    const inScene = curves.map((curve) => this.inScene[curve]);
    const edges = inScene.map((curve) => this.context.edge(curve));
    this.report(
      kind,
      placeOf(plane, vertexPoint[vertex]),
      this.curves.from[plane.sourceOf(curves[0])],
      message(...edges),
      inScene,
    );
  }

  /** No ring may touch itself, and two may touch only at points, without crossing. */
  private areSimple(): boolean {
    const { arrangement, ringOf } = this;
    let simple = true;
    for (let vertex = 0; vertex < arrangement.vertexCount; vertex++) {
      const halves = arrangement.around(vertex);
      const shared = halves
        .map((half) => arrangement.sources(half >> 1))
        .find((sources, i) => sources.length > 1 && !(halves[i] & 1));
      const curves = halves.map((half) => arrangement.curveOf[half >> 1]);
      const clash = halves.length > 2 && !shared ? clashOf(curves, ringOf) : undefined;
      if (shared)
        this.fault(
          'self-intersection',
          vertex,
          shared.slice(0, 2),
          (a, b) => `${a} runs along ${b}. Rings may share only points: remove the spike, or merge the rings.`,
        );
      if (clash) {
        const fault =
          ringOf[clash[0]] === ringOf[clash[1]]
            ? 'so the ring is not simple. Reorder its vertices, or split it'
            : 'and their rings cross. Move one clear of the other';
        this.fault('self-intersection', vertex, clash, (a, b) => `${a} meets ${b}, ${fault}.`);
      }
      simple &&= !shared && !clash;
    }
    return simple;
  }

  /** Walks from the outside from face to face, noting the innermost ring around each. */
  private checkNesting(): void {
    const { arrangement, ringOf, shellOf, shape } = this;
    const { faceOf, next, curveOf, origin } = arrangement;
    const innermost = new Map([[0, NO_RING]]);
    const parentOf = new Map<number, number>();
    const filled = new Set<number>();
    for (const [face, around] of innermost) {
      const halves = arrangement.cycles(face).flatMap((first) => {
        const cycle = [first];
        for (let half = next[first]; half !== first; half = next[half]) cycle.push(half);
        return cycle;
      });
      if (shellOf[around] === around && filled.has(around)) {
        const pinch = halves.find((half) => arrangement.around(origin[half]).length > 2)!;
        this.fault(
          'disconnected-interior',
          origin[pinch],
          [curveOf[pinch >> 1]],
          (edge) => `Rings that touch at ${edge} cut the inside in two. Write the parts as separate polygons.`,
        );
      }
      filled.add(around);
      for (const half of halves) {
        const curve = curveOf[half >> 1];
        const ring = ringOf[curve];
        if (!innermost.has(faceOf[half ^ 1]))
          innermost.set(faceOf[half ^ 1], ring === around ? parentOf.get(ring)! : ring);
        if (ring === around || parentOf.has(ring)) continue;
        parentOf.set(ring, around);
        const inHole = around !== NO_RING && shellOf[around] !== around;
        const fault = (kind: Kind, words: string) =>
          this.fault(
            kind,
            origin[half],
            [curve],
            () => `The ring from vertex ${this.rings[ring].part.start} of ${shape.name} ${words}.`,
          );
        if (shellOf[ring] === ring) {
          if (around !== NO_RING && !inHole)
            fault('nested-shells', 'is a shell inside another polygon. Make it a hole, or remove it');
        } else if (inHole && shellOf[around] === shellOf[ring])
          fault('nested-holes', 'is a hole inside another hole. Make it a polygon of its own');
        else if (around !== shellOf[ring])
          fault('hole-outside-shell', 'is a hole outside its shell. Check the order of the rings');
      }
    }
  }
}

/** Of the curves around a vertex: two that show a ring passing twice, or two rings crossing. */
function clashOf(curves: number[], ringOf: number[]): [number, number] | undefined {
  const open: number[] = [];
  const seen = new Map<number, number[]>();
  for (const curve of curves) append(seen, ringOf[curve], curve);
  for (const passes of seen.values()) {
    if (passes.length > 2)
      return [Math.min(...passes), passes.find((curve) => curve > Math.min(...passes) + 1) ?? Math.max(...passes)];
  }
  for (const curve of curves) {
    const top = open.at(-1);
    if (top !== undefined && ringOf[top] === ringOf[curve]) open.pop();
    else if (open.some((other) => ringOf[other] === ringOf[curve])) return [top!, curve];
    else open.push(curve);
  }
  return undefined;
}
