import type { Query } from '../../src/protocol';
import type { Point } from '../view/camera';
import { Observable, observe } from './observable';
import { LiveQuery } from './live-query';
import type { Model } from './model';

/** What the user has picked, and the worker's details about it. */
export class Selection extends LiveQuery {
  /** The chosen point. It is located again after an edit, whereas a curve or vertex index would become invalid. */
  readonly point = new Observable<Point | undefined>(undefined);
  /** The pieces of the chosen face's side whose row has the pointer or the focus. */
  readonly side = new Observable<number[] | undefined>(undefined);

  constructor(model: Model) {
    super(model);
    observe([this.result], () => this.side.set(undefined));
    // This listener runs synchronously, so that an old index is never queried in the next picture.
    model.picture.listeners.add(() => this.point.value ?? this.clear());
  }

  locate({ x, y }: Point, kind: 'locate' | 'trapezoid' = 'locate'): void {
    this.choose({ kind, x, y });
  }

  override choose(query: Query | undefined): void {
    this.point.value = query && 'x' in query ? { x: query.x, y: query.y } : undefined;
    super.choose(query);
  }
}
