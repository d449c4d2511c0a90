import { ShapeBuilder, type Vertices } from '../model/builder';
import type { Draft, Warn } from '../model/draft';
import { withCurves } from './curved';
import { isShaped, startsWithLabel, type Doubt, type PointForm } from './form';
import { changedLater, cutShort, notFinite, roundedInteger, roundedValue } from './messages';
import type { Hint } from './names';
import type { PartKind, Reading, Span } from '../model/scene';
import { nestingOf, type Nesting, type NestingRules } from './nesting';
import { guessStride } from './strides';
import { isContainer, resolve, type Value } from '../model/value';
import type { Meaning } from './vocabulary';

const READING_OF: Partial<Record<PartKind, Reading>> = {
  points: 'points',
  path: 'path',
  shell: 'polygon',
  hole: 'polygon',
  segments: 'segments',
};

const KIND_OF_TYPED: Partial<Record<Meaning, PartKind>> = {
  point: 'points',
  points: 'points',
  path: 'path',
  paths: 'path',
  line: 'lines',
  ray: 'rays',
  equation: 'equations',
  circle: 'circles',
  bezier: 'path',
};
const SINGULAR: Partial<Record<PartKind, string>> = {
  segments: 'segment',
  rays: 'ray',
  lines: 'line',
  equations: 'line',
  circles: 'circle',
};

const JOINED = new Set<Meaning | undefined>(['polygon', 'polygons', 'path']);

/** What the values around one say of it. */
interface Context {
  hint: Hint;
  float: boolean;
  /** It lies within a value that stands elsewhere. */
  borrowed: boolean;
  swapped?: boolean;
}

/** Turns a value of known nesting into a shape's vertices and parts. */
export class Collector {
  /** Values that stand elsewhere and went into the shape. */
  readonly used: Value[] = [];
  /** Fields of point and segment records that may hold more geometry. */
  readonly leftovers: { key: string; value: Value }[] = [];
  private readonly builder = new ShapeBuilder();
  private readonly groups: number[] = [];
  private cut: Span | undefined;
  private opensPolygon = true;
  private float = false;
  /** A part that no reading gives: a line, a ray or a box. */
  private fixed = false;
  private unsure = false;
  private reason: string | undefined;
  /** The bulge of the edge that starts at a vertex, where it is not zero. */
  private readonly bulges = new Map<number, number>();
  /** The first vertex of each list of control points. */
  private readonly curves = new Set<number>();
  /** Statements that were warned of. */
  private readonly changes = new Set<number>();

  constructor(
    private readonly found: Nesting,
    private readonly hint: Hint,
    private readonly rules: NestingRules,
    private readonly warn: Warn,
  ) {}

  collect(value: Value, name: string, span: Span): Draft {
    const { depth, points } = this.found;
    this.builder.reserve(points);
    this.walk(value, depth, { hint: this.hint, float: false, borrowed: false });
    if (depth === 0) this.builder.endPart('points');
    if (this.cut) this.warn(cutShort('list'), this.cut);
    const { coords, spans, parts } = this.builder.build();
    // If every row was left out, there is no part. The empty shape is dropped later, and its warnings stay.
    const kind = parts[0]?.kind ?? 'points';
    const reading = READING_OF[kind];
    const single = depth === 0 ? 'point' : depth === 1 && this.found.paired ? SINGULAR[kind] : undefined;
    const type = single ?? reading ?? (kind === 'equations' ? 'lines' : kind);
    this.dropEmptyCircles({ coords, spans, parts });
    const draft: Draft = { name, type, span: { start: span.start, end: span.end }, coords, spans, parts };
    if (depth > 0 && !this.hint.typed && !this.fixed) draft.reading = reading;
    if (draft.reading) draft.reason = this.reason;
    if (this.unsure || this.cut) draft.unsure = true;
    if (draft.reading && depth > 2) draft.groups = this.groups;
    if (this.float) draft.float = true;
    return depth > 0 && this.bulges.size + this.curves.size > 0
      ? withCurves(draft, this.bulges, this.curves, this.warn)
      : draft;
  }

