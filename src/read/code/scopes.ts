import type { Value } from '../../model/value';

interface Binding {
  /** Undefined when it is not known without running the program. */
  value: Value | undefined;
  mutable: boolean;
  depth: number;
}

/** The names in force, and the constants that they stand for. */
export class Scopes {
  /** For each name, its bindings from the outermost to the innermost. */
  private readonly bindings = new Map<string, Binding[]>();
  private readonly open: { names: string[]; loopDepth: number }[] = [{ names: [], loopDepth: 0 }];

  enter(parameters: Iterable<string>, loop: boolean): void {
    this.open.push({ names: [], loopDepth: loop ? this.open.length + 1 : this.open.at(-1)!.loopDepth });
    for (const name of parameters) this.declare(name, undefined, true);
  }

  leave(): void {
    for (const name of this.open.pop()!.names) this.bindings.get(name)!.pop();
  }

  declare(name: string, value: Value | undefined, mutable: boolean): void {
    const depth = this.open.length;
    if (!this.bindings.has(name)) this.bindings.set(name, []);
    const stack = this.bindings.get(name)!;
    if (stack.at(-1)?.depth === depth) stack.pop();
    else this.open.at(-1)!.names.push(name);
    stack.push({ value, mutable, depth });
  }

  /** The block may never run, so outside it the name has no known value any more. */
  assign(name: string, value: Value | undefined): void {
    const binding = this.bindings.get(name)?.at(-1);
    if (binding) binding.value = undefined;
    if (value) this.declare(name, value, true);
  }

  lookup(name: string): Value | undefined {
    const binding = this.bindings.get(name)?.at(-1);
    // Further down, the loop may change it for the next round.
    return binding?.mutable && binding.depth < this.open.at(-1)!.loopDepth ? undefined : binding?.value;
  }
}
