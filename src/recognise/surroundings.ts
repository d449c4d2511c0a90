// The weakest evidence, for a call that nothing defines: what it is found among.
import type { FormReader } from './form';
import type { Lexicon } from './lexicon';
import { hintOfName, lastName, type Hint } from './names';
import { field, isContainer, resolve, toArray, typeOf, type CallValue } from '../model/value';
import { meaningOfTopic, senseOf } from './sense';

const MAX_ARGUMENTS = 24;

export interface Surroundings {
  /** The variable, field or file that holds it. */
  name?: string;
  /** Its declared type. */
  type?: string;
  /** The names of the tests and functions around it from the innermost, and last that of the file. */
  topics?: readonly string[];
  /** The test that it stands in. Only its identity counts. */
  test?: object;
}

/** How to read a list of points that a call takes, where neither the list's name nor the call's says. */
export function hintOfSurroundings(lexicon: Lexicon, call: CallValue, { name, type, topics = [] }: Surroundings): Hint {
  const callee = lastName(call.name);
  const { wraps, relates } = senseOf(call.name);
  // The file's own `check` runs what is being tested.
  const isNeutral = senseOf(call.name).isNeutral && !call.signature;
  if (hintOfName(callee).meaning === 'other') return { meaning: 'other' };
  // What is compared with `cellPoints(…)` is points.
  const asked =
    isNeutral && call.items.length <= 3 ? toArray(call.items).find(({ kind }) => kind === 'call') : undefined;
  if (asked?.kind === 'call') return { meaning: hintOfName(lastName(asked.name)).meaning };
  if (isNeutral || !call.items.length || call.items.length > MAX_ARGUMENTS) return {};
  if (toArray(call.items).every(({ kind }) => kind !== 'list' && kind !== 'reference')) return {};
  // What a polygon is asked to contain or to cross need not be a polygon.
  const owner = call.receiver && resolve(call.receiver);
  if (relates && owner && isContainer(owner) && lexicon.typeOfValue(owner)) return {};
  // An owner's type says more than the name of its variable.
  const ownerType = owner && isContainer(owner) ? typeOf(owner) : undefined;
  const holder = ownerType && meaningOfTopic(ownerType) ? ownerType : call.name.slice(0, -callee.length);
  for (const topic of [holder, type, name, ...topics]) {
    const meaning = topic && meaningOfTopic(topic);
    if (meaning && meaning !== 'bezier')
      return { meaning, use: callee, weak: topic !== holder || !/^(?:add|set|init)/i.test(callee) };
  }
  return wraps || !callee ? {} : { taker: callee };
}

/** An option `closed` says whether the points that go with it are a ring. */
export function hintOfOptions(reader: FormReader, { items, name }: CallValue): Hint | undefined {
  const options = items.length <= MAX_ARGUMENTS ? toArray(items).find(({ kind }) => kind === 'record') : undefined;
  const closed = options?.kind === 'record' && field(options, 'closed');
  const flag = closed ? reader.spelling(closed).toLowerCase() : '';
  if (flag !== 'true' && flag !== 'false') return undefined;
  return { meaning: flag === 'true' ? 'polygon' : 'path', evidence: true, use: lastName(name) };
}

/** A list called `expected` is what its test asks for: `testCornerPoints`, `test_outline`. */
export function hintOfAnswer(lexicon: Lexicon, own: Hint, { name = '', topics = [] }: Surroundings): Hint {
  if ((own.meaning ?? 'geometry') !== 'geometry' || topics.length < 2 || !/^(?:expect|want)/i.test(name)) return own;
  const { meaning, evidence } = hintOfName(topics[0]);
  return evidence && (meaning === 'points' || meaning === 'polygon') ? { ...own, meaning } : own;
}