  private dropEmptyCircles({ coords, spans, parts }: Vertices): void {
    for (const { kind, start, end } of parts) {
      for (let at = 2 * start + 2; kind === 'circles' && at < 2 * end; at += 4) {
        if (!(coords[at] <= 0)) continue;
        this.warn('This circle has no positive radius. It is left out.', { start: spans[at], end: spans[at + 1] });
        coords[at] = NaN;
      }
    }
  }

  private walk(given: Value, depth: number, outer: Context): void {
    const { structure } = this.rules;
    structure.step();
    const form = structure.formOf(given, this.rules);
    const value = resolve(given);
    if (outer.borrowed && depth > 0) this.used.push(value);
    let context = this.enter(given, outer);
    let incomplete = isContainer(value) && !!value.incomplete;
    if (!isShaped(form)) return this.leaveOut(given, depth);
    for (const inner of form.through ?? []) {
      context = this.enter(inner, context);
      const target = resolve(inner);
      incomplete ||= isContainer(target) && !!target.incomplete;
    }
    if (form.doubt) this.doubt(form.doubt, given);
    if (form.swapped) context = { ...context, swapped: true };
    if (value.kind === 'record' && !context.borrowed) {
      for (const index of form.rest ?? []) {
        const item = value.items.at(index)!;
        if (isContainer(item)) this.leftovers.push({ key: value.keys[index], value: item });
      }
    }
    if (depth === 0 && form.is === 'point') return this.addPoint(form, given, context);
    // What is said around a constructor has the last word: `Polygon(LineString(…))`.
    const overruled =
      (context.hint.typed && form.meaning !== 'circle') ||
      (JOINED.has(context.hint.meaning) && JOINED.has(form.meaning));
    if (form.meaning && !overruled && depth < this.found.depth)
      context = { ...context, hint: { meaning: form.meaning, typed: true } };

    const first = this.builder.count;
    if (depth === 1 && form.is === 'numbers') {
      const { stride, doubt } = guessStride(form.items, form.counted ? 2 : undefined, context.hint.stride);
      if (doubt) this.doubt(doubt, given);
      for (let i = 0; i + 1 < form.items.length; i += stride) {
        const [x, y] = [form.items.at(i)!, form.items.at(i + 1)!];
        this.addVertex(x, y, { start: Math.min(x.start, y.start), end: Math.max(x.end, y.end) }, context);
      }
    } else if (depth > 0 && form.is === 'group') {
      const startsWithText = depth === 1 && form.items.at(0)?.kind === 'text';
      if (startsWithText && !this.isListOfPoints(given)) return this.leaveOut(given, depth);
      if (depth === 2) {
        this.opensPolygon = true;
        this.groups.push(first);
      }
      const firstItem = startsWithText && startsWithLabel(form.items) ? 1 : 0;
      for (let i = firstItem; i < form.items.length; i++) this.walk(form.items.at(i)!, depth - 1, context);
    } else return this.leaveOut(given, depth);
    if (depth !== 1 || this.builder.count === first) return;
    const kind = this.kindOfRun(first, context.hint, incomplete);
    this.builder.endPart(kind);
    if (form.hollow && kind === 'shell' && this.found.depth === 1) this.builder.parts.at(-1)!.hollow = true;
  }

  private doubt({ message, name }: Doubt, { start, end }: Span): void {
    this.unsure = true;
    this.warn(message, name ? { start, end, unread: { name } } : { start, end });
  }

  private addPoint({ x, y, named, bulge }: PointForm, span: Span, context: Context): void {
    if (bulge && bulge.kind !== 'number')
      this.doubt({ message: 'This bulge is not a constant. Its edge is shown straight.' }, bulge);
    if (bulge?.kind === 'number' && bulge.value !== 0) this.bulges.set(this.builder.count, bulge.value);
    if (context.swapped && !named) this.addVertex(y, x, span, context);
    else this.addVertex(x, y, span, context);
  }

  private isListOfPoints(value: Value): boolean {
    const found = nestingOf(value, this.rules);
    return found !== 'open' && found?.depth === 1;
  }

