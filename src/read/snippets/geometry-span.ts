import type { Span } from '../../model/scene';

const NUMBER = String.raw`[-+]?\d[\d.]{0,40}(?:e[-+]?\d{1,3})?`;
const WKT = String.raw`\b(?:MULTI)?(?:POINT|LINESTRING|POLYGON) ?[ZM]{0,2} ?\({1,3} ?${NUMBER} [-+\d][-+\de., ()]{0,100000}`;
const PAIR = String.raw`[([{] ?(?:x ?[:=] ?)?${NUMBER}(?:, ?| )(?:y ?[:=] ?)?${NUMBER} ?[)\]}]`;
const SIGNS = new RegExp(`(${WKT})|${PAIR}`, 'gi');

/** Where a line seems to hold geometry: WKT, or at least three pairs. It only looks, so it is quick. */
export function geometrySpan(line: string): Span | undefined {
  const signs = [...line.matchAll(SIGNS)];
  if (signs.length < 3 && !signs.some((sign) => sign[1])) return undefined;
  const last = signs[signs.length - 1];
  return { start: signs[0].index, end: last.index + last[0].trimEnd().length };
}
