import { ShapeBuilder } from '../../model/builder';
import type { Draft } from '../../model/draft';
import type { Span } from '../../model/scene';
import type { Source } from '../source';
import { holderOf } from './names';
import { SIMPLE_FEATURES } from './outline';
import { findPathData } from './path-data';
import { findWkb } from './wkb';
import { findWkt } from './wkt';

/** WKT of more characters than this is not searched again for other formats. */
const LONG = 4096;

/** Finds what counts wherever it stands: WKT, hex WKB and SVG path data. `taken` lists, in order, the text of each. */
export function readEmbedded(source: Source, range: Span): { shapes: Draft[]; taken: Span[] } {
  const text = source.text.slice(0, range.end);
  const wkt = findWkt(source, text, range.start);
  const long = wkt.map(({ span }) => span).filter(({ start, end }) => end - start > LONG);
  const others = [...long, { start: range.end }].flatMap(({ start }, i) =>
    [findWkb, findPathData].flatMap((find) => find(source, text.slice(0, start), long[i - 1]?.end ?? range.start)),
  );
  const matches = wkt.concat(others);
  const shapes: Draft[] = [];
  const taken: Span[] = [];
  for (const { span, type, vertices } of matches.sort((a, b) => a.span.start - b.span.start)) {
    if (span.start < (taken.at(-1)?.end ?? 0)) continue;
    taken.push(span);
    const name = holderOf(text, span) ?? type;
    if (vertices || SIMPLE_FEATURES.has(type))
      shapes.push({
        name,
        type,
        span,
        standard: SIMPLE_FEATURES.has(type),
        ...(vertices ?? new ShapeBuilder().build()),
      });
  }
  return { shapes, taken };
}
