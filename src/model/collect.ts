import { ShapeBuilder } from './builder';
import type { Draft, Warn } from './draft';
import { cutShort, notFinite, roundedInteger } from './messages';
import type { Hint } from './names';
import type { PartKind, Reading, Span } from './scene';
import { formOf } from './structure';
import type { Survey, SurveyRules } from './survey';
import { isContainer, resolve, type Value } from './value';

const READING_OF: Partial<Record<PartKind, Reading>> = {
  points: 'points',
  path: 'path',
  shell: 'polygon',
  hole: 'polygon',
  segments: 'segments',
};

/** Turns one surveyed value into a shape's vertices and parts. */
export class Collector {
  /** Values that stand elsewhere and went into the shape. */
  readonly used: Value[] = [];
  /** Fields of point and segment records that may hold more geometry. */
  readonly leftovers: { key: string; value: Value }[] = [];
  private readonly builder = new ShapeBuilder();
  private readonly groups: number[] = [];
  private cut: Span | undefined;
  private opensPolygon = true;

  constructor(
    private readonly found: Survey,
    private readonly hint: Hint,
    private readonly rules: SurveyRules,
    private readonly warn: Warn,
  ) {}

  collect(value: Value, name: string, span: Span): Draft {
    const { depth, points } = this.found;
    this.builder.reserve(points);
    this.walk(value, depth);
    if (depth === 0) this.builder.endPart('points');
    if (this.cut) this.warn(cutShort('list'), this.cut);
    const { coords, spans, parts } = this.builder.build();
    const reading = READING_OF[parts[0].kind]!;
    const single =
      depth === 0 ? 'point' : depth === 1 && reading === 'segments' && this.found.paired ? 'segment' : undefined;

    const draft: Draft = {
      name,
      type: single ?? reading,
      span: { start: span.start, end: span.end },
      coords,
      spans,
      parts,
    };
    if (depth > 0 && !this.hint.typed) draft.reading = reading;
    if (draft.reading && depth > 2) draft.groups = this.groups;
    return draft;
  }

  private walk(given: Value, depth: number): void {
    this.rules.step();
    const value = resolve(given);
    const form = formOf(value, this.rules);
    if (value !== given) this.used.push(value);
    if (value.kind === 'list') {
      if (value.incomplete) this.cut ??= value;
      for (const included of value.includes ?? []) this.used.push(included);
    } else if (value.kind === 'call' && form.is === 'point' && value.items.at(0)?.kind === 'reference') {
      this.used.push(resolve(value.items.at(0)!));
    } else if (value.kind === 'record' && 'rest' in form && value === given) {
      for (const index of form.rest ?? []) {
        const item = value.items.at(index)!;
        if (isContainer(item)) this.leftovers.push({ key: value.keys[index], value: item });
      }
    }

    if (depth === 0 && form.is === 'point') return this.addVertex(form.x, form.y, given);
    const first = this.builder.count;
    if (depth === 1 && form.is === 'numbers') {
      for (let i = 0; i < form.items.length; i += 2) {
        const [x, y] = [form.items.at(i)!, form.items.at(i + 1)!];
        this.addVertex(x, y, { start: Math.min(x.start, y.start), end: Math.max(x.end, y.end) });
      }
    } else if (depth > 0 && form.is === 'group' && !(depth === 1 && form.items.at(0)?.kind === 'text')) {
      if (depth === 2) {
        this.opensPolygon = true;
        this.groups.push(first);
      }
      for (let i = 0; i < form.items.length; i++) this.walk(form.items.at(i)!, depth - 1);
    } else return this.leaveOut(given, depth);
    if (depth === 1) this.builder.endPart(this.kindOfRun(first, value.kind === 'list' && !!value.incomplete));
  }

  private leaveOut(given: Value, depth: number): void {
    const value = resolve(given);
    if (depth > 0 && value.kind === 'list' && value.items.length === 0) return;
    if (!(value.kind === 'list' && value.incomplete)) {
      this.warn(`This is not a constant ${depth === 0 ? 'point' : 'list of points'}. It is left out.`, given);
    }
    if (depth === 0) this.builder.add(NaN, NaN, given.start, given.end);
  }

  private addVertex(x: Value, y: Value, { start, end }: Span): void {
    const first = this.coordinate(x);
    this.builder.add(first, Number.isFinite(first) ? this.coordinate(y) : NaN, start, end);
  }

  private coordinate(value: Value): number {
    if (value.kind !== 'number') {
      this.warn('This coordinate is not a constant. Its point and the edges at it are left out.', value);
      return NaN;
    }
    if (!Number.isFinite(value.value)) this.warn(notFinite(value.value), value);
    else if (value.rounded) this.warn(roundedInteger(value.value), value);
    return value.value;
  }

  /** How to read the list of points that was just added. */
  private kindOfRun(first: number, incomplete: boolean): PartKind {
    const { meaning, typed } = this.hint;
    const { depth, paired } = this.found;
    const size = this.builder.count - first;
    const loose = meaning === 'points' || meaning === 'point';
    const ring = meaning === 'polygon' || meaning === 'polygons';
    if (typed && loose) return 'points';
    if (typed && (meaning === 'path' || meaning === 'paths')) return 'path';
    if (!(typed && ring)) {
      if (paired && size === 2 && (depth > 1 || !loose)) return 'segments';
      if (meaning === 'segments' && depth === 1 && size % 2 === 0 && this.rules.flat) return 'segments';
    }
    if ((size >= 4 && this.builder.returnsTo(first)) || (ring && !incomplete)) {
      const kind = this.opensPolygon || (meaning === 'polygons' && depth === 2) ? 'shell' : 'hole';
      this.opensPolygon = false;
      return kind;
    }
    return loose || size === 1 ? 'points' : 'path';
  }
}
