import type { DapClient } from '../client';
import { MAX_DEPTH, type CapturedValue, type Compound } from '../captured-value';
import { readTable, type Elements } from '../fast/memory';
import type { Variable } from '../port';
import { childrenOf, declaredLength, indexOf } from './children';
import { identityOf, isLink, isNothing, pointee } from './links';
import { Scalars } from './scalars';

export interface WalkLimits {
  /** Of one list. */
  items: number;
  /** Of lists and records in all. */
  containers: number;
  depth: number;
}

/** Each list or record costs a request. */
const LIMITS: WalkLimits = { items: 200_000, containers: 100_000, depth: MAX_DEPTH };

/** A record with more fields is a module, a window or the like. */
const MAX_FIELDS = 100;

/** The general route: reads any value through `variables` requests, on any adapter. */
export class Walk {
  private readonly scalars: Scalars;
  private containers = 0;

  constructor(
    private readonly client: DapClient,
    private readonly limits = LIMITS,
  ) {
    this.scalars = new Scalars(client);
  }

  async variable(root: Variable): Promise<CapturedValue> {
    return this.finish(await this.visit(root, []));
  }

  /** A list that the debugger does not see as one, such as `pointer, count`. */
  async elements(elements: Elements): Promise<CapturedValue> {
    const table = await readTable(this.client, elements);
    if (table) return table;
    const length = Math.min(elements.count, this.limits.containers);
    const items = await Promise.all(Array.from({ length }, async (_, i) => this.visit(await elements.at(i), [])));
    return this.finish({ items, cut: length < elements.count });
  }

  private async finish(captured: CapturedValue): Promise<CapturedValue> {
    await this.scalars.mend();
    return captured;
  }

  /** `around` identifies the values that lead here. */
  private async visit(variable: Variable, around: string[]): Promise<CapturedValue> {
    const scalar = await this.scalars.of(variable);
    if (scalar !== undefined) return scalar;
    if (isNothing(variable) || variable.presentationHint?.lazy || /^function$/i.test(variable.type ?? '')) return null;
    const identity = identityOf(variable);
    if (around.includes(identity) || !this.admit(around.length)) return null;
    const table = this.limits === LIMITS && (await readTable(this.client, this.elementsOf(variable)));
    if (table) return { ...table, type: variable.type };

    const { items, isList, wanted } = await this.open(variable);
    const inner = [...around, identity];
    if (isList) return this.container(variable, items, inner, undefined, wanted !== undefined);
    if (items.length > MAX_FIELDS) return null;
    const link = items.find((field) => isLink(field) && !isNothing(field) && pointee(field) === pointee(variable));
    return link ? this.chain(variable, items, link.name, around) : this.record(variable, items, inner);
  }

  private admit(depth: number): boolean {
    const { containers, depth: deepest } = this.limits;
    if (depth >= deepest) this.client.warnings.add(`What is nested more than ${deepest} deep is left out.`);
    else if (++this.containers > containers)
      this.client.warnings.add(
        `This debugger is asked for one item at a time, and all past ${containers} are left out.`,
      );
    else return true;
    return false;
  }

  private async open(variable: Variable): ReturnType<typeof childrenOf> {
    const children = await childrenOf(this.client, variable, this.limits.items);
    const { items, wanted } = children;
    if (wanted !== undefined) {
      const of = Number.isNaN(wanted) ? 'what may be more' : wanted;
      this.client.warnings.add(
        `The debugger gave ${items.length} of ${of} items of ${variable.evaluateName ?? variable.name}.`,
      );
    }
    // Delve gives a pointer one nameless child, and CodeLLDB and cppdbg a starred one.
    const isPointer = items.length === 1 && /^(\*.*)?$/.test(items[0].name) && !isNothing(items[0]);
    return isPointer && this.admit(0) ? this.open(items[0]) : children;
  }

  private elementsOf(variable: Variable): Elements {
    const { client } = this;
    const at = async (index: number) => {
      const page = variable.indexedVariables
        ? await client.variables(variable.variablesReference, { start: index, count: 1 })
        : [];
      return page.find((item) => indexOf(item) === index) ?? client.evaluate(`(${variable.evaluateName})[${index}]`);
    };
    return { count: declaredLength(variable) ?? 0, at };
  }

  private async container({ type }: Variable, of: Variable[], around: string[], keys?: string[], cut?: boolean) {
    const items = await Promise.all(of.map((item) => this.visit(item, around)));
    return { type, keys, items, cut } satisfies Compound;
  }

  private record(variable: Variable, fields: Variable[], around: string[]): Promise<Compound> {
    const keys = fields.map(({ name }) => name.replace(/^(["'])(.*)\1$/, '$2'));
    return this.container(variable, fields, around, keys);
  }

  /** Undefined if the debugger cannot tell. */
  private async areOne(a: Variable, b: Variable): Promise<boolean | undefined> {
    if (!a.evaluateName || !b.evaluateName || this.limits !== LIMITS) return undefined;
    const reply = await this.client.attempt(() => this.client.evaluate(`(${a.evaluateName}) == (${b.evaluateName})`));
    return /^(true|false)$/i.test(reply?.value ?? '') ? /^t/i.test(reply!.value) : undefined;
  }

  /** Follows a link from node to node, without recursion. It gives a ring if it comes back to its start. */
  private async chain(first: Variable, firstFields: Variable[], link: string, around: string[]): Promise<Compound> {
    const seen = new Map<string, number>();
    const items: Compound[] = [];
    const same = (a: number, b: number) => JSON.stringify(items[a].items) === JSON.stringify(items[b].items);
    let comparable = false;
    for (let node = first, fields = firstFields; ; fields = (await this.open(node)).items) {
      const identity = identityOf(node);
      seen.set(identity, items.length);
      const own = fields.filter((field) => !field.variablesReference || pointee(field) !== pointee(node));
      items.push(await this.record(node, own, [...around, identity]));
      const last = items.length - 1;
      // Some adapters show no addresses, and number an object anew each time it is met.
      const isFirst =
        identity.startsWith('#') && last > 0 && same(last, 0) ? await this.areOne(node, first) : undefined;
      if (isFirst) return { type: 'Ring', items: items.slice(0, -1) };
      comparable ||= isFirst === false;
      if (identity.startsWith('#') && !comparable && last > 3 && same(last - 1, 0) && same(last, 1)) {
        this.client.warnings.add('The debugger shows no addresses, so the ring ends where its first two nodes recur.');
        return { type: 'Ring', items: items.slice(0, -2) };
      }
      const next = fields.find(({ name }) => name === link);
      if (!next || isNothing(next)) return { items };
      const earlier = seen.get(identityOf(next));
      if (earlier !== undefined) return earlier === 0 ? { type: 'Ring', items } : { items: [...items, items[earlier]] };
      if (items.length >= this.limits.items || !this.admit(0)) return { items, cut: true };
      node = next;
    }
  }
}
