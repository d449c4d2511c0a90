import { usedAt, type Value } from '../../../model/value';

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
  /** A set-up method gives it its value anew before each test. */
  renewed?: boolean;
  /** It got its value by assignment, so it may be a field or a variable from further out. */
  assigned?: boolean;
  /** The data that went into a value that is not known, such as `tree = build(points)`. */
  sources?: readonly Used[];
  /** How many blocks lie around it. */
  depth: number;
}

export interface Used {
  value: Value;
  name: string;
  type?: string;
}

export type BlockKind = 'block' | 'branch' | 'loop' | 'function';

const CHANGE = /\b(\w{1,80}) ?(?:\+\+|--|[-+*/%<>|&^]{1,2}=|= ?-?[A-Za-z_(])|(?:\+\+|--)(\w{1,80})/g;

/** The names in force, and the constants that they stand for. */
export class Scopes {
  /** For each name, its variables from the outermost to the innermost. */
  private readonly variables = new Map<string, Variable[]>();
  private readonly open = [{ names: [] as string[], loopDepth: 0, branchDepth: 0, functionDepth: 0 }];

  /** The variables of the block that ended last. */
  left: [string, Variable][] = [];
  private changing: Set<string> | undefined;

  /** `outer` gives the variables around a stretch that is read again. They are copied, so no change reaches them. */
  constructor(
    private readonly text: string,
    private readonly outer?: (name: string) => Variable | undefined,
  ) {}

  get depth(): number {
    return this.open.length - 1;
  }

  get functionDepth(): number {
    return this.open.at(-1)!.functionDepth;
  }

  get isInLoop(): boolean {
    return this.open.at(-1)!.loopDepth > 0;
  }

  get isInBranch(): boolean {
    return this.open.at(-1)!.branchDepth > 0;
  }

  enter(parameters: Iterable<string>, kind: BlockKind): void {
    const { loopDepth, branchDepth, functionDepth } = this.open.at(-1)!;
    const depth = this.open.length;
    this.open.push({
      names: [],
      loopDepth: kind === 'loop' ? depth : loopDepth,
      branchDepth: kind === 'branch' ? depth : branchDepth,
      functionDepth: kind === 'function' ? depth : functionDepth,
    });
    for (const name of parameters) this.declare(name, {});
  }

  leave(): void {
    const { names } = this.open.pop()!;
    this.left = names.map((name) => [name, this.variables.get(name)!.pop()!]);
  }

  /** `depth` may lie further out, but not beyond another variable of the name. */
  declare(name: string, traits: Omit<Variable, 'depth'>, depth = this.depth): Variable {
    if (!this.variables.has(name)) this.variables.set(name, []);
    const stack = this.variables.get(name)!;
    const old = stack.at(-1);
    // A field may be declared below the method that sets it up.
    if (old?.depth === depth && old.renewed && !traits.value) return old;
    if (old?.depth === depth) stack.pop();
    else this.open[depth].names.push(name);
    // With every field in one order, all variables share a layout, which keeps their many look-ups fast.
    const { value, type, declaredAt, constant, textual, shared, renewed, assigned, sources } = traits;
    const variable = { value, type, declaredAt, constant, textual, shared, renewed, assigned, sources, depth };
    stack.push(variable);
    return variable;
  }

  /** The block may never run, so outside it the name has no known value any more. */
  assign(name: string, value: Value | undefined): void {
    const variable = this.find(name);
    const isKept = variable?.renewed && variable.depth < this.functionDepth;
    const assigned = !variable || variable.assigned || variable.depth < this.functionDepth;
    if (isKept) this.declare(name, { type: variable.type }, this.functionDepth);
    else if (variable) variable.value = undefined;
    if (value) this.declare(name, { value, type: variable?.type, assigned });
  }

  find(name: string): Variable | undefined {
    const stack = this.variables.get(name);
    const own = stack?.length ? stack[stack.length - 1] : undefined;
    const other = own ? undefined : this.outer?.(name);
    if (!other) return own;
    const { value } = other;
    return this.declare(name, { ...other, value: value && usedAt(value, value.start, value.end) }, 0);
  }

  /** `this.a` is the field that the class declares as `a`, unless a local variable hides that. */
  nameOfField(field: string): string {
    const variable = this.find(`this.${field}`) ? undefined : this.find(field);
    const isField = variable?.type && variable.depth > 0 && (variable.assigned || variable.depth < this.functionDepth);
    return isField ? field : `this.${field}`;
  }

  /** The innermost variable that has at most `depth` blocks around it. */
  findOutside(name: string, depth: number): Variable | undefined {
    const innermost = this.find(name);
    return innermost && this.variables.get(name)!.findLast((variable) => variable.depth <= depth);
  }

  /** Whether the variable owns its value, nothing has used that, and a statement here is sure to run once. */
  isFresh(name: string): boolean {
    const variable = this.find(name);
    return variable?.depth === this.depth && !variable.shared && variable.value?.kind !== 'reference';
  }

  /** Whether a statement here may run other than once in the life of the variable, or else of the function. */
  isUncertain(variable: Variable | undefined): boolean {
    const { loopDepth, branchDepth, functionDepth } = this.open.at(-1)!;
    return Math.max(variable?.depth ?? 0, functionDepth) < Math.max(loopDepth, branchDepth);
  }

  /** Whether a statement here may run many times in the variable's life. */
  repeats(variable: Variable): boolean {
    return variable.depth < this.open.at(-1)!.loopDepth;
  }

  lookup(name: string): Value | undefined {
    const variable = this.find(name);
    return variable && this.valueOf(variable, name);
  }

  valueOf(variable: Variable, name: string): Value | undefined {
    // Further down, the loop may change a number for the next round.
    const exposed = variable.value?.kind === 'number' && !variable.constant && this.repeats(variable);
    return exposed && this.changes(name) ? undefined : variable.value;
  }

  /** Whether the text anywhere gives a variable of this name something other than a literal. */
  private changes(name: string): boolean {
    this.changing ??= new Set(Array.from(this.text.matchAll(CHANGE), (found) => found[1] ?? found[2]));
    return this.changing.has(name);
  }
}
