// What a call that makes no shape says about the values that are passed to it.
import { figuresIn, GUESSED, guessedFrom, type Atom } from './arguments';
import { asColumn, columnName, isProgression, zipColumns } from './columns';
import { keywordsOf, namesOf } from './construct';
import { ANY_ROWS, isShaped, pairOf, type Doubt } from './form';
import { combine, hintOfName, isOffsetName, lastName, type Hint } from './names';
import { hasFigure, senseOf, type Sense } from './sense';
import type { Structure } from './structure';
import { unreadNumbers, type UnreadValue } from './unread';
import { isContainer, resolve, toArray, type CallValue, type Signature, type Value } from '../model/value';

export interface Operand {
  value: Value;
  /** Empty unless the call has a name for it. */
  label: string;
  hint: Hint;
  /** What was guessed in reading it. */
  doubt?: Doubt;
}

const MAX_ARGUMENTS = 24;

/** `p0` alone may be a first guess, but beside `p1` it is a point. */
const takesPoints = (structure: Structure, { items }: CallValue) =>
  items.length >= 2 &&
  [0, 1].every((i) => items.at(i)!.kind === 'reference' && /^p\d$/.test(structure.spelling(items.at(i)!)));

const POINT: Hint = { meaning: 'point', evidence: true };

/** All arguments from `*edges` on are that parameter's. */
function namesBeforeRest(signature: Signature): string[] {
  const rest = signature.parameters.findIndex((parameter) => parameter.rest);
  return rest < 0 ? namesOf(signature) : namesOf(signature).slice(0, rest);
}

const isVectorName = (name: string) => /^(?:v|vec|d|dir)\d?$/.test(name);

const pairAt = (items: Value[], i: number): Value =>
  pairOf(items[i], items[i + 1], {
    start: Math.min(items[i].start, items[i + 1].start),
    end: Math.max(items[i].end, items[i + 1].end),
  });

/** Bare triples are colours as often as points, and a name may say that a pair is something else. */
export function isPosition(structure: Structure, given: Value, parameter = ''): boolean {
  const value = resolve(given);
  if (!isContainer(value) || (value.kind === 'list' && !value.type && value.items.length > 2)) return false;
  if (structure.depthOf(given) !== 0) return false;
  const name = given === value ? parameter : structure.spelling(given);
  return (
    !isOffsetName(name) ||
    (value.kind === 'call' &&
      value.items.length > 0 &&
      !/vec/i.test(value.name) &&
      !!structure.lexicon.hintOfType(value.name).evidence)
  );
}

/** One call, seen as a use of its arguments. */
export class Use {
  /** Numbers that look like coordinates, but whose order is not known. */
  unread: UnreadValue | undefined;
  /** Its name has made figures of its arguments. */
  isSpelled = false;
  private readonly name: string;
  private readonly items: Value[];
  private readonly parameters: readonly string[];
  /** The call is about geometry, so its pairs are points. */
  private readonly isGeometric: boolean;

  /** Undefined if nothing is known of the call. `isShown` says whether a value has made a shape. */
  static of(
    structure: Structure,
    call: CallValue,
    isShown: (value: Value) => boolean,
    isAmongShapes: boolean,
  ): Use | undefined {
    const sense = senseOf(call.name);
    const parameters = structure.lexicon.parametersOf(call.name) ?? (call.signature && namesBeforeRest(call.signature));
    const speaks = sense.meaning ?? sense.figure ?? sense.columns ?? (sense.relates || sense.measures || parameters);
    const owner = call.receiver && structure.formOf(call.receiver, ANY_ROWS);
    const isOfFigure = !!owner && isShaped(owner) && owner.named && owner.is !== 'point' && !sense.isNeutral;
    return (speaks || isOfFigure || sense.noun === 'point' || takesPoints(structure, call)) &&
      call.items.length <= MAX_ARGUMENTS
      ? new Use(structure, call, sense, parameters, isShown, isOfFigure, isAmongShapes)
      : undefined;
  }

