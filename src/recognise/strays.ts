// Bare numbers in a test that has geometry. Nothing says what they are, but there they are likely coordinates.
import type { CandidateList } from './candidates';
import { lastName } from './names';
import type { Sense } from './sense';
import type { UnreadValue } from './unread';
import { resolve, toArray, type CallValue, type ListValue, type Value } from '../model/value';

/** Stands for one test. */
type Test = object;

const MAX_ARGUMENTS = 8;
const NO_POSITION = /size|shape|range|lim(?:it)?s?$|approx|close|near|colou?r|ind(?:ex|ices)|dim|array|tuple|list/i;

const isNumbers = (value: Value, count: number) =>
  value.kind === 'list' && value.items.length === count && toArray(value.items).every(({ kind }) => kind === 'number');

/** A pair, two pairs or four numbers, which are too few to be geometry by their form alone. */
const isFew = (value: Value): value is ListValue =>
  isNumbers(value, 2) ||
  isNumbers(value, 4) ||
  (value.kind === 'list' &&
    value.items.length === 2 &&
    toArray(value.items).every((row) => isNumbers(resolve(row), 2)));

export class Strays {
  private readonly withShapes = new Set<Test>();
  private readonly found: { test: Test; list: ListValue; name: string }[] = [];

  noteShapeIn(test: Test): void {
    this.withShapes.add(test);
  }

  hasShapes(test: Test | undefined): boolean {
    return !!test && this.withShapes.has(test);
  }

  /** A list whose type is not known. */
  addTyped(test: Test, list: ListValue): void {
    const name = list.type ?? '';
    if (/^[\w.:]+$/.test(name) && !NO_POSITION.test(name) && isFew(list)) this.found.push({ test, list, name });
  }

  addArguments(test: Test, { name, items }: CallValue, sense: Sense, spelling: (value: Value) => string): void {
    if (sense.isNeutral || sense.moves || items.length > MAX_ARGUMENTS || NO_POSITION.test(lastName(name))) return;
    for (const item of toArray(items)) {
      const list = resolve(item);
      if (isFew(list) && !NO_POSITION.test(spelling(item))) this.found.push({ test, list, name: lastName(name) });
    }
  }

  /** Those that are in no shape, each under the first name that it was found with. */
  unread(shapes: CandidateList): UnreadValue[] {
    return this.found
      .filter(({ test, list, name }) => name && this.withShapes.has(test) && !shapes.holds(list))
      .reverse()
      .map(({ list, name }) => ({
        message: `These numbers may be coordinates, but what ${name} makes of them is not known. They are left out.`,
        span: list,
        name,
      }));
  }
}
