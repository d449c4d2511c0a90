import { indexRows, picked, verticesOf } from './arranged';
import { candidateOf, CandidateList, type Candidate, type Kept } from './candidates';
import { asColumn } from './columns';
import type { Draft, Warn } from '../model/draft';
import { hasEnoughEvidence, isTable, rowsFor } from './evidence';
import { ANY_ROWS, isShaped, type Doubt, type Rows } from './form';
import { GEOJSON_TYPES, POSITIONS } from './geojson';
import { hintOfName, typeOfBox, type Hint } from './names';
import { nestingOf, type NestingRules } from './nesting';
import type { Span } from '../model/scene';
import type { Structure } from './structure';
import { isContainer, listOf, resolve, typeOf } from '../model/value';
import type { Container, ListValue, RecordValue, Reference, Value } from '../model/value';

/** Makes shapes of values where the evidence suffices, and reads them again when their use says more. */
export class Shapes {
  readonly candidates = new CandidateList();
  /** The last list of points, which lists of indices may refer to. */
  private vertices: Kept | undefined;

  constructor(
    private readonly structure: Structure,
    private readonly warn: Warn,
    /** Gets the other fields of a record that made a shape. */
    private readonly onLeftover: (key: string, value: Value, label: string) => void,
  ) {}

  /** A value that stands elsewhere has been searched. Only new evidence can make a shape of it, or change its shape. */
  reuse(given: Reference, label: string, hint: Hint): void {
    const earlier = this.candidates.shapeOf(given.target);
    if (!earlier) {
      const name = this.structure.spelling(given);
      const own = hintOfName(name);
      if (!hint.evidence || (hint.use && own.meaning === 'other')) return;
      // A point that its own type makes one, and that is not shown, lies within a larger shape.
      const form = hint.use ? undefined : this.structure.formOf(given, ANY_ROWS);
      if (form?.is === 'point' && form.named) return;
      const before = this.candidates.last;
      this.add(given, (hint.use && name) || label || name, hint);
      if (hint.use && this.candidates.last !== before) markReuse(this.candidates.last!.draft, given.target);
      return;
    }
    const { draft, source } = earlier;
    if (hint.use && hint.expected) earlier.pinned = true;
    if (!source) return;
    earlier.taker ??= hint.taker;
    if (hint.use && hint.meaning === 'points') earlier.isLoose = true;
    if (hint.weak && hint.meaning === 'polygon' && source.hint.meaning === 'points' && !source.hint.use) {
      const isRing = hint.likely && draft.reading === 'points' && draft.coords.length >= 6;
      if (isRing) this.readAgain(earlier, { ...hint, evidence: true }, source.value);
      (earlier.replaced ? this.candidates.last! : earlier).ringTaker ??= hint.use;
      if (isRing) return;
    }
    const isNarrowed = !!given.target.float && !draft.float && (!!hint.use || label === source.label);
    const isRead = !!hint.use && !source.hint.use && !!draft.reading && overrules(hint, source.hint, draft);
    if (!isNarrowed && !isRead && !(hint.stride && hint.use)) return;
    const said = isRead ? { ...hint, evidence: true } : { ...source.hint, stride: hint.stride };
    this.readAgain(
      earlier,
      said,
      isNarrowed && source.value.kind !== 'reference' ? ({ ...source.value, float: true } as Value) : source.value,
    );
  }

  readAgain(earlier: Kept, hint: Hint, value = earlier.source!.value): void {
    const { label, origin } = earlier.source!;
    const before = this.candidates.last;
    this.add(value, label, hint, origin, true);
    if (this.candidates.last === before) return;
    earlier.replaced = true;
    this.candidates.last!.pinned = earlier.pinned;
  }

