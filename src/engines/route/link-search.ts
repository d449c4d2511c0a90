import Flatbush from 'flatbush';
import type { Box } from '../../kernel/bounds';
import { isSmaller } from '../../kernel/distance';
import type { Plane } from '../../kernel/plane';
import { ROUNDOFF } from '../../numbers/float';
import { boxOfCurve } from '../shared/curve-boxes';
import type { Progress } from '../types';
import type { Forest } from './forest';
import { byWidth, leastDistance, type Link, meet, type Parities, widthOf } from './links';

/** The search gives up after so many pairs of curves, or so many that needed exact arithmetic. */
const [MAX_PAIRS, MAX_EXACT_PAIRS] = [50_000_000, 300_000];

/** Finds the links that could change the forest. One between curves of the same class must cross the segment to do so. */
export class LinkSearch {
  readonly firstReach: number;
  readonly lastReach: number;
  readonly boxes: Box[];
  private pairs = 0;
  private exactPairs = 0;

  constructor(
    private readonly plane: Plane,
    private readonly curves: number[],
    private readonly forest: Forest,
    private readonly parities: Parities,
    private readonly progress?: Progress,
  ) {
    this.boxes = curves.map((curve) => boxOfCurve(plane, curve));
    const lengths = curves.map((curve) => Math.hypot(...plane.direction(curve))).sort((a, b) => a - b);
    const far = curves.reduce((most, curve) => Math.max(most, Math.hypot(...plane.anchor(curve))), 0);
    this.lastReach = Math.min(Number.MAX_VALUE, 2 * (far + (lengths.at(-1) ?? 0)));
    this.firstReach = Math.max(lengths[lengths.length >> 1] / 16, this.lastReach * 2 ** -40, Number.MIN_VALUE);
  }

  /** For each two sets and each parity, the shortest link up to that length, shortest first. Undefined past the limits. */
  within(reach: number): Link[] | undefined {
    const { plane, curves, boxes, forest } = this;
    const { segment } = this.parities;
    const isNear = curves.map(
      (curve) => !(leastDistance(plane, curve, segment) > reach) || meet(plane, curve, segment),
    );
    const numbers = new Map<number, number>();
    const labels = curves.map((curve, i) => {
      const key = isNear[i] ? 2 * curve + 0.5 : forest.classOf(curve);
      return numbers.get(key) ?? numbers.set(key, numbers.size).get(key)!;
    });
    const best = new Map<string, Link & { width: number }>();
    const consider = (i: number, k: number) => {
      const [a, b] = [curves[i], curves[k]];
      const least = leastDistance(plane, a, b);
      if (least > reach) return;
      const [first, second] = [
        Math.min(forest.classOf(a), forest.classOf(b)),
        Math.max(forest.classOf(a), forest.classOf(b)),
      ];
      const keyOf = (isOdd: boolean) => `${first >> 1} ${second >> 1} ${(first ^ second ^ +isOdd) & 1}`;
      const isIdle = (isOdd: boolean) =>
        (first >> 1 === second >> 1 && ((first ^ second) & 1) === +isOdd) ||
        least > (best.get(keyOf(isOdd))?.width ?? reach);
      const parity = this.parities.ofAny(a, b) ?? (isNear[i] || isNear[k] ? undefined : false);
      if (parity === undefined ? isIdle(false) && isIdle(true) : isIdle(parity)) return;
      this.exactPairs++;
      for (const link of this.parities.linksOf(a, b)) {
        const [width, known] = [widthOf(link), best.get(keyOf(link.isOdd))];
        if (width <= reach && (!known || isSmaller(link.gap, known.gap)))
          best.set(keyOf(link.isOdd), { ...link, width });
      }
    };
    // This covers the rounding of the boxes' new bounds.
    const wider = 1.01 * reach + 4 * ROUNDOFF * this.lastReach;
    // Two labels differ in some bit. So each bit's index is searched only from outside, and no set meets itself.
    for (let bit = 1; bit < numbers.size; bit *= 2) {
      const listed = [...labels.keys()].filter((i) => labels[i] & bit);
      const index = new Flatbush(listed.length);
      for (const i of listed) index.add(boxes[i].left, boxes[i].bottom, boxes[i].right, boxes[i].top);
      index.finish();
      for (const [i, { left, bottom, right, top }] of boxes.entries()) {
        if (labels[i] & bit) continue;
        const found = index.search(left - wider, bottom - wider, right + wider, top + wider);
        for (const item of found) if (((labels[i] ^ labels[listed[item]]) & (bit - 1)) === 0) consider(i, listed[item]);
        this.pairs += found.length;
        if (this.pairs > MAX_PAIRS || this.exactPairs > MAX_EXACT_PAIRS) return undefined;
        if (i % 64 === 0) this.progress?.(this.pairs / MAX_PAIRS);
      }
    }
    return [...best.values()].sort(byWidth);
  }
}
