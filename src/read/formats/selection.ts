import { ShapeBuilder } from '../../model/builder';
import { PAIRED_KINDS } from '../../model/curves';
import type { Draft } from '../../model/draft';
import type { Span } from '../../model/scene';

export const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end;

/** What a selection touches of a shape: single points and segments, and whole paths and rings. */
export function selectedOf(draft: Draft, selection: Span): Draft[] {
  if (selection.start <= draft.span.start && draft.span.end <= selection.end) return [draft];
  const { spans, parts } = draft;
  const builder = new ShapeBuilder();
  let hasShell = false;
  for (const { kind, start, end } of parts) {
    const step = kind === 'points' ? 1 : PAIRED_KINDS.has(kind) ? 2 : end - start;
    const before = builder.count;
    for (let first = 2 * start; first < 2 * end; first += 2 * step) {
      const last = first + 2 * step;
      let touched = false;
      for (let i = first; i < last; i += 2) touched ||= spans[i] < selection.end && selection.start < spans[i + 1];
      for (let i = first; touched && i < last; i += 2) builder.copy(draft, i / 2);
    }
    if (kind === 'shell') hasShell = builder.count > before;
    builder.endPart(kind === 'hole' && !hasShell ? 'shell' : kind);
  }
  return builder.count > 0 ? [{ ...draft, bends: undefined, ...builder.build() }] : [];
}