  /** Edges or triangles as indices into the last list of points. */
  addIndexed(list: ListValue, label: string, { meaning, evidence }: Hint): boolean {
    const { vertices } = this;
    const isNamed =
      (evidence && (meaning === 'segments' || meaning === 'polygons')) || /(?:faces|simplices|tris)$/i.test(label);
    // The triangles that a test expects are its answer, which is judged and not drawn.
    if (!isNamed || !vertices?.source || vertices.replaced || /expect|want|result/i.test(label)) return false;
    const points = verticesOf(this.structure, vertices.source.value);
    const rows = points && indexRows(list, points.length);
    const isEdges = meaning === 'segments';
    if (!rows?.every((row) => (row.length === 2) === isEdges) || !this.holdsIntegers(list)) return false;
    const joined = { ...listOf(picked(points!, rows), list), includes: [resolve(vertices.source.value)] };
    if (!this.add(joined, label, { meaning: isEdges ? 'segments' : 'polygons', evidence: true, typed: true }))
      return false;
    if (new Set(rows.flat()).size < points!.length && !vertices.pinned) {
      vertices.pinned = true;
      this.readAgain(vertices, { meaning: 'points', evidence: true, use: label }, vertices.source.value);
    }
    return true;
  }

  /** Rows that have a point's type are no indices. */
  private holdsIntegers({ items }: ListValue): boolean {
    const row = resolve(items.at(0)!);
    return isContainer(row) && this.structure.lexicon.type(typeOf(row))?.product !== 'point';
  }

  /** Whether GeoJSON has the type. */
  addGeoJson(record: RecordValue, content: Value, spelled: string, label: string): boolean {
    const type = spelled.toLowerCase();
    const known = GEOJSON_TYPES.get(type);
    if (!known) return false;
    const [meaning, depth] = known;
    const rules = this.rules(POSITIONS, true);
    const found = nestingOf(content, rules);
    if (found === 'open' || found?.points === 0) {
      if (content.kind === 'list' && content.items.length === 0) this.candidates.keepEmpty(label || type, type, record);
      return true;
    }
    if (found?.depth !== depth) {
      const outcome = found ? 'They are shown as they are' : 'They are left out';
      this.warn(`The coordinates of a ${spelled} should be numbers in lists ${depth + 1} deep. ${outcome}.`, content);
    }
    if (!found) return true;
    const candidate = candidateOf(content, record, label || type, found, { meaning, typed: true }, rules);
    Object.assign(candidate.draft, { type, standard: true });
    this.keep(candidate, label);
    return true;
  }

  addSegmentRows(value: Value, label: string): boolean {
    const rules = this.rules({ triples: false, fours: 'segment', flat: false }, false);
    const first = value.kind === 'list' ? value.items.at(0) : undefined;
    const found = first && this.structure.formOf(first, rules).is === 'numbers' && nestingOf(value, rules);
    if (!found || found === 'open' || found.points === 0) return false;
    this.keep(candidateOf(value, value, label, found, {}, rules), label);
    return true;
  }

  /** Makes a shape of a value whose type is a guess. */
  addGuess(value: Value, label: string, doubt: Doubt): boolean {
    const before = this.candidates.last;
    const type = isContainer(value) ? this.structure.lexicon.hintOfType(typeOf(value)) : {};
    this.add(value, label, { ...type, typed: true });
    if (this.candidates.last !== before) this.candidates.doubt(this.candidates.last!, doubt);
    return this.candidates.last !== before;
  }

