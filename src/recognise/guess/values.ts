// What an argument is likely to be, by its form alone.
import { figuresIn, guessedFrom, type Atom } from '../arguments';
import type { LayoutKind } from '../layout';
import { hintOfName, lastName, wordsOf } from '../names';
import { hasFigure, meaningOfTopic, nounsIn, senseOf } from '../sense';
import type { Structure } from '../structure';
import { unreadNumbers } from '../unread';
import { field, isContainer, listOf, resolve, toArray, typeOf } from '../../model/value';
import type { Container, ListValue, RecordValue, Value } from '../../model/value';
import type { Noun } from '../vocabulary';
import { isNoPosition, isNumber, type Site } from './site';
import { MAX_ARGUMENTS } from './tests';

const POSITION = /^(?:[a-dp-t]|p\d|pos|position|location|start|end|goal|from|to|source|target|query|at|xy)_?\d?$/i;
const TYPE_OF_LAYOUT: Partial<Record<LayoutKind, string>> = {
  frame: 'box',
  box: 'box',
  centred: 'box',
  halves: 'box',
  circle: 'circle',
  ray: 'ray',
};

const POINT = { noun: 'point' } as const;
const MAX_POINTS = 1000;

const isRow = ({ items }: Container) =>
  items.length > 1 && items.length <= MAX_ARGUMENTS && toArray(items).every(isNumber);

/** `label` is the name that it is written as. */
export function guessValue(site: Site, given: Value, label: string): void {
  const { shapes, structure } = site.guesser;
  const { lexicon } = structure;
  const value = resolve(given);
  if (!isContainer(value) || shapes.holds(value) || shapes.holds(given)) return;
  if (isNoPosition(label) || /^(?:expect|want)/i.test(label) || hintOfName(label).meaning === 'other') return;
  if (value.kind === 'record') return guessRecord(site, value, label);
  const point = asPoint(structure, value);
  if (point && (site.isLikely || POSITION.test(label))) site.showPoint(point, label, guessedFrom(site.name, [POINT]));
  else if (point) leaveOut(site, value);
  else if (value.kind === 'call' && site.isLikely && isOwnType(structure, value))
    site.guesser.unread.add(unreadNumbers(value, 3));
  else if (value.kind === 'list' && !lexicon.type(value.type) && !isNoPosition(ownType(value)))
    guessList(site, value, label);
}

const ownType = (value: Container) => typeOf(value)?.replace(/^ndarray$|\.new$/, '') ?? '';

function isOwnType({ lexicon }: Structure, value: Container): boolean {
  const type = ownType(value);
  return /^[A-Z]/.test(lastName(type)) && !lexicon.typeOfValue(value) && !isNoPosition(type) && !senseOf(type).moves;
}

/** Two numbers as a point, unless their type says otherwise. Those of a figure are its size. */
export function asPoint({ lexicon }: Structure, value: Container): Value | undefined {
  if (value.kind === 'record' || value.items.length !== 2 || !isRow(value)) return undefined;
  const [type, product] = [ownType(value), lexicon.typeOfValue(value)?.product];
  const isMade = value.kind === 'list' || (/^[A-Z]/.test(lastName(type)) && !hasFigure(senseOf(type).nouns));
  const fits = product ? product === 'vector' || product === 'point' : isMade && !isNoPosition(type);
  return fits ? { ...listOf(value.items, value), type: 'Point', float: value.float } : undefined;
}

/** A row of numbers or of two points, or a list of such rows. */
function guessList(site: Site, list: ListValue, label: string): void {
  const { name, test } = site;
  const first = list.items.at(0) && resolve(list.items.at(0)!);
  if (first?.kind === 'call' && list.items.length <= MAX_POINTS && site.isLikely)
    return guessOwnPoints(site, list, label);
  const inner = first?.kind === 'list' && isRow(first) ? first : undefined;
  const isPairs = inner?.items.length === 2;
  const row = isRow(list) || (isPairs && list.items.length === 2) ? list : inner;
  if (!row) return;
  const isFew = row.items.length === 4 || (isPairs && row === list);
  if (!site.isLikely) return isFew && row === list ? leaveOut(site, list) : undefined;
  const meaning = meaningAt(site);
  if (isPairs && (row !== list || meaning === 'points')) {
    site.show(list, label, { meaning, evidence: true, use: name }, guessedFrom(name, [POINT, POINT]));
    return;
  }
  const atoms = toArray(row.items).map((value): Atom => ({ value, letter: isPairs ? 'p' : 'n', name: '' }));
  const usual: Noun[] = isPairs ? ['segment'] : site.isBinary ? ['box'] : [];
  const question = { isBinary: false, hasOther: false, name: [label, name, ...test.topics].join(' ') };
  const found = [...nounsIn(wordsOf(label)), ...site.ownNouns.flat(), ...site.testNouns.flat(), ...usual]
    .map((noun) => (noun === 'ray' || noun === 'square' ? undefined : figuresIn(atoms, { ...question, nouns: [noun] })))
    .find(Boolean);
  if (!found) return isFew ? leaveOut(site, list) : undefined;
  const type = typeOf(found.figures[0].value as Container) + (row === list ? '' : '[]');
  site.show({ ...list, type }, label, {}, guessedFrom(name, found.figures));
}

/** A list of an unknown type of two numbers. */
function guessOwnPoints(site: Site, list: ListValue, label: string): void {
  const items = toArray(list.items).map(resolve);
  const points = items.flatMap((item) => (isContainer(item) && asPoint(site.guesser.structure, item)) || []);
  if (points.length < items.length) return;
  const hint = { meaning: meaningAt(site), evidence: true, use: site.name };
  site.show(
    { ...list, items: points, type: undefined, includes: items },
    label,
    hint,
    guessedFrom(site.name, [POINT, POINT]),
  );
}

const meaningAt = ({ sense, test }: Site) => sense.meaning ?? test.topics.map(meaningOfTopic).find(Boolean);

/** Fields that make a figure only where geometry is meant, or that name a position. */
function guessRecord(site: Site, record: RecordValue, label: string): void {
  const { structure } = site.guesser;
  const type = structure
    .layoutsOf(record)
    .map(({ is }) => TYPE_OF_LAYOUT[is])
    .find(Boolean);
  if (type && !structure.lexicon.type(record.type) && site.show({ ...record, type }, label, {})) return;
  if (structure.depthOf(record) === 0) return site.showPoint(record, label, guessedFrom(site.name, [POINT]));
  if (['x', 'y'].every((key) => field(record, key)?.kind === 'number')) return leaveOut(site, record);
  for (const [i, key] of record.keys.slice(0, MAX_ARGUMENTS).entries()) {
    const item = record.items.at(i)!;
    if (POSITION.test(key) && resolve(item).kind !== 'record') guessValue(site, item, key);
  }
}

function leaveOut(site: Site, value: Value): void {
  site.warn(
    `These numbers may be coordinates, but what ${site.name} makes of them is not known. They are left out.`,
    value,
  );
}