  /** Notes what a value was built from, and gives the context of what lies within it. */
  private enter(given: Value, context: Context): Context {
    const value = resolve(given);
    if (!isContainer(value)) return context;
    if (value !== given) this.used.push(value);
    if (value.incomplete) this.cut ??= value;
    if (value.changedAt && !this.changes.has(value.changedAt.start)) {
      this.changes.add(value.changedAt.start);
      this.doubt({ message: changedLater }, value.changedAt);
    }
    for (const included of (value.kind === 'list' && value.includes) || []) {
      this.rules.structure.step();
      this.used.push(included);
    }
    const [float, borrowed] = [context.float || !!value.float, context.borrowed || value !== given];
    return float === context.float && borrowed === context.borrowed ? context : { ...context, float, borrowed };
  }

  private leaveOut(given: Value, depth: number): void {
    const value = resolve(given);
    if (depth > 0 && value.kind === 'list' && value.items.length === 0) return;
    if (value.kind === 'unknown' && value.elided) this.cut ??= value;
    else if (!(isContainer(value) && value.incomplete)) {
      const message = `This is not a constant ${depth === 0 ? 'point' : 'list of points'}. It is left out.`;
      const isTeachable = value.kind === 'call' && this.rules.structure.startsWithNumbers(value.items);
      this.doubt({ message, name: isTeachable ? value.name : undefined }, given);
    }
    if (depth === 0) this.builder.add(NaN, NaN, given.start, given.end);
  }

  private addVertex(x: Value, y: Value, { start, end }: Span, { float }: Context): void {
    const first = this.coordinate(x, float);
    this.builder.add(first, Number.isFinite(first) ? this.coordinate(y, float) : NaN, start, end);
  }

  private coordinate(value: Value, float: boolean): number {
    if (value.kind !== 'number') {
      this.warn('This coordinate is not a constant. Its point and the edges at it are left out.', value);
      return NaN;
    }
    const held = float ? Math.fround(value.value) : value.value;
    if (!Number.isFinite(held)) this.warn(notFinite(held), value);
    else if (value.rounded) this.warn(Math.abs(held) < 2 ** 53 ? roundedValue(held) : roundedInteger(held), value);
    if (float || value.float) this.float = true;
    return held;
  }

  /** How to read the list of points that was just added. */
  private kindOfRun(first: number, { meaning, typed, use }: Hint, incomplete: boolean): PartKind {
    const { depth, paired } = this.found;
    const size = this.builder.count - first;
    const loose = meaning === 'points' || meaning === 'point';
    const ring = meaning === 'polygon' || meaning === 'polygons' || (meaning === 'box' && size > 2);
    const pair = size === 2;
    const said = use ? `it is passed to ${use}` : 'its name or type says so';
    if (meaning === 'box' && typed) return this.fix('shell');
    if (meaning === 'bezier' && size > 2 && !incomplete) {
      this.curves.add(first);
      return this.fix('path');
    }
    const fixed = meaning && (typed || (meaning === 'ray' && pair)) ? KIND_OF_TYPED[meaning] : undefined;
    if (fixed && READING_OF[fixed]) return this.because(said, fixed);
    if (fixed && pair) return this.fix(fixed);
    if (!(typed && ring)) {
      if ((paired || typed) && pair && (depth > 1 || !loose))
        return this.because('its points come in pairs', 'segments');
      if (meaning === 'segments' && depth === 1 && size % 2 === 0 && this.rules.flat)
        return this.because(said, 'segments');
    }
    if ((size >= 4 && this.builder.returnsTo(first) && !(loose && use)) || (ring && !incomplete)) {
      const kind = this.opensPolygon || (this.hint.meaning !== 'polygon' && ring && depth === 2) ? 'shell' : 'hole';
      this.opensPolygon = false;
      return this.because(ring ? said : 'it ends where it starts', kind);
    }
    if (loose || size === 1) return this.because(loose ? said : 'it has only one point', 'points');
    if (incomplete) return this.because('its end is missing', 'path');
    const isPath = meaning === 'path' || meaning === 'paths';
    return this.because(isPath ? said : 'it does not end where it starts, and nothing says that it is closed', 'path');
  }

  private because(reason: string, kind: PartKind): PartKind {
    this.reason ??= reason;
    return kind;
  }

  private fix(kind: PartKind): PartKind {
    this.fixed = true;
    return kind;
  }
}