  /** Makes a shape of `given` if the evidence suffices. */
  add(given: Value, label: string, outer: Hint, origin?: Span, isAgain = false): boolean {
    const value = resolve(given);
    if (!isContainer(value)) return false;
    if (
      outer.meaning === 'box' &&
      outer.evidence &&
      value.kind !== 'call' &&
      !this.structure.lexicon.type(value.type)
    ) {
      const box = { ...value, type: typeOfBox(`${label} ${outer.use ?? ''}`), start: given.start, end: given.end };
      const form = this.structure.formOf(box, ANY_ROWS);
      const fits =
        isShaped(form) &&
        form.meaning === 'box' &&
        (value.kind === 'record' || this.structure.depthOf(value.items.at(0)) !== 1);
      if (fits) return this.add(box, label, { ...outer, typed: true });
    }
    // The fields of a record may say what it is.
    const form = value.kind === 'list' ? undefined : this.structure.formOf(value, ANY_ROWS);
    const said = form && isShaped(form) && !this.structure.lexicon.type(typeOf(value)) ? form.meaning : undefined;
    // Each `Point` in a column of geometries stands by itself.
    const isColumn = /geom(?:etry|etries|s)$/i.test(label) && !outer.typed && value.items.at(0)?.kind === 'call';
    const isLoose = isColumn && this.structure.depthOf(value) === 1 && outer.meaning !== 'polygon';
    const own: Hint = isLoose ? { ...outer, meaning: 'points' } : outer;
    const hint = said ? { meaning: said, evidence: outer.evidence, typed: true } : own;
    const rules = this.rules(rowsFor(value, hint), !!hint.evidence);
    const found = nestingOf(given, rules);
    if (!found || found === 'open' || !hasEnoughEvidence(found, hint)) return false;
    if (value.kind !== 'call' && value.incidental && !hint.evidence && !found.named) return false;
    if (found.depth > 1 && !hint.typed && !isAgain && this.onlyGathers(value, hint)) return false;
    const candidate = candidateOf(given, given, label, found, hint, rules);
    const sure = found.named || found.depth === 0 || hint.whole || (hint.evidence && !hint.meaning);
    if (!sure && !hint.evidence && 2 * candidate.warnings.length > found.points) return true;
    if (!sure && isTable(candidate.draft, found, hint, !!asColumn(value))) return true;
    this.keep(candidate, isAgain ? undefined : label, { value: given, label, hint, origin });
    const mayBeIndexed = candidate.draft.reading && hint.meaning !== 'polygon' && hint.meaning !== 'segments';
    if (found.depth === 1 && mayBeIndexed && found.points > 2) this.vertices = this.candidates.last;
    return true;
  }

  /** Whether this is a list such as `[subject, clip]`, of shapes that are better shown one by one. */
  private onlyGathers(value: Container, { meaning, evidence }: Hint): boolean {
    if (value.kind === 'record' || this.structure.lexicon.type(typeOf(value))?.levels === 0) return false;
    for (let i = 0; i < value.items.length; i++) {
      const item = value.items.at(i)!;
      if (!evidence && item.kind === 'reference' && this.candidates.shapeOf(item.target)) return true;
      if (i > 0 || meaning === 'polygon' || (value.items.length === 1 && item.kind !== 'reference')) continue;
      const form = this.structure.formOf(item, ANY_ROWS);
      if (isShaped(form) && (form.meaning === 'polygon' || form.meaning === 'box')) return true;
    }
    return false;
  }

  /** With a label, the other fields of its records are searched under it. */
  private keep(candidate: Candidate, label: string | undefined, source?: Kept['source']): void {
    this.candidates.keep(candidate, source);
    const { draft, collector } = candidate;
    if (draft.type === 'segment' && collector.leftovers.some(({ value }) => this.structure.depthOf(value) === 0))
      this.candidates.doubt(this.candidates.last!, {
        message: 'This is shown as a segment, but it has a further point.',
      });
    if (label !== undefined) for (const { key, value } of collector.leftovers) this.onLeftover(key, value, label);
  }

  private rules({ triples, fours, flat }: Rows, lenient: boolean): NestingRules {
    return { triples, fours, flat, lenient, structure: this.structure };
  }
}

/** Whether a use says more than the list's own name did. */
function overrules({ meaning, weak }: Hint, own: Hint, { reading }: Draft): boolean {
  if (!meaning || meaning === 'point' || meaning === 'geometry' || meaning === 'other') return false;
  if (meaning === 'box' && own.meaning === 'geometry') return true;
  if (reading === 'segments' && meaning !== 'points') return false;
  if (!own.meaning || own.meaning === 'geometry') return true;
  if (meaning === 'points') return !weak && own.meaning === 'points' && reading === 'polygon';
  return !weak && (own.meaning === 'points' || own.meaning === 'path');
}

/** Shapes that are made of the same list in the same way are one. */
export function markReuse(draft: Draft, { start, end }: Span): void {
  draft.origin = `${start}:${end} ${draft.type} ${draft.coords.length} ${draft.coords.subarray(0, 8).join()}`;
}
