import { memoised } from '../model/memo';
import { byName, hintOfName, plainName, setOf, wordsOf } from './names';
import {
  COLUMN_TAKERS,
  FACTORIES,
  FIGURE_WORDS,
  MEASURE_WORDS,
  NEUTRAL_WORDS,
  NOUNS,
  OFFSET_WORDS,
  RELATION_WORDS,
  USE_WORDS,
  type Meaning,
  type Noun,
  type Product,
} from './vocabulary';

/** What the name of a function says about its arguments. */
export interface Sense {
  /** How it reads a list of points. */
  meaning?: Meaning;
  strength?: 'sure' | 'firm' | 'weak';
  /** How it reads a list of x with a list of y, if that is what it takes. */
  columns?: Meaning;
  /** The figure that its points or numbers make. */
  figure?: 'segment' | 'box';
  /** Its name alone says that it is about geometry. */
  isGeometric: boolean;
  /** It asks how things lie to each other, and these may be sets or intervals. */
  relates: boolean;
  /** It asks something of points. */
  measures: boolean;
  /** Its name has the word for a point. */
  hasPoint: boolean;
  /** Its first argument is points that lie in the next. */
  pointsFirst: boolean;
  /** A pair of numbers is an offset. */
  moves: boolean;
  /** It only wraps its arguments, so the variable that takes its result names them. */
  wraps: boolean;
  /** It checks, prints or counts its arguments. */
  isNeutral: boolean;
  /** It asks whether two things cross. */
  crosses: boolean;
  /** The figure that a word in its name stands for. */
  noun?: Product;
  /** The figures that its name speaks of, in order. */
  nouns: readonly Noun[];
}

const uses = USE_WORDS.map(([meaning, strength, words]) => ({ meaning, strength, words: setOf(words) }));
const [factories, relations, measures, offsets] = [FACTORIES, RELATION_WORDS, MEASURE_WORDS, OFFSET_WORDS].map(setOf);
const wrapping = setOf(
  'make create new build from of parse load add collection feature shape geometry array list frame',
);
const nouns = byName(NOUNS);
const [columnTakers, figures, neutral] = [byName(COLUMN_TAKERS), byName(FIGURE_WORDS), setOf(NEUTRAL_WORDS)];

/** How lists of points are read where this is the subject: of an object, of an answer, of a test or of a file. */
export const meaningOfTopic = memoised((topic): Meaning | undefined => {
  const words = wordsOf(topic);
  return uses.find((row) => row.strength !== 'weak' && words.some((word) => row.words.has(word)))?.meaning;
});

export const nounIn = (words: readonly string[]) => words.map((word) => figures.get(word)).findLast(Boolean);

export const hasFigure = (nouns: readonly Noun[]) => nouns.some((noun) => noun !== 'point');

/** `lineSegment` is one figure, and `lineLine` two. What follows `from` is what the figure is made of. */
export function nounsIn(words: readonly string[]): Noun[] {
  const made = words.indexOf('from', 1);
  return (made < 0 ? words : words.slice(0, made)).flatMap((word, i) =>
    word === 'line' && words[i + 1]?.startsWith('seg')
      ? []
      : (nouns.get(word) ?? nouns.get(word.replace(/s$/, '')) ?? []),
  );
}

/** `Line.fromSlope(…)` makes a figure in a way that is not known, and `points.next().set(…)` gives a point its place. */
function nounOfOwner(callee: string, own: readonly string[], ownerWords: readonly string[]): Product | undefined {
  if (own[0] === 'from')
    return nounIn(ownerWords) || /polar|direction|angle/.test(own.join('')) ? 'unsupported' : undefined;
  const isSetter = /^set(?:to|xy)?$/.test(own.join(''));
  return isSetter && wordsOf(callee).some((word) => /^(?:points?|pts?|vertex|vertices)$/.test(word))
    ? 'point'
    : undefined;
}

/** The part of a callee that its sense depends on. A variable's name seldom counts. */
const keyOfSense = (callee: string): string =>
  /^(?!assert|console|expect|fmt|log)(?:[a-z_]\w*)?\.(?!set|from|new|of$|create$|make$|init$)(\w+)$/.exec(
    callee,
  )?.[1] ?? callee;

const senseOfKey = memoised(workOut);
export const senseOf = memoised((callee) => senseOfKey(keyOfSense(callee)));

function workOut(callee: string): Sense {
  const [owner, last] = ['', ...callee.slice(-200).replace(/<.*>/, '').split(/[.:]+/)].slice(-2);
  const own = wordsOf(last);
  const isStatic = /^[A-Z]/.test(owner) || factories.has(last);
  const isOther = hintOfName(own.at(-1) ?? '').meaning === 'other';
  const words = isOther ? [] : [...own, plainName(last)];
  const has = (set: ReadonlySet<string>) => words.some((word) => set.has(word));
  const ownerWords = isStatic && !isOther ? wordsOf(owner) : [];
  const use = uses.find((row) => has(row.words)) ?? uses.find((row) => ownerWords.some((word) => row.words.has(word)));
  const phrase = words.join(' ');
  const named = isOther ? [] : nounsIn(own);
  // `segmentCircle` relates its two figures, but `circleToPolygon` makes one of the other.
  const isPairing =
    named.length === 2 &&
    named[1] !== 'point' &&
    own.filter((word) => !/^(?:vs|test|check)$/.test(word)).length === 2 &&
    /^[a-z]/.test(last);
  const relates = has(relations) || isPairing;
  const isMeasure = has(measures) || (named.length === 2 && own[0] === 'point' && own[1] === 'to');
  const asks = relates || isMeasure;
  const hasPoint = /\b(?:points?|pt)\b/.test(phrase);
  const isSegment = asks ? /\b(?:lines?|segments?|seg)\b/.test(phrase) : /^(?:line|segment)$/.test(own.at(-1) ?? '');
  const figure = /\b(?:iou|b?box(?:es)?|rects?|rectangles?|clip)\b/.test(phrase)
    ? 'box'
    : isSegment
      ? 'segment'
      : undefined;
  return {
    meaning: use?.meaning,
    strength: use?.strength,
    columns: columnTakers.get(plainName(last)),
    figure,
    isGeometric:
      use?.strength === 'sure' || (asks && (hasPoint || isSegment || /\b(?:triangle|circle|rect)\b/.test(phrase))),
    relates,
    measures: isMeasure,
    hasPoint,
    pointsFirst: /\bpoints? (?:in|inside|within|on)\b/.test(phrase),
    moves: has(offsets) || (factories.has(last) && ownerWords.some((word) => offsets.has(word))),
    wraps: !use && !asks && has(wrapping),
    isNeutral:
      (has(neutral) && !/\b(?:path|polyline|segment|line|edge) length\b/.test(phrase)) ||
      /^(?:assert|console|expect|fmt|log)/i.test(owner),
    nouns: named,
    crosses: /\b(?:intersect|cross)/.test(phrase),
    noun:
      own[0] === 'get' || hintOfName(last).meaning === 'other'
        ? undefined
        : (nounIn(words) ?? nounOfOwner(callee, own, ownerWords)),
  };
}
