// Finds the variable that an expression names.
import { InputError } from '../../model/errors';
import type { DapClient } from '../client';
import type { Variable } from '../port';
import { indexOf } from './children';
import { opened } from './lazy';

/** cppdbg and rdbg report a failure as a value. */
const FAILED_VALUE = /^-var-create: |^error: |^#<\w*(NameError|NoMethodError|SyntaxError)\b/;
const PATH = /^[\w$]+(?:\.[\w$]+|\[\d+\])*$/;

export async function valueOf(client: DapClient, expression: string): Promise<Variable> {
  // Java's adapter cannot open all that lies within the result of `evaluate`.
  const listed = client.language === 'java' && (await client.attempt(() => amongLocals(client, expression)));
  if (listed) return listed;
  let refusal = '';
  const evaluated = await client.attempt(() =>
    client.evaluate(expression).catch((error: Error) => {
      refusal = error.message;
      throw error;
    }),
  );
  if (evaluated && !FAILED_VALUE.test(evaluated.value)) return evaluated;
  // Not every adapter can evaluate.
  const local = await client.attempt(() => amongLocals(client, expression));
  if (local) return local;
  const lines = (evaluated?.value ?? refusal).split('\n').filter((line) => line.trim());
  const reason = lines.findLast((line) => /error|undeclared|not |unable/i.test(line)) ?? lines[0] ?? '';
  throw new InputError(`Not in scope here. ${reason.trim().slice(0, 200)}`.trim());
}

export async function localsOf(client: DapClient): Promise<Variable[]> {
  type Scope = { name: string; variablesReference: number; expensive?: boolean };
  const { scopes } = await client.request<{ scopes: Scope[] }>('scopes', { frameId: client.frame.id });
  const near = scopes.filter(({ name, expensive }) => !expensive && !/^(register|global|static)/i.test(name));
  const all = (await Promise.all(near.map((scope) => client.variables(scope.variablesReference)))).flat();
  const isOwn = ({ name }: Variable) => !/\s|^(require|module|exports|__\w+|%\w+)$/.test(name);
  return all.filter((variable, i) => isOwn(variable) && all.findIndex(({ name }) => name === variable.name) === i);
}

/** Follows a path such as `rings[2].points` from a local, or from a field of `this`. */
async function amongLocals(client: DapClient, expression: string): Promise<Variable | undefined> {
  if (!PATH.test(expression)) return undefined;
  const locals = await localsOf(client);
  const steps = expression.match(/[\w$]+/g)!;
  if (!locals.some(({ name }) => name === steps[0])) steps.unshift('this');
  let variable = locals.find(({ name }) => name === steps[0]);
  for (const step of steps.slice(1)) {
    if (!variable?.variablesReference) return undefined;
    const page = /^\d+$/.test(step) ? { start: Number(step), count: 1 } : undefined;
    const children = await client.variables((await opened(client, variable)).variablesReference, page);
    variable = children.find((child) => child.name === step || indexOf(child) === page?.start);
  }
  return variable;
}

/** C and C++ show a local before its line has run, with whatever was on the stack. */
export async function refuseUnset(client: DapClient, expression: string): Promise<void> {
  const { line, source } = client.frame;
  const [name] = /^[*&(\s]*([A-Za-z_]\w*)/.exec(expression)?.slice(1) ?? [];
  if (client.language !== 'native' || !line || !name || source?.endsWith('.rs')) return;
  const declared = await client.attempt(async () => {
    const local = (await localsOf(client)).find((variable) => variable.name === name);
    const locationReference = local?.declarationLocationReference;
    type Location = { line: number; source?: { path?: string } };
    return locationReference ? client.request<Location>('locations', { locationReference }) : undefined;
  });
  if (!declared || declared.source?.path !== source || declared.line < line) return;
  if (declared.line > line) throw new InputError(`${name} is not constructed yet: line ${declared.line} declares it.`);
  client.warnings.add(`The line that declares ${name} has not finished, so it may not be set yet.`);
}
