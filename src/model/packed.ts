import { isContainer, typeOf, type Container, type Items, type NumberValue, type Value } from './value';

/** Shorter lists stay plain arrays. */
const PACK_FROM = 16;
const MAX_NODES = 48;
const [INTEGER, FLOAT] = [1, 2];

/** Gathers a list's items. A long list of items with one structure is kept as numbers, not as objects. */
export class ItemCollector implements Items {
  private plain: Value[] = [];
  private packed: PackedItems | undefined;

  get length(): number {
    return (this.packed ?? this.plain).length;
  }

  at(index: number): Value | undefined {
    return (this.packed ?? this.plain).at(index);
  }

  push(item: Value): void {
    if (this.packed) return this.packed.push(item);
    if (this.plain.push(item) !== PACK_FROM) return;
    const nodes = countNodes(item, MAX_NODES);
    if (nodes > MAX_NODES) return;
    this.packed = new PackedItems(item, nodes);
    for (const earlier of this.plain) this.packed.push(earlier);
    this.plain = [];
  }

  /** A copy sheds the spare capacity of a grown array, which is most of a pair's size. */
  finish(): Items {
    return this.packed ?? this.plain.slice();
  }
}

/** Stops counting past `limit`. Anything but numbers, text and containers counts as too many. */
function countNodes(value: Value, limit: number): number {
  if (!isContainer(value)) return value.kind === 'number' || value.kind === 'text' ? 1 : Infinity;
  let nodes = 1;
  for (let i = 0; i < value.items.length && nodes <= limit; i++) nodes += countNodes(value.items.at(i)!, limit - nodes);
  return nodes;
}

/** Items like `template`, at 17 bytes a node. The odd one out is kept as it is. */
class PackedItems implements Items {
  length = 0;
  private numbers = new Float64Array(0);
  private spans = new Uint32Array(0);
  private flags = new Uint8Array(0);
  private readonly texts: string[] = [];
  private readonly others: Value[] = [];
  /** For each item its first node, or the complement of its index in `others`. */
  private readonly places: number[] = [];
  private used = 0;
  private cursor = 0;

  constructor(
    private readonly template: Value,
    private readonly nodes: number,
  ) {}

  push(item: Value): void {
    if (this.used + this.nodes > this.numbers.length) this.grow();
    const texts = this.texts.length;
    this.cursor = this.used;
    this.length++;
    if (this.store(item, this.template)) {
      this.places.push(this.used);
      this.used = this.cursor;
    } else {
      this.texts.length = texts;
      this.places.push(~(this.others.push(item) - 1));
    }
  }

  at(index: number): Value | undefined {
    if (!(index >= 0 && index < this.length)) return undefined;
    this.cursor = this.places[index];
    return this.cursor < 0 ? this.others[~this.cursor] : this.load(this.template);
  }

  private grow(): void {
    const size = Math.max(PACK_FROM * this.nodes, Math.ceil(1.5 * this.numbers.length));
    const { numbers, spans, flags } = this;
    this.flags = new Uint8Array(size);
    this.flags.set(flags);
    this.numbers = new Float64Array(size);
    this.numbers.set(numbers);
    this.spans = new Uint32Array(2 * size);
    this.spans.set(spans);
  }

  private store(value: Value, template: Value): boolean {
    if (value.kind !== template.kind) return false;
    const node = this.cursor++;
    this.spans[2 * node] = value.start;
    this.spans[2 * node + 1] = value.end;
    if (value.kind === 'number' || value.kind === 'text') {
      this.numbers[node] = value.kind === 'number' ? value.value : this.texts.push(value.value) - 1;
      if (value.kind === 'text') return true;
      this.flags[node] = value.integer ? INTEGER : value.float ? FLOAT : 0;
      return !value.rounded;
    }
    if (!isContainer(value) || !isContainer(template) || value.items.length !== template.items.length) return false;
    if (!isRepeatable(value) || !isRepeatable(template)) return false;
    if (typeOf(value) !== typeOf(template) || value.float !== template.float) return false;
    if (value.kind !== 'call' && template.kind !== 'call' && value.incidental !== template.incidental) return false;
    if (value.kind === 'record' && template.kind === 'record' && value.keys.some((key, i) => key !== template.keys[i]))
      return false;
    for (let i = 0; i < template.items.length; i++)
      if (!this.store(value.items.at(i)!, template.items.at(i)!)) return false;
    return true;
  }

  private load(template: Value): Value {
    const node = this.cursor++;
    const start = this.spans[2 * node];
    const end = this.spans[2 * node + 1];
    if (template.kind === 'text') return { kind: 'text', value: this.texts[this.numbers[node]], start, end };
    if (!isContainer(template)) {
      const number: NumberValue = { kind: 'number', value: this.numbers[node], start, end };
      if (this.flags[node] !== 0) number[this.flags[node] === INTEGER ? 'integer' : 'float'] = true;
      return number;
    }
    const items = new Array<Value>(template.items.length);
    for (let i = 0; i < items.length; i++) items[i] = this.load(template.items.at(i)!);
    return { ...template, items, start, end };
  }
}

const isRepeatable = (value: Container) =>
  !value.incomplete &&
  !value.changedAt &&
  !(value.kind === 'list' && value.includes) &&
  !(value.kind === 'call' && value.receiver);
