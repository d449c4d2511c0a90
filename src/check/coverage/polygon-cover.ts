import type { Curves } from '../../model/curves';
import type { Shape } from '../../model/scene';
import { Cover, NO_RING } from '../../referee/cover';

/** A cover that also knows which polygons are around the place, each by the number of its shell. */
export class PolygonCover extends Cover {
  readonly around = new Set<number>();

  /** `onChange` gets 1 when the place enters a polygon, and -1 when it leaves one. */
  constructor(
    shapes: readonly Shape[],
    curves: Curves,
    private readonly onChange?: (polygon: number, change: number) => void,
  ) {
    super([shapes], curves);
  }

  override cross(curve: number, upward: boolean): void {
    const ring = this.ringOf[curve];
    if (ring === NO_RING) return;
    const before = this.ofShape[this.shapeOf[ring]];
    super.cross(curve, upward);
    const change = this.ofShape[this.shapeOf[ring]] - before;
    if (change === 0) return;
    if (change > 0) this.around.add(this.shellOf[ring]);
    else this.around.delete(this.shellOf[ring]);
    this.onChange?.(this.shellOf[ring], change);
  }
}
