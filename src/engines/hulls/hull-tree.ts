import type { Progress } from '../types';
import { CEILINGS, FLOORS, type LineSet } from './line-set';

/** How a node's lines were divided. The first part has `size` of them. */
export interface Split {
  size: number;
  /**
   * Whether some point lies over every line of the first part and over none of the second. Then a line separates the
   * two parts in the dual plane.
   */
  stacked: boolean;
}

/** Puts a node's lines into the order of its two children. Nodes come parents first, and first children first. */
export type Splitter = (lines: Int32Array, depth: number) => Split;

/** An envelope of at most this many lines is scanned; a longer one is searched. */
const SHORT = 32;

// A node is six integers. Its entries are its two envelopes, if they are short, and then the lines of a leaf.
export const NODE = 6;
export const FLOOR_START = 0;
export const CEILING_START = 1;
export const LINES_START = 2;
export const LINES_END = 3;
/** 0 for a leaf. The first child is the next node. */
export const SECOND_CHILD = 4;
export const STACKED = 5;

/** A binary tree over the dual points of lines, in which each node has the two halves of its points' convex hull. */
export class HullTree {
  readonly nodes: Int32Array;
  readonly entries: Int32Array;
  /**
   * A copy of each entry's equation, laid out as in `LineSet`. It is in the order of the entries and in single
   * precision, because the speed of a search is limited by memory.
   */
  readonly equations: Float32Array;
  readonly longHulls = new Map<number, [Int32Array, Int32Array]>();

  constructor(
    readonly set: LineSet,
    order: Int32Array,
    leafSize: number,
    splitter: Splitter,
    progress?: Progress,
  ) {
    const nodes: number[] = [];
    const entries: number[] = [];
    const grow = (start: number, end: number, depth: number): [number[], number[]] => {
      const at = nodes.push(0, 0, 0, 0, 0, 0) - NODE;
      const lines = order.subarray(start, end);
      const isLeaf = lines.length <= leafSize;
      let floor, ceiling;
      if (isLeaf) {
        lines.sort();
        [floor, ceiling] = [set.envelope(lines, FLOORS), set.envelope(lines, CEILINGS)];
      } else {
        if (lines.length > 4096) progress?.(start / order.length);
        const { size, stacked } = splitter(lines, depth);
        const first = grow(start, start + size, depth + 1);
        nodes[at + SECOND_CHILD] = nodes.length;
        nodes[at + STACKED] = +stacked;
        const second = grow(start + size, end, depth + 1);
        floor = set.envelope(interleave(first[0], second[0]), FLOORS);
        ceiling = set.envelope(interleave(first[1], second[1]), CEILINGS);
      }
      const isLong = floor.length > SHORT || ceiling.length > SHORT;
      if (isLong) this.longHulls.set(at, [Int32Array.from(floor), Int32Array.from(ceiling)]);
      nodes[at + FLOOR_START] = entries.length;
      nodes[at + CEILING_START] = isLong ? entries.length : entries.push(...floor);
      nodes[at + LINES_START] = isLong ? entries.length : entries.push(...ceiling);
      if (isLeaf) for (let i = 0; i < lines.length; i++) entries.push(lines[i]);
      nodes[at + LINES_END] = entries.length;
      return [floor, ceiling];
    };
    grow(0, order.length, 0);
    this.nodes = Int32Array.from(nodes);
    this.entries = Int32Array.from(entries);
    this.equations = new Float32Array(3 * entries.length);
    for (let i = 0; i < this.equations.length; i += 3) {
      const from = 3 * entries[i / 3];
      this.equations[i] = set.equations[from];
      this.equations[i + 1] = set.equations[from + 1];
      this.equations[i + 2] = set.equations[from + 2];
    }
  }

  /** The lines of each leaf. */
  leaves(): Int32Array[] {
    const { nodes, entries } = this;
    const leaves = [];
    for (let at = 0; at < nodes.length; at += NODE) {
      if (nodes[at + SECOND_CHILD] === 0) leaves.push(entries.subarray(nodes[at + LINES_START], nodes[at + LINES_END]));
    }
    return leaves;
  }
}

function interleave(first: number[], second: number[]): number[] {
  const both = [];
  for (let i = 0, j = 0; i < first.length || j < second.length;) {
    both.push(j === second.length || (i < first.length && first[i] < second[j]) ? first[i++] : second[j++]);
  }
  return both;
}
