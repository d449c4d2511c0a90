// Numbers that no rule has read, in a test about geometry. There they are likely coordinates, so they are shown in
// their likeliest reading, with a warning. Those that fit no reading get the warning alone.
import { figuresIn, guessedFrom, type Atom } from '../arguments';
import { isPathByDefault, showOnce, type Kept } from '../candidates';
import { pairOf } from '../form';
import { LINE } from '../lexicon';
import { lastName, wordsOf } from '../names';
import { isPosition } from '../operands';
import { meaningOfTopic } from '../sense';
import type { Structure } from '../structure';
import { isTelling } from '../subject';
import { onlyPointsOf, unreadNumbers } from '../unread';
import { isContainer, listOf, resolve, usedAt, type CallValue, type Value } from '../../model/value';
import type { Noun } from '../vocabulary';
import { isNumber, Site, type Guesser } from './site';
import type { Test } from './tests';
import { asPoint, guessValue } from './values';

/** The numbers that these methods of a figure take are indices, distances or counts. */
const NO_QUERY =
  /^(?:get|set|at$|sub|to)|_(?:eq|ne)$|buffer|simplif|slice|splice|round|snap|interpol|segment|edge|swap|remove/i;
const ARITHMETIC = /^(?:add|sub|mul|div|plus|minus|dot|cross|neg|norm|length|lerp|magnitude)/i;
const MAKER = /^(?:[A-Z]|make|create|new|mk|build)/;

/** Call it when all of the test's values have been searched. */
export function guessIn(guesser: Guesser, test: Test): void {
  for (const kept of test.lists) guessJoin(guesser, test, kept);
  const waiting = test.waiting.splice(0);
  if (waiting.length === 0) return;
  const { isOnGeometry } = test;
  for (const { value, label } of waiting)
    if (isOnGeometry || guesser.unread.has(value, test.subject.nouns.length > 0))
      guessAt(new Site(guesser, test, value, label));
}

/** A list of points that nothing speaks for is a ring where its test is about polygons or expects a hull. */
function guessJoin({ shapes, readAgain }: Guesser, { topics, hasRing }: Test, kept: Kept): void {
  const hasCorners = /corners|vert(?:s|ices)$/i.test(kept.draft.name) && isPathByDefault(kept);
  if (
    kept.replaced ||
    kept.ringTaker ||
    kept.isLoose ||
    (kept.taker && isPathByDefault(kept) && !hasCorners) ||
    !topics.some((topic) => wordsOf(topic).some(isTelling))
  )
    return;
  const meaning = topics.map((topic) => meaningOfTopic(topic)).find(Boolean);
  if (meaning === 'path' || meaning === 'bezier') return;
  if (!isPathByDefault(kept) && (hasRing || meaning !== 'polygon')) return;
  const isRing =
    hasCorners ||
    meaning?.startsWith('polygon') ||
    (meaning === 'points' && /hull/i.test(topics.join()) && !/sort|order/i.test(topics[0]));
  if (isRing) readAgain(kept, { meaning: 'polygon', evidence: true });
  const shown = kept.replaced ? 'a ring, but they may be an open path' : 'an open path, but they may be a ring';
  shapes.doubt(kept.replaced ? shapes.last! : kept, { message: `These points are shown as ${shown} or loose points.` });
}

function guessAt(site: Site): void {
  const { value, label, items, receiver, isBinary, name, guesser } = site;
  if (isBinary || site.sense.nouns.length > 1)
    for (const item of receiver ? [receiver, ...items] : items) doubtLine(site, resolve(item));
  if (site.isOther) return;
  if (guesser.shapes.holds(value)) return doubtCorners(site);
  if (value.kind === 'record' || (value.kind === 'list' && items.every(isNumber)))
    return guessValue(site, value, label);
  const isSpelled = guessFrame(site) || guessFigures(site);
  if (!isSpelled && label && !isBinary && !receiver && (value.kind === 'list' || MAKER.test(name))) doubtPoints(site);
  if (value.kind === 'list') return isSpelled ? undefined : guessValue(site, value, label);
  if (!isSpelled) guessNumbers(site, value);
  const isArithmetic = ARITHMETIC.test(name) && !site.sense.hasPoint;
  for (const item of receiver && isBinary ? [receiver, ...items] : items) {
    const operand = resolve(item);
    if (isContainer(operand) && !(isArithmetic && operand.kind === 'call'))
      guessValue(site, item, guesser.structure.spelling(item));
  }
}

/** A point with a size after it is a box. Returns whether it has those. */
function guessFrame(site: Site): boolean {
  const { items, value, label, name, guesser } = site;
  const isSize = (item: Value) => isContainer(item) && guesser.structure.lexicon.typeOfValue(item)?.product === 'size';
  const at = items.findIndex(
    (item, i) => i > 0 && isSize(resolve(item)) && isPosition(guesser.structure, items[i - 1]),
  );
  if (at < 0 || !label || site.receiver || site.isBinary) return false;
  const parts = items.slice(at - 1, at + 1).map((item) => usedAt(item, item.start, item.end));
  return site.show({ ...listOf(parts, value), type: 'Rect' }, label, {}, guessedFrom(name, [{ noun: 'box' }]));
}