  private constructor(
    private readonly structure: Structure,
    private readonly call: CallValue,
    private readonly sense: Sense,
    parameters: readonly string[] | undefined,
    isShown: (value: Value) => boolean,
    /** It is a method of a figure. */
    readonly isOfFigure: boolean,
    private readonly isAmongShapes: boolean,
  ) {
    this.name = lastName(call.name.replace(/<.*>/, '').replace(/[.:]+(?:from|new|of)$/, ''));
    this.items = toArray(call.items);
    this.parameters = parameters ?? [];
    const isShape = (value: Value | undefined) => {
      const form = value && isContainer(resolve(value)) ? structure.formOf(value, ANY_ROWS) : undefined;
      return !!form && ((isShaped(form) && form.named) || isShown(resolve(value!)));
    };
    const owner = hintOfName(call.name.slice(0, -lastName(call.name).length));
    const onShape = () => isShape(call.receiver) || (owner.evidence && /^(?:polygon|box)$/.test(owner.meaning!));
    const pairs = () => this.items.filter((item) => this.isPairLike(item)).length;
    this.isGeometric =
      sense.isGeometric ||
      isOfFigure ||
      (sense.crosses && pairs() === 4) ||
      (sense.noun === 'point' && pairs() > 0) ||
      takesPoints(structure, call) ||
      ((sense.relates || sense.measures) && (isAmongShapes || onShape() || this.items.some(isShape))) ||
      ((sense.measures || sense.figure === 'segment') && pairs() >= 2);
  }

