// Bare numbers in a test that has geometry. Nothing says what they are, but there they are likely coordinates.
import type { CandidateList } from './candidates';
import { lastName } from './names';
import type { Sense } from './sense';
import type { UnreadValue } from './unread';
import { listOf, resolve, toArray, type CallValue, type ListValue, type Value } from '../model/value';

/** Stands for one test. */
type Test = object;

const MAX_ARGUMENTS = 8;
const NO_POSITION =
  /size|width|offset|weight|shape|range|lim(?:it)?s?$|approx|close|near|colou?r|ind(?:ex|ices)|dim|array|tuple|list/i;

/** The numbers that these methods of a figure take are indices, distances or counts. */
const NO_QUERY =
  /^(?:get|set|at$|sub|to)|buffer|simplif|slice|splice|round|snap|interpol|segment|edge|rotat|swap|remove/i;

const isNumbers = (value: Value, count: number) =>
  value.kind === 'list' && value.items.length === count && toArray(value.items).every(({ kind }) => kind === 'number');

/** A pair, two pairs or four numbers, which are too few to be geometry by their form alone. */
const isFew = (value: Value): value is ListValue =>
  isNumbers(value, 2) ||
  isNumbers(value, 4) ||
  (value.kind === 'list' &&
    value.items.length === 2 &&
    toArray(value.items).every((row) => isNumbers(resolve(row), 2)));

const isOwnType = (list: ListValue) =>
  /^[\w.:]+$/.test(list.type ?? '') && !NO_POSITION.test(list.type!) && isFew(list);

export class Strays {
  private readonly withShapes = new Set<Test>();
  /** Lists of points that a function on polygons takes. */
  private readonly doubtful = new Set<Value>();
  private readonly found: { test: Test; value: Value; name: string; isType?: boolean }[] = [];

  noteShapeIn(test: Test): void {
    this.withShapes.add(test);
  }

  hasShapes(test: Test | undefined): boolean {
    return !!test && this.withShapes.has(test);
  }

  addTyped(test: Test, list: ListValue): void {
    if (isOwnType(list)) this.found.push({ test, value: list, name: list.type!, isType: true });
  }

  /** Two numbers that a figure is asked about: `lot.pip(1, 2)`. */
  addQuery(test: Test, call: CallValue, { moves, isNeutral }: Sense): void {
    const name = lastName(call.name);
    if (!moves && !isNeutral && !NO_QUERY.test(name) && isNumbers(listOf(call.items, call), 2))
      this.found.push({ test, value: call, name });
  }

  addArguments(test: Test, { name, items }: CallValue, sense: Sense, spelling: (value: Value) => string): void {
    if (
      sense.isNeutral ||
      sense.moves ||
      items.length > MAX_ARGUMENTS ||
      (!sense.meaning && NO_POSITION.test(lastName(name)))
    )
      return;
    for (const item of toArray(items)) {
      const list = resolve(item);
      if (sense.meaning === 'polygon' && list.kind === 'list' && list.items.at(0)?.kind === 'list')
        this.doubtful.add(list);
      if (isFew(list) && !NO_POSITION.test(spelling(item)))
        this.found.push({ test, value: list, name: lastName(name) });
    }
  }

  /** Those that are in no shape, or in a doubtful one. The first name found for each counts. */
  unread(shapes: CandidateList): UnreadValue[] {
    const unread = this.found.flatMap(({ test, value, name, isType }) => {
      if (!name || !this.withShapes.has(test)) return [];
      const isShown = shapes.holds(value);
      if (isShown && !(isType && this.doubtful.has(value))) return [];
      const message = isShown
        ? `${name} is not read. Its two points are shown as a segment, but they may be corners.`
        : `These numbers may be coordinates, but what ${name} makes of them is not known. They are left out.`;
      return { message, span: value, name };
    });
    return unread.reverse();
  }
}
