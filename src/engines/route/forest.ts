import { append } from '../shared/arrays';
import type { Link } from './links';

/** Disjoint sets of curves. Each curve has a parity against its set's root, and the joins make a tree. */
export class Forest {
  private readonly members = new Map<number, number[]>();
  private readonly classes = new Map<number, number>();
  private readonly joins = new Map<number, [other: number, link?: Link][]>();

  /** Twice the root, plus the parity. */
  classOf(curve: number): number {
    return this.classes.get(curve) ?? 2 * curve;
  }

  /** False if the two are already joined with the other parity. */
  join(a: number, b: number, isOdd: boolean, link?: Link): boolean {
    const [first, second] = [this.classOf(a), this.classOf(b)];
    const flip = (first ^ second ^ +isOdd) & 1;
    if (first >> 1 === second >> 1) return flip === 0;
    const [small, large] = [first >> 1, second >> 1]
      .map((root) => this.members.get(root) ?? [root])
      .sort((x, y) => x.length - y.length);
    this.members.delete(small[0]);
    this.members.set(large[0], large);
    for (const curve of small) {
      this.classes.set(curve, 2 * large[0] + ((this.classOf(curve) & 1) ^ flip));
      large.push(curve);
    }
    append(this.joins, a, [b, link]);
    append(this.joins, b, [a, link]);
    return true;
  }

  linksBetween(a: number, b: number): Link[] {
    const back = new Map<number, [number, Link?]>([[a, [a]]]);
    for (const curve of back.keys())
      for (const [other, link] of this.joins.get(curve) ?? []) if (!back.has(other)) back.set(other, [curve, link]);
    const links = [];
    for (let curve = b; curve !== a; curve = back.get(curve)![0]) links.push(back.get(curve)![1]);
    return links.filter((link) => !!link);
  }
}
