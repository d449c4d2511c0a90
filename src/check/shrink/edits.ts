// Shrinking edits spans of the user's text, so that the result keeps its format.
import { append } from '../../engines/shared/arrays';
import { isClosed, isRing } from '../../model/rings';
import type { Shape, Span } from '../../model/scene';

export interface Edit extends Span {
  text: string;
}

/** Items that stand in one list, with the same kind of separator between them. */
export interface Row {
  items: Span[];
  /** How many must stay. */
  least: number;
  /** The last vertex of a ring, which repeats the first item and must go on doing so. */
  closing?: Span;
}

const vertexSpan = ({ spans }: Shape, first: number, last = first): Span => ({
  start: spans[2 * first],
  end: spans[2 * last + 1],
});

const inOrder = (spans: Span[]) =>
  spans.every((span, i) => span.start < span.end && (i === 0 || spans[i - 1].end <= span.start));

/** From the coarsest to the finest: shapes, polygons, rings and paths, vertices. */
export function rowsOf(shapes: readonly Shape[]): Row[] {
  const rows: Row[] = [{ items: shapes.map(({ span }) => span), least: 1 }];
  for (const shape of shapes) {
    const groups: Span[][] = [];
    for (const { kind, start, end } of shape.parts) {
      if (kind !== 'hole' || groups.length === 0) groups.push([]);
      groups[groups.length - 1].push(vertexSpan(shape, start, end - 1));
    }
    rows.push({ items: groups.map((group) => ({ start: group[0].start, end: group.at(-1)!.end })), least: 1 });
    for (const items of groups) rows.push({ items, least: 1 });
  }
  for (const shape of shapes) {
    const { coords } = shape;
    for (const part of shape.parts) {
      const { kind, start, end } = part;
      const closes = isRing(part) && isClosed(coords, part);
      if (shape.bends?.subarray(start, end).includes(1)) continue;
      const size = isRing(part) || kind === 'path' || kind === 'points' ? 1 : 2;
      const items = Array.from({ length: (end - start - +closes) / size }, (_, i) =>
        vertexSpan(shape, start + i * size, start + (i + 1) * size - 1),
      );
      rows.push({
        items,
        least: isRing(part) ? 3 : kind === 'path' ? 2 : 1,
        closing: closes ? vertexSpan(shape, end - 1) : undefined,
      });
    }
  }
  return rows.filter(({ items, least }) => items.length > least && inOrder(items));
}

/** Whether every vertex has a text of its own that can be taken out. */
export function isEditable(shapes: readonly Shape[], text: string): boolean {
  return shapes.every((shape) => {
    const spans = Array.from({ length: shape.spans.length / 2 }, (_, vertex) => vertexSpan(shape, vertex));
    const holdsItsNumber = (span: Span, vertex: number) =>
      numbersIn(text, span).some((number) => Number(text.slice(number.start, number.end)) === shape.coords[2 * vertex]);
    return inOrder(spans) && spans.every(holdsItsNumber);
  });
}

/** Takes out the items from `first` up to `end`, with one separator each. */
export function removal({ items, closing }: Row, first: number, end: number, text: string): Edit[] {
  if (end === items.length) return [{ start: items[first - 1].end, end: items[end - 1].end, text: '' }];
  const cut = { start: items[first].start, end: items[end].start, text: '' };
  return closing && first === 0 ? [cut, { ...closing, text: text.slice(items[end].start, items[end].end) }] : [cut];
}

/** The numbers in the text of the vertices, by their spelling: a coordinate that recurs must change everywhere. */
export function numbersOf(shapes: readonly Shape[], text: string): Map<string, Span[]> {
  const found = new Map<string, Span[]>();
  const seen = new Set<number>();
  for (const shape of shapes) {
    for (let vertex = 0; vertex < shape.spans.length / 2; vertex++) {
      for (const span of numbersIn(text, vertexSpan(shape, vertex))) {
        if (seen.size === seen.add(span.start).size) continue;
        append(found, text.slice(span.start, span.end), span);
      }
    }
  }
  return found;
}

function numbersIn(text: string, { start, end }: Span): Span[] {
  const matches = text
    .slice(start, Math.min(end, start + 400))
    .matchAll(/-?(?<![\w.])(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi);
  return Array.from(matches, ({ 0: digits, index }) => ({ start: start + index, end: start + index + digits.length }));
}

export function apply(text: string, edits: Edit[]): string {
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  return (
    sorted.map((edit, i) => text.slice(sorted[i - 1]?.end ?? 0, edit.start) + edit.text).join('') +
    text.slice(sorted.at(-1)!.end)
  );
}
