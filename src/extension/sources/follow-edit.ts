import type { Span } from '../../library/model';

export interface Edit {
  rangeOffset: number;
  rangeLength: number;
  text: string;
}

/** Where a span lies after an edit. Text typed at either end joins it, or a new last digit would be left out. */
export function followEdit({ start, end }: Span, { rangeOffset, rangeLength, text }: Edit): Span {
  const editEnd = rangeOffset + rangeLength;
  const growth = text.length - rangeLength;
  if (rangeOffset > end) return { start, end };
  if (editEnd < start) return { start: start + growth, end: end + growth };
  return { start: Math.min(start, rangeOffset), end: Math.max(end, editEnd) + growth };
}
