import type { CandidateList, Kept } from '../candidates';
import type { Doubt } from '../form';
import { hintOfName, lastName, wordsOf, type Hint } from '../names';
import { hasFigure, nounsIn, senseOf, type Sense } from '../sense';
import type { Structure } from '../structure';
import type { UnreadList } from '../unread';
import { resolve, toArray, typeOf, type Container, type Value } from '../../model/value';
import type { Noun } from '../vocabulary';
import type { Test } from './tests';

/** The parts of the recogniser that a guess needs. */
export interface Guesser {
  structure: Structure;
  shapes: CandidateList;
  unread: UnreadList;
  search: (value: Value, label: string, hint: Hint) => void;
  readAgain: (earlier: Kept, hint: Hint) => void;
}

const OTHER_WORD =
  /^(?:(?:re)?size|width|offset|weight|a?range|[xy]?lim(?:it)?s?$|approx|(?:all|is)close|colou?r|rgb|ind(?:ex|ices)|dim|(?:nd)?array|tuple|matri|mat$|transf|affine|rotat|rand|date|time|linspace|zeros|ones|veloc|rational|fraction|version|scatter|series)/;
const OTHER_ENDING = /(?:shape|list|normal|dir|direction|frame|is_?close|3d?)$/i;

/** What is so named neither is nor takes a position. */
export const isNoPosition = (name: string) =>
  OTHER_ENDING.test(name.slice(-20)) || wordsOf(name).some((word) => OTHER_WORD.test(word));

/** Tests often have helpers of one letter for their figures. */
const INITIALS = new Map<string, Noun>(
  Object.entries({ l: 'segment', s: 'segment', r: 'box', b: 'box', c: 'circle', t: 'triangle' } as const),
);

/** A loop stands here as a call whose name is a phrase. */
const teachable = (name: string) => (name.includes(' ') ? undefined : name);

export const isNumber = ({ kind }: Value) => kind === 'number';

/** One call, or one literal of an unknown type, in a test. */
export class Site {
  readonly name: string;
  readonly sense: Sense;
  readonly items: Value[];
  readonly receiver: Value | undefined;
  /** It relates its operands or measures between them. */
  readonly isBinary: boolean;

  constructor(
    readonly guesser: Guesser,
    readonly test: Test,
    readonly value: Container,
    /** The variable that takes it. */
    readonly label: string,
  ) {
    const callee = (typeOf(value) ?? '').replace(/<.*>/, '').replace(/[.:]+(?:new\w*|of|create|make)$/, '');
    this.name = lastName(callee);
    this.sense = senseOf(callee);
    this.items = toArray(value.items);
    this.receiver = value.kind === 'call' ? value.receiver : undefined;
    this.isBinary = this.sense.relates || this.sense.measures;
  }

  /** Whether its name says that it has nothing to do with positions. */
  get isOther(): boolean {
    const { name, sense } = this;
    if (!name || sense.moves) return true;
    // What is under test may be called `checkIntrusion`.
    const isNeutral =
      sense.isNeutral &&
      !/^check_?(?!eq|close|true|false|near|small|throw|n[eo])[a-z]/i.test(name.replace(/^[A-Z_]+$/, ''));
    const { meaning } = hintOfName(name);
    if (this.isBinary || hasFigure(nounsIn(wordsOf(name).slice(-1)))) return isNeutral && !this.isBinary;
    return isNeutral || meaning === 'other' || isNoPosition(name) || /plot/.test(name);
  }

  /** The figures that its own name, its variable and an argument such as `lineStart` speak of. */
  get ownNouns(): (readonly Noun[])[] {
    const initial = INITIALS.get(this.name.toLowerCase());
    const first = this.items.length > 1 ? this.guesser.structure.spelling(this.items[0]) : '';
    const ofEnds = /start|begin/i.test(first) ? nounsIn(wordsOf(first)) : [];
    return [this.sense.nouns, nounsIn(wordsOf(this.label)), initial ? [initial] : [], ofEnds].filter(hasFigure);
  }

  /** Those of its test, which count unless its name has its own. */
  get testNouns(): (readonly Noun[])[] {
    return hasFigure(this.sense.nouns) ? [] : this.test.subject.nouns;
  }

  /** Whether more than a shape elsewhere in its test says that it takes coordinates. */
  get isLikely(): boolean {
    if (this.test.subject.isGeometry || this.isBinary || this.ownNouns.length > 0) return true;
    return this.items.some((item) => this.guesser.shapes.holds(resolve(item)));
  }

  /** Returns whether the value made a shape. */
  show(value: Value, label: string, hint: Hint, doubt?: Doubt): boolean {
    const { shapes, unread } = this.guesser;
    const before = shapes.last;
    this.guesser.search(value, label, hint);
    if (shapes.last === before) return false;
    if (doubt)
      shapes.doubt(shapes.last!, this.test.warnsOf(this.name) ? { ...doubt, name: teachable(this.name) } : undefined);
    unread.drop(value);
    return true;
  }

  showPoint(value: Value, label: string, doubt: Doubt): void {
    if (!this.guesser.shapes.holds(resolve(value)))
      this.show(value, label, { meaning: 'point', evidence: true, use: this.name }, doubt);
  }

  warn(message: string, span: Value, name = this.name): void {
    this.guesser.unread.add({ message, span, name: teachable(name) });
  }
}
