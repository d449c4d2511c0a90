import type { Draft } from '../../model/draft';
import type { Span } from '../../model/scene';
import type { Source } from '../source';
import { readWkt } from './wkt';

/** Finds what counts wherever it stands. `taken` lists, in order, the text of all that was found. */
export function readEmbedded(source: Source, range: Span): { shapes: Draft[]; taken: Span[] } {
  return readWkt(source, range);
}
