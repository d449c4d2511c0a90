import {
  CONSTRUCTORS,
  PREPOSITIONS,
  QUALIFIERS,
  TABLE_MAKERS,
  WORDS,
  WRAPPERS,
  type Meaning,
  type NameTable,
} from './vocabulary';

/** What the surroundings of a value say about it. */
export interface Hint {
  meaning?: Meaning;
  /** They say that it is geometry. Otherwise `meaning` only helps to read what is clearly geometric by itself. */
  evidence?: boolean;
  /** A constructor or a format fixes the meaning, so there is no reading to choose. */
  typed?: boolean;
}

const byName = (table: NameTable) =>
  new Map(
    Object.entries(table).flatMap(([meaning, names]) => names.split(' ').map((name) => [name, meaning as Meaning])),
  );

const words = byName(WORDS);
const constructors = byName(CONSTRUCTORS);
const precedence = Object.keys(WORDS) as Meaning[];
const [qualifiers, prepositions, wrappers, tableMakers] = [QUALIFIERS, PREPOSITIONS, WRAPPERS, TABLE_MAKERS].map(
  (list) => new Set(list.split(' ')),
);
const PLURALS: Partial<Record<Meaning, Meaning>> = {
  point: 'points',
  segment: 'segments',
  path: 'paths',
  polygon: 'polygons',
};
const LONGEST_NAME = 120;

/** The last noun decides whether a name is evidence: `hullPoints` is, `pointCount` is not. */
export function hintOfName(name: string): Hint {
  const all = (name.slice(-LONGEST_NAME).match(/[Vv]ec(?:tor)?2|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) =>
    word.toLowerCase(),
  );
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
}

/** The hint of a type such as `Polygon`, `Point[]` or `Array<Segment>`. */
export function hintOfType(type: string): Hint {
  const hint = hintOfName(type);
  const plural = hint.meaning && /\[\]|Array|List/.test(type) ? PLURALS[hint.meaning] : undefined;
  return plural ? { ...hint, meaning: plural } : hint;
}

/** Joins what two names say of one value. The first wins, unless the second is more specific: `polygon.points`. */
export function combine(first: Hint, second: Hint): Hint {
  if (!first.meaning) return second;
  const vague = first.meaning === 'geometry' || first.meaning === 'points';
  const better = second.meaning && precedence.indexOf(second.meaning) < precedence.indexOf(first.meaning);
  return { meaning: vague && better ? second.meaning : first.meaning, evidence: first.evidence || second.evidence };
}

export const lastName = (callee: string) => callee.slice(callee.lastIndexOf('.') + 1);

/** What a call makes, if it is a known constructor: `turf.polygon`, `createPoint`. */
export const constructedBy = (callee: string): Meaning | undefined =>
  constructors.get(
    lastName(callee)
      .toLowerCase()
      .replace(/^(create|make|new)_?/, ''),
  );

export const makesTable = (callee: string) => tableMakers.has(lastName(callee).toLowerCase());

export const isWrapper = (callee: string) => wrappers.has(lastName(callee).toLowerCase());
