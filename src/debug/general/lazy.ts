import type { DapClient } from '../client';
import type { Variable } from '../port';

const BOXED = /^(?:Double|Float|Integer|Long|Short)@\d+ "(.*)"$/;

/**
 * Java's adapter marks every object with its own `toString` as lazy, and has it as the one child. Elsewhere a lazy
 * variable is a getter, which must not be run.
 */
export async function opened(client: DapClient, variable: Variable): Promise<Variable> {
  if (!variable.presentationHint?.lazy) return variable;
  const [inner] = client.language === 'java' ? await client.variables(variable.variablesReference) : [];
  if (!inner) return { ...variable, value: 'null' };
  const { name, type, evaluateName } = variable;
  return { ...inner, name, type, evaluateName, value: BOXED.exec(inner.value)?.[1] ?? inner.value };
}
