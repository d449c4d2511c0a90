import { layoutOf } from '../recognise/layout';
import { lazyItems, unknown, type Items, type NumberValue, type Value } from '../model/value';
import { isRoundedInteger } from '../numbers/decimal';
import { viewOf } from './base64';
import {
  ENCODINGS,
  type Capture,
  type Cell,
  type CapturedValue,
  type Scalar,
  type Table,
  type Template,
} from './captured-value';

type Node = CapturedValue | Template;
type Branch = Exclude<Node, number | string | null | Scalar | Cell>;

/** Fields that only wrap what a user thinks of as the value: `std::array`, Rust's tuples, base classes. */
const WRAPPER = /^(_*0|_M_\w+|__elems_?|_Elems|\w*[<:].*|m?_?(base|rep|data|values?|v|ptr|pointer))$/;
const POSITIONAL = /^(_*|Item)\d+$/;

const isBranch = (node: Node): node is Branch =>
  typeof node === 'object' && !!node && ('items' in node || 'each' in node);

/**
 * A capture as a Value. Nodes are numbered in order, and a node's span runs from its number past those within it, so a
 * span leads back to a path such as `segs[17].a`. The items of a table are made only when asked for.
 */
export class Tree {
  readonly value: Value;
  /** Every string, with its place. */
  readonly texts: { text: string; start: number }[] = [];
  /** A number is a fraction that no double holds. */
  inexact = false;
  private readonly root: CapturedValue;
  private readonly blocks: DataView[];
  private readonly starts = new WeakMap<Branch, number[]>();
  private readonly keys = new WeakMap<Branch, string[]>();

  constructor({ json, blocks }: Capture) {
    this.root = JSON.parse(json) as CapturedValue;
    this.blocks = blocks.map(viewOf);
    this.value = this.make(this.root, 0);
  }

  /** The path of the smallest node that holds both numbers. */
  pathOf(first: number, last = first): string {
    let path = '';
    for (let node: Node = this.root; isBranch(node) && first > 0;) {
      const branch: Branch = node;
      const index = this.childAt(branch, first);
      if (index !== this.childAt(branch, last)) break;
      const key = 'each' in branch ? undefined : branch.keys?.[index];
      path += key === undefined ? `[${index}]` : /^[#\w$]+$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
      const offset = this.startOf(branch, index);
      [first, last, node] = [first - offset, last - offset, 'each' in branch ? branch.each : branch.items[index]];
    }
    return path;
  }

  private sizeOf(node: Node): number {
    return isBranch(node) ? this.startOf(node, 'each' in node ? node.count : node.items.length) : 1;
  }

  /** Where a child starts, counted from its parent. */
  private startOf(branch: Branch, index: number): number {
    if ('each' in branch) return 1 + index * this.sizeOf(branch.each);
    let starts = this.starts.get(branch);
    if (!starts) {
      starts = [1];
      this.starts.set(branch, starts);
      for (const item of branch.items) starts.push(starts[starts.length - 1] + this.sizeOf(item));
    }
    return starts[index];
  }

  private childAt(branch: Branch, offset: number): number {
    let [low, high] = [0, ('each' in branch ? branch.count : branch.items.length) - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(branch, middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private make(node: Node, start: number, table?: Table, row = 0): Value {
    const end = start + 1;
    if (node === null) return unknown(start, end);
    if (typeof node === 'number') return { kind: 'number', value: node, start, end };
    if (typeof node === 'string') {
      this.texts.push({ text: node, start });
      return { kind: 'text', value: node, start, end };
    }
    if ('at' in node) return cellValue(node, this.blocks[table!.block], row, start);
    if ('number' in node) {
      const value = node.float ? Math.fround(Number(node.number)) : Number(node.number);
      const rounded = !node.float && isRoundedInteger(node.number, 0, node.number.length, value);
      this.inexact ||= !!node.inexact;
      return { kind: 'number', value, rounded, float: node.float, start, end };
    }
    if ('each' in node) {
      const size = this.sizeOf(node.each);
      const items = lazyItems(node.count, (i) => this.make(node.each, start + 1 + i * size, node, i));
      return { kind: 'list', type: node.type ?? undefined, items, start, end: start + 1 + node.count * size };
    }
    const items: Value[] = [];
    let next = start + 1;
    for (const item of node.items) {
      items.push(this.make(item, next, table, row));
      next += isBranch(item) ? this.sizeOf(item) : 1;
    }
    return this.container(node, items, start, next);
  }

  private container(node: Exclude<Branch, Table>, items: Value[], start: number, end: number): Value {
    const type = node.type ?? undefined;
    const list = (of: Items): Value => ({
      kind: 'list',
      type,
      items: of,
      incomplete: 'cut' in node && node.cut,
      start,
      end,
    });
    if (!node.keys) return list(items);
    const keys = this.keys.get(node) ?? node.keys.map((key) => key.replace(/^#/, ''));
    this.keys.set(node, keys);
    const [first] = items;
    if (items.length === 1 && WRAPPER.test(keys[0]) && first.kind !== 'number')
      return first.kind === 'list' && type && !/array/i.test(type) ? { ...first, type } : first;
    if (keys.length > 1 && keys.every((key) => POSITIONAL.test(key))) return list(items);
    if (keys[0] === 'first' && items.length === 2 && first.kind === 'number') return list(items);
    return (
      ((first?.kind !== 'number' || keys.length > 2) && heldPoint(keys, items)) || {
        kind: 'record',
        type,
        keys,
        items,
        start,
        end,
      }
    );
  }
}

/** A node or vertex that only places one point stands for that point. */
function heldPoint(keys: string[], items: Value[]): Value | undefined {
  const containers = items.filter((item) => item.kind === 'record' || item.kind === 'list');
  if (containers.length !== 1 || layoutOf(keys)) return undefined;
  const [only] = containers;
  const isPair = only.kind === 'list' && only.items.length === 2 && only.items.at(0)!.kind === 'number';
  return isPair || (only.kind === 'record' && layoutOf(only.keys)?.is === 'point') ? only : undefined;
}

function cellValue({ at, step, as, float }: Cell, block: DataView, row: number, start: number): NumberValue {
  const held = ENCODINGS[as].read(block, at + row * step);
  const value = Number(held);
  const rounded = typeof held === 'bigint' && BigInt(value) !== held;
  return { kind: 'number', value, rounded, float: float || as === 'f32', start, end: start + 1 };
}
