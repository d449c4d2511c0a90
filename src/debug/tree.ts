import { lazyItems, unknown, type NumberValue, type Value } from '../model/value';
import { isRoundedInteger } from '../numbers/decimal';
import { viewOf } from './base64';
import {
  ENCODINGS,
  MAX_DEPTH,
  type Capture,
  type Cell,
  type CapturedGraph,
  type CapturedValue,
  type Compound,
  type Link,
  type Scalar,
  type Table,
  type Template,
} from './captured-value';
import { Graph } from './graph';
import { meaningOfList, meaningOfRecord } from './records';

type Node = CapturedValue | Template;
type Branch = Exclude<Node, number | string | null | Scalar | Cell | Link>;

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
  readonly warnings: Set<string>;
  private readonly root: CapturedValue;
  private readonly blocks: DataView[];
  private readonly starts = new WeakMap<Branch, number[]>();
  private readonly keys = new WeakMap<string[], string[]>();

  constructor({ json, blocks }: Capture) {
    const { objects, warnings } = JSON.parse(json) as CapturedGraph;
    const graph = new Graph(objects);
    this.root = graph.root;
    this.warnings = new Set(warnings);
    if (graph.isCut) this.warnings.add(`What is nested more than ${MAX_DEPTH} deep is left out.`);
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
    if (node === null || (typeof node === 'object' && 'ref' in node)) return unknown(start, end);
    if (typeof node === 'number') return { kind: 'number', value: node, start, end };
    if (typeof node === 'string') {
      this.texts.push({ text: node, start });
      return { kind: 'text', value: node, start, end };
    }
    if ('at' in node) return cellValue(node, this.blocks[table!.block], row, start);
    if ('number' in node) {
      const value = node.float ? Math.fround(Number(node.number)) : Number(node.number);
      const rounded = !node.float && isRoundedInteger(node.number, 0, node.number.length, value);
      if (node.inexact) this.warnings.add('No double holds some of its numbers. They are rounded to the nearest.');
      return { kind: 'number', value, rounded, float: node.float, start, end };
    }
    if ('each' in node) {
      const size = this.sizeOf(node.each);
      const items = lazyItems(node.count, (i) => this.make(node.each, start + 1 + i * size, node, i));
      const type = node.type ?? undefined;
      return meaningOfList({ kind: 'list', type, items, start, end: start + 1 + node.count * size }, node.loose);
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
    const { cut, loose } = node as Compound;
    if (!node.keys) return meaningOfList({ kind: 'list', type, items, incomplete: cut, start, end }, loose);
    const keys = this.keys.get(node.keys) ?? node.keys.map((key) => key.replace(/^#/, ''));
    this.keys.set(node.keys, keys);
    return meaningOfRecord({ kind: 'record', type, keys, items, start, end }, items, loose);
  }
}

function cellValue({ at, step, as, float }: Cell, block: DataView, row: number, start: number): NumberValue {
  const held = ENCODINGS[as].read(block, at + row * step);
  const value = Number(held);
  const rounded = typeof held === 'bigint' && BigInt(value) !== held;
  return { kind: 'number', value, rounded, float: float || as === 'f32', start, end: start + 1 };
}
