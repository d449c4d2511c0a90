import { ARC, type Curves } from '../../model/curves';

/** Finds a curve by the bits of its numbers, in constant expected time. */
export class CurveIndex {
  private readonly slots: Int32Array;

  constructor(private readonly curves: Curves) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * curves.count + 2))).fill(-1);
    for (let curve = curves.count - 1; curve >= 0; curve--) this.slots[this.slotOf(curves, curve)] = curve;
  }

  /** The first curve that equals one of `other`, or -1. */
  find(other: Curves, curve: number): number {
    return this.slots[this.slotOf(other, curve)];
  }

  private slotOf({ kinds, coords, through }: Curves, curve: number): number {
    const { slots, curves } = this;
    let hash = kinds[curve];
    for (let i = 4 * curve; i < 4 * curve + 4; i++) {
      bits[0] = coords[i] + 0;
      hash = Math.imul(hash ^ words[0], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15) ^ words[1], 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (let slot = hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const found = slots[slot];
      if (found < 0) return slot;
      let same = curves.kinds[found] === kinds[curve];
      for (let i = 0; same && i < 4; i++) same = curves.coords[4 * found + i] === coords[4 * curve + i];
      for (let i = 0; same && kinds[curve] === ARC && i < 2; i++)
        same = curves.through![2 * found + i] === through![2 * curve + i];
      if (same) return slot;
    }
  }
}

const bits = new Float64Array(1);
const words = new Int32Array(bits.buffer);
