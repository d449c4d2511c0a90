import type { Vertices } from '../../model/builder';
import type { Span } from '../../model/scene';

/** A geometry that was found in a text. An empty one has no vertices. */
export interface Match {
  span: Span;
  type: string;
  vertices: Vertices | undefined;
}
