// The figures that a function's arguments spell, by the nouns in its name: `segmentHitsCircle(a, b, centre, 2)`.
import { pairOf, type Doubt } from './form';
import { typeOfBox, wordsOf } from './names';
import { listOf, usedAt, type Value } from '../model/value';
import type { Noun } from './vocabulary';

/** An argument that is a number or a point, with the name that it is written as or passed to. */
export interface Atom {
  value: Value;
  letter: 'n' | 'p';
  name: string;
  /** Another kind of argument stands just before it, so it can only start a figure. */
  isApart?: boolean;
}

/** What a call is known to be about. */
export interface Question {
  nouns: readonly Noun[];
  /** It relates its operands or measures between them, so there are two. */
  isBinary: boolean;
  /** A further operand is given whole, or is the call's owner. */
  hasOther: boolean;
  /** The names that speak of them. They say whether a point comes first, and what kind of box is meant. */
  name: string;
}

export interface Figures {
  /** In the order of the arguments. A point that was given as one keeps its value. */
  figures: { noun: Noun; value: Value }[];
  /** The arguments can be parted in another way that is as likely. */
  isAmbiguous: boolean;
}

type Parting = { noun: Noun; atoms: Atom[] }[];

/** The ways to write each figure as points and numbers. */
const SPELLINGS: Record<Noun, string[]> = {
  point: ['p', 'nn'],
  segment: ['pp', 'nnnn'],
  ray: ['pp', 'nnnn'],
  triangle: ['ppp', 'nnnnnn'],
  quadrilateral: ['pppp', 'nnnnnnnn'],
  circle: ['pn', 'nnn', 'np'],
  box: ['nnnn', 'pp', 'pnn'],
  square: ['pn', 'nnn'],
  polygon: [],
};
const TYPES: Partial<Record<Noun, string>> = { segment: 'LineSegment', ray: 'Ray', circle: 'Circle' };
/** Libraries disagree on what these arguments are, so the figure is a guess even where its noun is sure. */
export const GUESSED: Partial<Record<Noun, string>> = {
  ray: 'a ray with its direction',
  square: 'a square from its corner',
};
const MAX_ATOMS = 12;

/** Undefined unless the atoms spell a figure that is more than a point. A last number may be a tolerance. */
export function figuresIn(atoms: Atom[], question: Question): Figures | undefined {
  if (atoms.length < 2 || atoms.length > MAX_ATOMS) return undefined;
  const lists = operandLists(question);
  let partings = lists.flatMap((nouns) => partingsOf(atoms, nouns));
  if (partings.length === 0 && atoms.at(-1)!.letter === 'n' && question.isBinary)
    partings = lists.flatMap((nouns) => partingsOf(atoms.slice(0, -1), nouns));
  if (partings.length === 0) return undefined;
  const scores = partings.map(kinship);
  const best = partings.filter((_, i) => scores[i] === Math.max(...scores));
  const figures = best[0].map(({ noun, atoms: own }) => ({ noun, value: valueOf(noun, own, question) }));
  return { figures, isAmbiguous: best.some((parting) => outline(parting) !== outline(best[0])) };
}

/** The warning for figures that no definition confirms. */
export function guessedFrom(name: string, figures: readonly { noun: Noun }[]): Doubt {
  const nouns = figures.map(({ noun }) => noun);
  const shown = [...new Set(nouns)]
    .map(
      (noun) =>
        GUESSED[noun] ??
        (nouns.indexOf(noun) === nouns.lastIndexOf(noun) ? `a ${noun}` : `${noun.replace(/x$/, 'xe')}s`),
    )
    .join(' and ');
  return { message: `These coordinates are shown as ${shown}, but what ${name} makes of them is not known.`, name };
}

const outline = (parting: Parting) => parting.map(({ noun, atoms }) => noun + atoms.length).join();

/** What the operands may be, the likeliest first. */
function operandLists({ nouns, isBinary, hasOther, name }: Question): Noun[][] {
  const [first, second] = nouns.filter((noun) => noun !== 'point') as (Noun | undefined)[];
  if (!first) return [];
  if (second) return [[first, second], [second, first], ...(hasOther || first === second ? [[first], [second]] : [])];
  if (!isBinary) return [[first]];
  const withPoint: Noun[][] = [
    [first, 'point'],
    ['point', first],
  ];
  // `distanceToSegment` and `pointInBox` take the point first, but `boxContains` and `nearestSegmentPoint` last.
  if (
    nouns[0] === 'point' ||
    (!nouns.includes('point') && wordsOf(name).some((word) => /^(?:to|on|in|inside|within)$/.test(word)))
  )
    withPoint.reverse();
  return [...withPoint, [first, first], [first, first, 'point'], ...(hasOther ? [[first]] : [])];
}

function partingsOf(atoms: Atom[], [noun, ...rest]: Noun[]): Parting[] {
  if (!noun) return atoms.length === 0 ? [[]] : [];
  const letters = atoms.map(({ letter }) => letter).join('');
  const spellings = SPELLINGS[noun].filter(
    (one) => letters.startsWith(one) && !atoms.slice(1, one.length).some(({ isApart }) => isApart),
  );
  return spellings.flatMap(({ length }) =>
    partingsOf(atoms.slice(length), rest).map((more) => [{ noun, atoms: atoms.slice(0, length) }, ...more]),
  );
}

const stemOf = (name: string) => name.replace(/_?(?:\d+|start|end|begin|from|to)$|(?<=[a-z])[AB]$|_[ab]$/i, '');

/** `p1` and `p2`, `wallStart` and `wallEnd`, `a` and `b`. */
function areKin(a: string, b: string): boolean {
  if (!a || !b) return false;
  return a.length + b.length === 2 ? b.charCodeAt(0) - a.charCodeAt(0) === 1 : stemOf(a) === stemOf(b);
}

/** Names that belong together speak for one figure, and a point's own name for a point. */
function kinship(parting: Parting): number {
  const scores = parting.map(({ noun, atoms }) =>
    noun === 'point'
      ? +/^(?:(?:test|query)?_?(?:point|pt)|query|target|px)$/i.test(atoms[0].name)
      : atoms.filter((atom, i) => i > 0 && atom.letter === 'p' && areKin(atoms[i - 1].name, atom.name)).length,
  );
  return scores.reduce((sum, score) => sum + score);
}

function valueOf(noun: Noun, atoms: Atom[], { name }: Question): Value {
  if (noun === 'point' && atoms.length === 1) return atoms[0].value;
  // As references, points that are shown already give way to their figure.
  const items = atoms.map(({ value }) => usedAt(value, value.start, value.end));
  const span = { start: Math.min(...items.map(({ start }) => start)), end: Math.max(...items.map(({ end }) => end)) };
  if (noun === 'point') return pairOf(items[0], items[1], span);
  if (noun === 'circle' && atoms[0].letter !== atoms[1].letter && atoms[0].letter === 'n') items.reverse();
  if (noun === 'box' && items.length === 3 && /cent(?:er|re)/i.test(name))
    return { kind: 'record', keys: ['center', 'width', 'height'], items, type: 'Rect', ...span };
  if (noun === 'square') return { ...listOf([...items, items.at(-1)!], span), type: 'Rect.fromLTWH' };
  if (noun !== 'ray')
    return { ...listOf(items, span), type: noun === 'box' ? typeOfBox(name) : (TYPES[noun] ?? 'Polygon') };
  const ends = items.length === 2 ? items : [0, 2].map((i) => pairOf(items[i], items[i + 1], span));
  return { kind: 'record', keys: ['origin', 'direction'], items: ends, type: 'Ray', ...span };
}
