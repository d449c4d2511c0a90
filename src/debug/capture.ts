import { InputError } from '../model/errors';
import { DapClient, type RequestOptions } from './client';
import type { Capture, CapturedValue } from './captured-value';
import { readByExpression } from './fast/expression';
import { localsOf, refuseUnset, valueOf } from './general/lookup';
import { digitsOf } from './general/scalars';
import { Walk, type WalkLimits } from './general/walk';
import type { Adapter, Frame, Variable } from './port';

/** `pointer, count`, as debuggers for C write an array. */
const COUNTED = /^([^,()]+|.+\)), *([\w.>-]+(?:\(\))?)$/;
/** Enough of a value to tell whether it is geometry. */
const PREVIEW_LIMITS: WalkLimits = { items: 6, containers: 40, depth: 6 };
const MAX_LOCALS = 200;

/** Reads an expression in a paused frame, by the quickest route that works. Throws InputError if it has no value there. */
export async function capture(
  adapter: Adapter,
  frame: Frame,
  expression: string,
  options?: RequestOptions,
): Promise<Capture> {
  const client = new DapClient(adapter, frame, options);
  const json = await readByExpression(client, expression);
  if (json !== undefined) return captureOf(client, json, 'expression');
  await refuseUnset(client, expression);
  const objects = await walk(client, expression);
  return captureOf(client, JSON.stringify({ objects }), client.blocks.length > 0 ? 'memory' : 'variables');
}

/** The start of each local variable, without evaluating anything. */
export async function previewLocals(
  adapter: Adapter,
  frame: Frame,
  options?: RequestOptions,
): Promise<{ variable: Variable; capture: Capture }[]> {
  const client = new DapClient(adapter, frame, options, false);
  const previews = (await localsOf(client)).slice(0, MAX_LOCALS).map(async (variable) => {
    const objects = await client.attempt(() => new Walk(client, PREVIEW_LIMITS).variable(variable));
    return { variable, capture: captureOf(client, JSON.stringify({ objects: objects ?? [null] }), 'variables') };
  });
  return Promise.all(previews);
}

function captureOf({ blocks, warnings, requests }: DapClient, json: string, route: Capture['route']): Capture {
  return { json, blocks, warnings: [...warnings], route, requests };
}

async function walk(client: DapClient, expression: string): Promise<CapturedValue[]> {
  const [, pointer, size] = (client.language === 'native' && COUNTED.exec(expression)) || [];
  if (pointer) {
    const count = Number(/^\d+$/.test(size) ? size : digitsOf(await valueOf(client, size)));
    if (!Number.isSafeInteger(count) || count < 0) throw new InputError(`${size} is not a count.`);
    return new Walk(client).elements({ count, at: (index) => valueOf(client, `(${pointer})[${index}]`) });
  }
  return new Walk(client).variable(await valueOf(client, expression));
}
