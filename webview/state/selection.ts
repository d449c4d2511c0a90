import type { Query } from '../../src/protocol';
import type { Point } from '../view/camera';
import { Cell, watch } from './observable';
import { Inquiry } from './live-query';
import type { Model } from './model';

/** What the user has picked, and the worker's answer about it. */
export class Selection extends Inquiry {
  /** A point outlives edits and is asked about again; the index of a curve or vertex would not mean the same. */
  readonly point = new Cell<Point | undefined>(undefined);
  /** The pieces of the chosen face's side whose row has the pointer or the focus. */
  readonly side = new Cell<number[] | undefined>(undefined);

  constructor(model: Model) {
    super(model);
    watch([this.answer], () => (this.side.value = undefined));
    // At once, so that an index is never asked about in the next picture.
    model.picture.watchers.add(() => this.point.value ?? this.clear());
  }

  locate({ x, y }: Point, kind: 'locate' | 'trapezoid' = 'locate'): void {
    this.choose({ kind, x, y });
  }

  override choose(question: Query | undefined): void {
    this.point.value = question && 'x' in question ? { x: question.x, y: question.y } : undefined;
    super.choose(question);
  }
}