  operands(): Operand[] {
    const { items, sense, call, structure } = this;
    const operands: Operand[] = [];
    const points: Operand[] = [];
    const atoms: Atom[] = [];
    let [lists, atomsEnd] = [0, 0];
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      const columns = this.columnsAt(i);
      const pair = columns ? undefined : this.namedPairAt(i);
      const isPoint = !columns && this.isGeometric && !sense.moves && isPosition(structure, item, this.parameters[i]);
      if (columns) operands.push(columns);
      else if (pair) points.push({ value: pair, label: '', hint: POINT });
      else if (isPoint)
        points.push({ value: item, label: this.parameters[i] ?? '', hint: { ...POINT, use: this.name } });
      else if (isContainer(resolve(item))) operands.push(this.operandAt(i, lists++ === 0));
      if (pair ?? (isPoint || (item.kind === 'number' && !columns))) {
        const name = this.parameters[i] ?? structure.spelling(item);
        atoms.push({ value: pair ?? item, letter: pair || isPoint ? 'p' : 'n', name, isApart: i > atomsEnd });
        atomsEnd = i + (pair ? 2 : 1);
      }
      if (columns ?? pair) i++;
    }
    const figures = this.figuresOf(atoms, points);
    const ownerHint = call.receiver?.kind === 'reference' && this.hintOfOwner();
    if (ownerHint) operands.push({ value: call.receiver!, label: '', hint: ownerHint });
    if (figures.length === 0 && sense.isGeometric && !sense.moves) this.unread = unreadNumbers(call, 4);
    const fours = items.filter((item) => asColumn(item)?.items.length === 4).length;
    // Four numbers that meet four others are boxes or segments, and only the function knows which.
    if (
      fours === 2 &&
      !sense.figure &&
      /^(?:intersects|overlaps|touches|collides)$/.test(this.name) &&
      this.parameters.length === 0
    )
      this.unread = unreadNumbers(call, 0);
    return [...operands, ...figures];
  }

  /** A method says how its owner is read: `ring.area()`, `sites.convex_hull()`. */
  private hintOfOwner(): Hint | undefined {
    const { items, sense, call, name: use } = this;
    const { meaning, strength, hasPoint } = sense;
    if (items.length > 0) return hasPoint && /^contains/i.test(use) ? { meaning: 'polygon', use } : undefined;
    if (meaning === 'polygon') return { meaning, use };
    const isBare = resolve(call.receiver!).kind === 'list';
    return strength === 'sure' && isBare ? { meaning, use, evidence: true } : undefined;
  }

  /** The figures that the name of the function makes of its points and numbers, or else the points. */
  private figuresOf(atoms: Atom[], points: Operand[]): Operand[] {
    const { sense, name, call, items } = this;
    const isBinary = sense.relates || sense.measures;
    const isSure = isBinary ? this.isGeometric || sense.figure === 'segment' : sense.figure === 'segment';
    // Only segments cross by their ends, and an owner's `cross` is a product.
    const isCrossing = !hasFigure(sense.nouns) && sense.crosses && points.length >= (call.receiver ? 2 : 4);
    const nouns = isCrossing ? (['segment', 'segment'] as const) : sense.nouns;
    const hasOther = isCrossing
      ? !!call.receiver && !/^cross(?!es)/i.test(name)
      : !!call.receiver || items.length > atoms.length + points.filter(({ hint }) => !hint.use).length;
    // In a test, a line's ends decide the answer.
    const mayBeEndless = isBinary && this.isAmongShapes && /line/i.test(name) && !/seg|polyline|linear/i.test(name);
    const hasVector = atoms.length > 1 && isVectorName(atoms[1].name) && !isVectorName(atoms[0].name);
    const found =
      isSure && !sense.moves && !(isCrossing && !hasOther && points.length < 4) && !(hasVector && nouns[0] !== 'ray')
        ? figuresIn(atoms, { nouns, isBinary, hasOther, name })
        : undefined;
    if (!found) return points.length > 0 ? points : this.locatedPoint();
    this.isSpelled = true;
    return found.figures.map(({ noun, value }) => {
      const doubt =
        found.isAmbiguous || GUESSED[noun] || (mayBeEndless && noun === 'segment')
          ? guessedFrom(name, found.figures)
          : undefined;
      return noun === 'point'
        ? (points.find((point) => point.value === value) ?? { value, label: '', hint: POINT })
        : { value, label: '', hint: {}, doubt };
    });
  }

  /** A pair of numbers, or an unknown type made from one. */
  private isPairLike(given: Value): boolean {
    const value = resolve(given);
    const isListed = value.kind === 'list' || (value.kind === 'call' && /^[A-Z]/.test(lastName(value.name)));
    return (
      isListed &&
      value.items.length === 2 &&
      value.items.at(0)!.kind === 'number' &&
      value.items.at(1)!.kind === 'number'
    );
  }

  /** The point that two loose numbers make by their parameters' names. */
  private namedPairAt(i: number): Value | undefined {
    const { items, parameters, sense } = this;
    if (items[i].kind !== 'number' || items[i + 1]?.kind !== 'number' || parameters.length <= i + 1) return undefined;
    const isNamed =
      /^(?!d).*x/i.test(parameters[i]) &&
      parameters[i + 1].toLowerCase() === parameters[i].toLowerCase().replace(/x(?=[^x]*$)/, 'y');
    return isNamed && !sense.moves && (this.isGeometric || sense.measures || sense.figure)
      ? pairAt(items, i)
      : undefined;
  }

  /** The last two numbers that a function locates, where no others are passed but a count of vertices. */
  private locatedPoint(): Operand[] {
    const { items, parameters, sense } = this;
    const at = items.findIndex((item, i) => item.kind === 'number' && items[i + 1]?.kind === 'number');
    const count = items.filter((item, i) => item.kind === 'number' && (i >= at || !asColumn(items[i + 1]))).length;
    const locates = sense.hasPoint
      ? sense.relates || sense.measures
      : /contain|inside|within|in_?poly|pnpoly/i.test(this.name);
    const isNamedOtherwise = parameters.length > at + 1 && /x/i.test(parameters.join());
    if (at < 0 || count !== 2 || !this.isGeometric || !locates || sense.moves || isNamedOtherwise) return [];
    return [{ value: pairAt(items, at), label: '', hint: POINT }];
  }

  /** A list of x with its list of y. Two flat lists may also be two shapes, so a name must say so. */
  private columnsAt(i: number): Operand | undefined {
    const { items, sense, structure } = this;
    const [xs, ys] = [asColumn(items[i]), asColumn(items[i + 1])];
    const meaning = sense.columns ?? (sense.strength === 'weak' ? undefined : sense.meaning);
    if (!xs || !ys || !meaning || xs.items.length !== ys.items.length || xs.items.length < 3) return undefined;
    const names = [items[i], items[i + 1]].map((item) => structure.spelling(item));
    const isNamed = columnName(names[0] || (this.parameters[i] ?? ''))?.axis === 0;
    if (sense.columns ? /^(?:plot|scatter)$/.test(this.name) && isProgression(xs) : !isNamed) return undefined;
    const span = { start: items[i].start, end: Math.max(items[i].end, items[i + 1].end) };
    const isQuery = /^(?:in|pointin)/i.test(this.name.replaceAll('_', '')) && i === 0 && !!asColumn(items[2]);
    const hint: Hint = { meaning: isQuery ? 'points' : meaning, evidence: true, use: this.name };
    return { value: zipColumns(xs, ys, span)!, label: names.every(Boolean) ? names.join(', ') : '', hint };
  }

  private operandAt(i: number, isFirst: boolean): Operand {
    const { items, sense, call, parameters, structure, name: use } = this;
    const { lexicon } = structure;
    const item = items[i];
    const value = resolve(item);
    const expected = this.isGeometric && !sense.moves;
    if (item === keywordsOf(call)) return { value: item, label: '', hint: { meaning: sense.meaning, use } };
    const label = parameters[i] ?? '';
    const type = call.signature?.parameters[i]?.type;
    if (item.kind === 'list' && !item.type && lexicon.hintOfType(type).evidence)
      return { value: { ...item, type }, label, hint: {} };
    const declared = combine(hintOfName(label), lexicon.hintOfType(type));
    if (declared.meaning === 'other') return { value: item, label, hint: declared };
    const flat = asColumn(item)?.items.length ?? 0;
    // Numbers are clipped to ranges too, so a box needs a shape beside it.
    const isAlone =
      /clip/i.test(use) && sense.noun !== 'rect' && !items.some((other) => other !== item && structure.depthOf(other));
    if (flat === 4 && sense.figure && !declared.meaning && !isAlone)
      return { value: item, label, hint: { meaning: sense.figure, evidence: true, use } };
    // Nothing lies inside a segment.
    if (flat === 4 && !declared.meaning && this.isGeometric && /inside|within/i.test(use))
      return { value: item, label, hint: { meaning: 'box', evidence: true, use } };
    const isPairOfPoints =
      value.kind === 'list' && value.items.length === 2 && structure.depthOf(value.items.at(0)) === 0;
    if (isPairOfPoints && (sense.crosses || sense.figure === 'segment') && !declared.meaning)
      return { value: item, label, hint: { meaning: 'segment', evidence: true, use } };
    const isClaimed = parameters.some(
      (other, k) =>
        k !== i && !!items[k] && isContainer(resolve(items[k])) && hintOfName(other).meaning === sense.meaning,
    );
    const meaning = i === 0 && sense.pointsFirst && items.length > 1 ? 'points' : isClaimed ? undefined : sense.meaning;
    const isList = value.kind === 'list' && (flat === 0 || flat >= 6);
    const evidence = isList && isFirst && sense.strength === 'sure' && !!meaning;
    const hint = combine(declared, { meaning, evidence });
    const weak = hint.meaning === meaning ? sense.strength === 'weak' : hint.meaning === 'points';
    const next = items.slice(i + 1, i + 3).find((other) => other.kind === 'number');
    const stride =
      flat > 0 && next?.kind === 'number' && (next.value === 3 || next.value === 4) ? next.value : undefined;
    return {
      value: item,
      label,
      hint: {
        meaning: hint.meaning,
        evidence: hint.evidence,
        use: (hint.meaning ?? expected) ? use : undefined,
        weak,
        stride,
        expected,
      },
    };
  }
}
