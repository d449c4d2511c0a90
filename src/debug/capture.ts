import { InputError } from '../model/errors';
import { Conversation, type ConversationOptions } from './client';
import type { Capture, Datum } from './captured-value';
import { readByExpression } from './fast/expression';
import { digitsOf } from './general/scalars';
import { Walk, type WalkLimits } from './general/walk';
import type { Adapter, Frame, Variable } from './port';

/** `pointer, count`, as debuggers for C write an array. */
const COUNTED = /^([^,()]+|.+\)), *([\w.>-]+(?:\(\))?)$/;
/** Enough of a value to tell whether it is geometry. */
const GLIMPSE: WalkLimits = { items: 6, holders: 40, depth: 6 };
const MAX_LOCALS = 200;

/** Reads an expression in a paused frame, by the quickest route that works. Throws InputError if it has no value there. */
export async function capture(
  adapter: Adapter,
  frame: Frame,
  expression: string,
  options?: ConversationOptions,
): Promise<Capture> {
  const talk = new Conversation(adapter, frame, options);
  const json = await readByExpression(talk, expression);
  if (json !== undefined) return captureOf(talk, json, 'expression');
  const datum = await walk(talk, expression);
  return captureOf(talk, JSON.stringify(datum), talk.blocks.length > 0 ? 'memory' : 'variables');
}

/** The start of each local variable, without evaluating anything. */
export async function glimpseLocals(
  adapter: Adapter,
  frame: Frame,
  options?: ConversationOptions,
): Promise<{ variable: Variable; capture: Capture }[]> {
  const talk = new Conversation(adapter, frame, options);
  const glimpses = (await localsOf(talk)).slice(0, MAX_LOCALS).map(async (variable) => {
    const datum = await talk.attempt(() => new Walk(talk, GLIMPSE).variable(variable));
    return { variable, capture: captureOf(talk, JSON.stringify(datum ?? null), 'variables') };
  });
  return Promise.all(glimpses);
}

function captureOf({ blocks, warnings, requests }: Conversation, json: string, route: Capture['route']): Capture {
  return { json, blocks, warnings: [...warnings], route, requests };
}

async function walk(talk: Conversation, expression: string): Promise<Datum> {
  const [, pointer, size] = (talk.language === 'native' && COUNTED.exec(expression)) || [];
  if (pointer) {
    const count = Number(/^\d+$/.test(size) ? size : digitsOf(await valueOf(talk, size)));
    if (!Number.isSafeInteger(count) || count < 0) throw new InputError(`${size} is not a count.`);
    return new Walk(talk).elements({ count, at: (index) => valueOf(talk, `(${pointer})[${index}]`) });
  }
  return new Walk(talk).variable(await valueOf(talk, expression));
}

async function valueOf(talk: Conversation, expression: string): Promise<Variable> {
  let refusal = '';
  const evaluated = await talk.attempt(() =>
    talk.evaluate(expression).catch((error: Error) => Promise.reject((refusal = error.message))),
  );
  if (evaluated) return evaluated;
  // Not every adapter can evaluate.
  const local = (await talk.attempt(() => localsOf(talk)))?.find(({ name }) => name === expression);
  if (local) return local;
  const lines = refusal.split('\n').filter((line) => line.trim());
  const reason = lines.findLast((line) => /error|undeclared|not |unable/i.test(line)) ?? lines[0] ?? '';
  throw new InputError(`Not in scope here. ${reason.trim().slice(0, 200)}`.trim());
}

async function localsOf(talk: Conversation): Promise<Variable[]> {
  type Scope = { name: string; variablesReference: number; expensive?: boolean };
  const { scopes } = await talk.request<{ scopes: Scope[] }>('scopes', { frameId: talk.frame.id });
  const near = scopes.filter(({ name, expensive }) => !expensive && !/^(register|global|static)/i.test(name));
  const all = (await Promise.all(near.map((scope) => talk.variables(scope.variablesReference)))).flat();
  const isOwn = ({ name }: Variable) => !/\s|^(require|module|exports|__\w+)$/.test(name);
  return all.filter((variable, i) => isOwn(variable) && all.findIndex(({ name }) => name === variable.name) === i);
}