/** Returns whether its points and numbers spell figures that its name or its test speaks of. */
function guessFigures(site: Site): boolean {
  const { value: call, label, items, sense, name, isBinary, guesser } = site;
  const { structure, shapes, unread } = guesser;
  const given = items.map((item) => (isNumber(item) || isPosition(structure, item) ? item : ownPoint(structure, item)));
  const atoms = given.flatMap((value, i): Atom | [] =>
    value
      ? { value, letter: isNumber(value) ? 'n' : 'p', name: structure.spelling(items[i]), isApart: !given[i - 1] }
      : [],
  );
  if (atoms.length < 2) return false;
  const hasOther = !!site.receiver || atoms.length < items.length;
  // A type may have further numbers after a flag or a name.
  const gap = atoms.findIndex(({ isApart }, i) => i > 0 && isApart);
  const leading = gap > 2 && label && !isBinary ? atoms.slice(0, gap) : atoms;
  const read = (nouns: readonly Noun[], names: string) =>
    figuresIn(leading, { nouns, isBinary, hasOther, name: names }) ??
    (isBinary ? undefined : figuresIn(atoms, { nouns, isBinary: true, hasOther: false, name: names }));
  // What a test is about does not join two points, nor those of which a question on points is asked.
  const isOnPoints = atoms.length < 3 || (sense.measures && !/dist/i.test(name)) || (sense.hasPoint && !isBinary);
  const others = isOnPoints ? [] : [...site.testNouns, usualOperands(name)];
  const found = [
    ...site.ownNouns.map((nouns) => read(nouns, name)),
    ...others.map((nouns) => read(nouns, site.test.topics.join(' '))),
  ].find(Boolean);
  if (!found) return false;
  const doubt = guessedFrom(name, found.figures);
  const isMade = found.figures.length === 1 && !isBinary && label !== '';
  for (const { noun, value } of found.figures) {
    if (noun === 'point') site.showPoint(value, '', doubt);
    else if (isMade) site.show({ ...value, start: call.start, end: call.end }, label, {}, doubt);
    else if (site.show(value, '', {}, doubt)) showOnce(shapes.last!.draft);
  }
  for (const { value } of atoms) unread.drop(resolve(value));
  unread.drop(call);
  return true;
}

/** An argument whose unknown type is made of two numbers. */
function ownPoint(structure: Structure, item: Value): Value | undefined {
  const value = resolve(item);
  const point = value.kind === 'call' && !structure.lexicon.type(value.name) ? asPoint(structure, value) : undefined;
  return point?.kind === 'list' ? { kind: 'reference', target: point, start: item.start, end: item.end } : undefined;
}

const usualOperands = (name: string): Noun[] =>
  /intersect|crosses/i.test(name) ? ['segment', 'segment'] : /overlap|collide/i.test(name) ? ['box', 'box'] : [];

/** Loose numbers that spell no figure are points, if they are measured or a figure is asked about them. */
function guessNumbers(site: Site, call: CallValue): void {
  const { items, sense, name, receiver } = site;
  const { structure, shapes, unread } = site.guesser;
  const numbers = items.filter(isNumber);
  const pairs = numbers.flatMap((x, i) => {
    const y = i % 2 === 0 ? numbers.at(i + 1) : undefined;
    return y ? pairOf(x, y, { start: x.start, end: Math.max(x.end, y.end) }) : [];
  });
  if (pairs.length === 0 || pairs.some((pair) => shapes.holds(pair))) return;
  const isQuery = !!receiver && shapes.holds(resolve(receiver)) && !NO_QUERY.test(name);
  const areAsked = numbers.length === 2 ? isQuery || sense.relates : sense.measures && numbers.length % 2 === 0;
  const isBeside = (item: Value) => !isContainer(resolve(item)) || (sense.relates && !!structure.depthOf(item));
  if (!areAsked || !items.every(isBeside))
    return unread.add(site.isLikely ? unreadNumbers(call, site.label && MAKER.test(name) ? 3 : 4) : undefined);
  const doubt = guessedFrom(
    name,
    pairs.map(() => ({ noun: 'point' })),
  );
  for (const pair of pairs) site.showPoint(pair, '', doubt);
  unread.drop(call);
}

/** What is made of several points, or of a point and numbers, is more than those points. */
function doubtPoints(site: Site): void {
  const points = site.items.filter((item) => isPosition(site.guesser.structure, item)).length;
  if (points > 0 && points + site.items.filter(isNumber).length > 1) site.warn(onlyPointsOf(site.name), site.value);
}

/** Two points in a literal of an unknown type are shown as a segment. */
function doubtCorners({ value, name, sense, guesser: { shapes } }: Site): void {
  const shown = value.kind === 'list' && !sense.nouns.includes('segment') ? shapes.holderOf(value) : undefined;
  const message = `${name} is not read. Its two points are shown as a segment, but they may be corners.`;
  if (shown?.draft.type.startsWith('segment') && shown.draft.coords.length === 4)
    shapes.doubt(shown, { message, name });
}

/** What a `Line` meets depends on whether it has ends. */
function doubtLine(site: Site, value: Value): void {
  const { lexicon } = site.guesser.structure;
  const type = isContainer(value) ? lexicon.typeOfValue(value) : undefined;
  const name = type && !type.signatures ? lastName(type.element) : '';
  const shown = LINE.test(name) && !lexicon.conventions.ofLine.isSure ? site.guesser.shapes.shapeOf(value) : undefined;
  if (!shown || shown.warnings.length > 0 || !site.test.warnsOf(name)) return;
  site.warn(`This ${name} is shown as a segment, but it may have no ends.`, value, name);
}
