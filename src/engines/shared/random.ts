const DEFAULT_SEED = 0x5eed;

/** A small seeded generator: a Weyl sequence through an integer mixer. */
export class Random {
  private state: number;

  constructor(seed = DEFAULT_SEED) {
    this.state = seed | 0;
  }

  /** 32 random bits, signed. */
  bits(): number {
    this.state = (this.state + 0x61c88647) | 0;
    let z = this.state;
    z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return z ^ (z >>> 16);
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return ((this.bits() >>> 0) * 2 ** -32 * limit) | 0;
  }

  shuffle(items: Int32Array): Int32Array {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  }
}
