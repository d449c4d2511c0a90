import type { Value } from '../../../model/value';

export interface Variable {
  /** Undefined when it is not known without running the program. */
  value?: Value;
  type?: string;
  /** Where it is declared, until it first gets a value. */
  declaredAt?: number;
  constant?: boolean;
  /** A macro that is more than one operand, so that it may bind otherwise where it is used. */
  textual?: boolean;
  /** Something else refers to its value. */
  shared?: boolean;
  /** How many blocks lie around it. */
  depth: number;
}

export type BlockKind = 'block' | 'loop' | 'function';

const CHANGE = /\b(\w{1,80}) ?(?:\+\+|--|[-+*/%<>|&^]{1,2}=|= ?-?[A-Za-z_(])|(?:\+\+|--)(\w{1,80})/g;

/** The names in force, and the constants that they stand for. */
export class Scopes {
  /** For each name, its variables from the outermost to the innermost. */
  private readonly variables = new Map<string, Variable[]>();
  private readonly open = [{ names: [] as string[], loopDepth: 0, functionDepth: 0 }];

  private changing: Set<string> | undefined;

  constructor(private readonly text: string) {}

  get depth(): number {
    return this.open.length - 1;
  }

  get functionDepth(): number {
    return this.open.at(-1)!.functionDepth;
  }

  enter(parameters: Iterable<string>, kind: BlockKind): void {
    const { loopDepth, functionDepth } = this.open.at(-1)!;
    const depth = this.open.length;
    this.open.push({
      names: [],
      loopDepth: kind === 'loop' ? depth : loopDepth,
      functionDepth: kind === 'function' ? depth : functionDepth,
    });
    for (const name of parameters) this.declare(name, {});
  }

  leave(): void {
    for (const name of this.open.pop()!.names) this.variables.get(name)!.pop();
  }

  /** `depth` may lie further out, but not beyond another variable of the name. */
  declare(name: string, traits: Omit<Variable, 'depth'>, depth = this.depth): Variable {
    if (!this.variables.has(name)) this.variables.set(name, []);
    const stack = this.variables.get(name)!;
    if (stack.at(-1)?.depth === depth) stack.pop();
    else this.open[depth].names.push(name);
    const variable = { ...traits, depth };
    stack.push(variable);
    return variable;
  }

  /** The block may never run, so outside it the name has no known value any more. */
  assign(name: string, value: Value | undefined): void {
    const variable = this.find(name);
    if (variable) variable.value = undefined;
    if (value) this.declare(name, { value, type: variable?.type });
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name)?.at(-1);
  }

  /** Whether a statement here may run many times in the variable's life. */
  repeats(variable: Variable): boolean {
    return variable.depth < this.open.at(-1)!.loopDepth;
  }

  lookup(name: string): Value | undefined {
    const variable = this.find(name);
    // Further down, the loop may change a number for the next round.
    const exposed = variable?.value?.kind === 'number' && !variable.constant && this.repeats(variable);
    return exposed && this.changes(name) ? undefined : variable?.value;
  }

  /** Whether the text anywhere gives a variable of this name something other than a literal. */
  private changes(name: string): boolean {
    this.changing ??= new Set(Array.from(this.text.matchAll(CHANGE), (found) => found[1] ?? found[2]));
    return this.changing.has(name);
  }
}
