import { memoised } from '../model/memo';
import { PREPOSITIONS, QUALIFIERS, WORDS, type Meaning, type NameTable } from './vocabulary';

/** What the surroundings of a value say about it. */
export interface Hint {
  meaning?: Meaning;
  /** They say that it is geometry. Otherwise `meaning` only helps to read what is clearly geometric by itself. */
  evidence?: boolean;
  /** A constructor or a format fixes the meaning, so there is no reading to choose. */
  typed?: boolean;
  /** It is all that a data file holds, so it is no table within a program. */
  whole?: boolean;
  /** The function that it is passed to, if that gave the meaning. */
  use?: string;
  /** The function that it is passed to, if that says nothing about it. */
  taker?: string;
  /** The list's own name goes before this meaning. */
  weak?: boolean;
  /** A weak meaning goes before the list's name after all, with a warning. */
  likely?: boolean;
  /** How many numbers of a flat list a later argument may count to each vertex. */
  stride?: number;
  /** Coordinates belong here, so numbers that cannot be read get a warning. */
  expected?: boolean;
}

export const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

export const byName = <Key extends string>(table: NameTable<Key>): ReadonlyMap<string, Key> =>
  new Map(
    (Object.entries(table) as [Key, string][]).flatMap(([key, names]) => names.split(' ').map((name) => [name, key])),
  );

const words = byName(WORDS);
const precedence = Object.keys(WORDS) as Meaning[];
const [qualifiers, prepositions] = [QUALIFIERS, PREPOSITIONS].map(setOf);
const MAX_NAME_LENGTH = 120;

/** `hullPoints` and `HULL_POINTS` are both "hull" and "points". */
export const wordsOf = memoised((name): readonly string[] =>
  (name.slice(-MAX_NAME_LENGTH).match(/[Vv]ec(?:tor)?2|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) =>
    word.toLowerCase(),
  ),
);

/** The last noun decides whether a name is evidence: `hullPoints` is, `pointCount` is not. */
export const hintOfName = memoised((name): Hint => {
  const all = wordsOf(name);
  const phraseEnd = all.findIndex((word, i) => i > 0 && prepositions.has(word));
  const phrase = (phraseEnd < 0 ? all : all.slice(0, phraseEnd)).filter(
    (word) => word.length > 1 && !qualifiers.has(word),
  );
  const meanings: (Meaning | undefined)[] = [];
  for (let i = 0; i < phrase.length; i++) {
    let size = Math.min(3, phrase.length - i);
    while (size > 1 && !words.has(phrase.slice(i, i + size).join(''))) size--;
    meanings.push(words.get(phrase.slice(i, i + size).join('')));
    i += size - 1;
  }
  const head = meanings.at(-1);
  if (head === 'other' || head === 'point') return { meaning: head, evidence: head === 'point' };
  const meaning = precedence.find((candidate) => candidate !== 'other' && meanings.includes(candidate));
  return { meaning, evidence: head !== undefined };
});

/** Joins what two names say of one value. The first wins, unless the second is more specific: `polygon.points`. */
export function combine(first: Hint, second: Hint): Hint {
  if (!first.meaning || (first.meaning === 'other' && second.evidence))
    return first.evidence
      ? { ...first, ...second, evidence: true }
      : first.expected
        ? { ...second, expected: true }
        : second;
  const vague = first.meaning === 'geometry' || first.meaning === 'points';
  const better = second.meaning && precedence.indexOf(second.meaning) < precedence.indexOf(first.meaning);
  return {
    ...first,
    meaning: vague && better && second.meaning !== 'point' ? second.meaning : first.meaning,
    evidence: first.evidence || second.evidence,
  };
}

/** `b` of `a.b` and of `a::b`. */
export function lastName(callee: string): string {
  let start = callee.length;
  while (start > 0 && callee[start - 1] !== '.' && callee[start - 1] !== ':') start--;
  return callee.slice(start);
}

/** A name as the tables spell it. */
export const plainName = memoised((name) => name.toLowerCase().replace(/[_!]/g, ''));

/** A field's name as the tables spell it: `_x`, `m_x`, `mX` and `x_` are all `x`. */
export const plainField = (key: string) => plainName(key.replace(/^(?:m_|m(?=[A-Z])|#)/, ''));

/** Four bare numbers are two corners under the name of a box, and may be a size under that of a rectangle. */
export const typeOfBox = (names: string) =>
  /xywh|ltwh/i.test(names) ? 'Rect.fromLTWH' : /rect/i.test(names) ? 'rect' : 'box';

/** A pair of numbers under such a name is no position. */
export const isOffsetName = (name: string) =>
  /(?:size|shape|dir|direction|normal|offset|range|velocity|(?:\b|_)vel|force|gravity|acceleration|scale|extent)s?\d?$/i.test(
    name.slice(-20),
  );
