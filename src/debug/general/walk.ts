import { MAX_DEPTH, type CapturedValue, type Compound, type Link } from '../captured-value';
import type { DapClient } from '../client';
import { restOfList } from '../fast/linked-list';
import { elementsOf, isUnmapped, readTable, type Elements } from '../fast/memory';
import { readLibraryType } from '../libraries';
import type { Variable } from '../port';
import { childrenOf, type Children } from './children';
import { addressOf, isNothing, placeOf, pointee } from './identity';
import { opened } from './lazy';
import { declaredLength, isSenseless } from './length';
import { dereferenced, shortened } from './pointers';
import { digitsOf, Scalars } from './scalars';
import { linkIn, readChain } from './unnamed-ring';

export interface WalkLimits {
  /** Of one list. */
  items: number;
  /** Of lists and records in all. */
  containers: number;
  depth: number;
}

/** Each list or record costs a request. */
const LIMITS: WalkLimits = { items: 200_000, containers: 100_000, depth: MAX_DEPTH };

const COMPOUND_KEY = /^(?!\[(key|val) )(#<|[[({]|[\w.]+ ?[({]).*\d/;

/** The way to a variable, since the last one whose place is known. */
interface Path {
  depth: number;
  /** The type of a linked list's nodes, within which no further node is read. */
  barred?: string;
}

/** The general route: reads any value through `variables` requests, on any adapter. */
export class Walk {
  private readonly scalars: Scalars;
  private readonly objects: CapturedValue[] = [null];
  private readonly known = new Map<string, Link>();
  private readonly pending: Promise<unknown>[] = [];
  private containers = 0;

  constructor(
    private readonly client: DapClient,
    private readonly limits = LIMITS,
  ) {
    this.scalars = new Scalars(client);
  }

  /** Gives the objects of a CapturedGraph. */
  async variable(root: Variable): Promise<CapturedValue[]> {
    return this.finish(await this.visit(root, { depth: 0 }));
  }

  /** A list that the debugger does not see as one, such as `pointer, count`. */
  async elements(elements: Elements): Promise<CapturedValue[]> {
    return this.finish((await readTable(this.client, elements)) ?? (await this.oneByOne(elements, { depth: 0 })));
  }

  private async oneByOne({ count, at }: Elements, path: Path): Promise<Compound> {
    const length = Math.min(count, this.limits.containers);
    const items = await Promise.all(Array.from({ length }, async (_, i) => this.visit(await at(i), path)));
    return { items, cut: length < count };
  }

  private async finish(root: CapturedValue): Promise<CapturedValue[]> {
    this.objects[0] = root;
    while (this.pending.length > 0) await Promise.all(this.pending.splice(0));
    if (this.client.mayEvaluate) await this.scalars.mend();
    return this.objects;
  }

  /** An object whose place is known is read once, and beside its holder, so that a cycle waits for nothing. */
  private async visit(given: Variable, path: Path): Promise<CapturedValue> {
    const { client } = this;
    const variable = await opened(client, given);
    const scalar = await this.scalars.of(variable);
    if (scalar !== undefined) return scalar;
    if (isNothing(variable) || /^(function|Class|Proc)$/i.test(variable.type ?? '')) return null;
    if (path.barred && pointee(variable) === path.barred) return null;
    const place = await placeOf(client, variable);
    if (place === undefined)
      return this.admit(path.depth) ? this.read(variable, { ...path, depth: path.depth + 1 }) : null;

    const identity = `${place} ${pointee(variable)} ${declaredLength(variable)}`;
    const earlier = this.known.get(identity);
    if (earlier ?? !this.admit(path.depth)) return earlier ?? null;
    const link = this.add(identity, null);
    const depth = this.limits === LIMITS ? 1 : path.depth + 1;
    const reading = shortened(client, variable, place).then((own) => this.read(own, { depth }, place));
    const stored = reading.then((value) => {
      this.objects[link.ref] = value;
    });
    // `finish` reports a failure. Until then it must not count as unhandled.
    stored.catch(() => undefined);
    this.pending.push(stored);
    return link;
  }

  private add(identity: string, value: CapturedValue): Link {
    const link = { ref: this.objects.push(value) - 1 };
    this.known.set(identity, link);
    return link;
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

  private async read(given: Variable, path: Path, place?: string): Promise<CapturedValue> {
    const { client } = this;
    const variable = await dereferenced(client, given);
    const { type } = given;
    const elements = elementsOf(client, variable);
    const table = client.mayEvaluate && !isSenseless(variable) && (await readTable(client, elements));
    if (table) return { ...table, type };
    if (await this.isGarbage(variable, elements)) {
      client.warnings.add(
        `A list claims ${elements.count} items, which cannot be read. It may not be constructed yet.`,
      );
      return null;
    }
    // Java's adapter never answers for these.
    if (variable.indexedVariables && variable.evaluateName?.includes('(%s)')) {
      client.warnings.add('The debugger cannot open lists within the result of an expression. Watch a variable.');
      return null;
    }

    const children = await this.open(variable);
    const { items, isList, isMap } = children;
    const rest =
      isList && client.mayEvaluate ? await restOfList(client, variable, items, this.limits.items) : undefined;
    if (rest) return { ...('each' in rest ? rest : await this.oneByOne(rest, path)), type };
    this.warnOfMissing(given, children);
    if (isList) return { ...(await this.container(items, path)), type, cut: children.wanted !== undefined };
    if (isMap) return this.map(items, path);
    const known = client.mayEvaluate ? await readLibraryType(client, items) : undefined;
    return known === undefined ? this.record(given, items, path, place) : known;
  }

  /** Only a program that manages its own memory can have a list that was never made. */
  private async isGarbage(variable: Variable, elements: Elements): Promise<boolean> {
    const { client } = this;
    if (client.language !== 'native') return isSenseless(variable);
    if (isSenseless(variable) || elements.count > LIMITS.items) return true;
    return client.mayEvaluate && isUnmapped(client, elements);
  }

  private async open(variable: Variable): Promise<Children> {
    const children = await childrenOf(this.client, variable, this.limits.items);
    const { items } = children;
    // CodeLLDB and cppdbg give a pointer one starred child.
    const isPointer = items.length === 1 && /^(\*.*)?$/.test(items[0].name) && !isNothing(items[0]);
    return isPointer && this.admit(0) ? this.open(items[0]) : children;
  }

  private warnOfMissing({ evaluateName, name }: Variable, { items, wanted }: Children): void {
    if (wanted === undefined) return;
    const of = Number.isNaN(wanted) ? 'what may be more' : wanted;
    this.client.warnings.add(`The debugger gave ${items.length} of ${of} items of ${evaluateName ?? name}.`);
  }

  private async container(of: Variable[], path: Path): Promise<Compound> {
    return { items: await Promise.all(of.map((item) => this.visit(item, path))) };
  }

  private async fields(of: Variable[], path: Path): Promise<Compound> {
    return { keys: of.map(({ name }) => name.replace(/^(["'])(.*)\1$/, '$2')), ...(await this.container(of, path)) };
  }

  private async map(given: Variable[], path: Path): Promise<Compound> {
    // Where only its key has fields, Delve lists those for an entry.
    const opensKey = (entry: Variable) =>
      this.client.language === 'go' &&
      entry.variablesReference > 0 &&
      (!!digitsOf(entry) || /^(true|false)$/.test(entry.value));
    if (given.some((entry) => !opensKey(entry) && COMPOUND_KEY.test(entry.name)))
      this.client.warnings.add('The debugger shows the keys of a map or a set only as text, so they are not read.');
    const entries = given.map((entry) => (opensKey(entry) ? { ...entry, value: entry.name } : entry));
    return { ...(await this.fields(entries, path)), loose: true };
  }

  private async record(variable: Variable, fields: Variable[], path: Path, given?: string): Promise<CapturedValue> {
    const { client } = this;
    const { type } = variable;
    const isLinked =
      client.language === 'go' && client.mayEvaluate && fields.some((field) => field.type?.startsWith('*'));
    const address = !given && isLinked ? await client.attempt(() => addressOf(client, variable)) : undefined;
    const place = given ?? (address ? `0x${address.toString(16)}` : undefined);
    if (place === undefined) {
      const link = linkIn(variable, fields);
      return link ? this.chain(variable, fields, link, path) : { ...(await this.fields(fields, path)), type };
    }
    // One object may be met under several names for its type. Its fields tell it from its own first member.
    const identity = `${place} ${fields.map((field) => `${field.name} ${field.type}`).join()}`;
    const earlier = this.known.get(identity);
    if (earlier) return earlier;
    const link = this.add(identity, null);
    this.objects[link.ref] = { ...(await this.fields(fields, path)), type };
    return link;
  }

  private chain(first: Variable, fields: Variable[], link: string, { depth }: Path): Promise<Compound> {
    const path = { depth, barred: pointee(first) };
    const reader = {
      client: this.client,
      fieldsOf: async (node: Variable) => (await this.open(node)).items,
      read: async ({ type }: Variable, own: Variable[]) => ({ ...(await this.fields(own, path)), type }),
      admit: (count: number) => count < this.limits.items && this.admit(0),
    };
    return readChain(reader, first, fields, link);
  }
}
