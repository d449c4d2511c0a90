// The lists of numbers in KML and GML.
import type { Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { coordinateIn } from '../numbers';
import type { Element } from '../xml';

export type Visit = (x: number, y: number, start: number, end: number) => void;

/** Comments, the brackets of CDATA, escaped white space, and a tag that is cut off. */
const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[|\]\]>|&#(?:9|10|13|32|x0?[9ad]|x20);|<[^<>]*$/gi;

/** An element's content as it is written, with blanks for markup so that offsets stay. */
function contentOf(text: string, { content }: Element): string {
  const written = text.slice(content.start, content.end);
  return /[<&]/.test(written) ? written.replace(MARKUP, (markup) => ' '.repeat(markup.length)) : written;
}

/** Visits the positions of a `<coordinates>`: `x,y` or `x,y,z`, unless its attributes name other separators. */
export function forEachTuple(text: string, element: Element, warn: Warn, visit: Visit): void {
  const offset = element.content.start;
  const written = respelled(contentOf(text, element), element);
  // Blanks beside a comma are against the standard, but common.
  for (const { 0: tuple, index } of written.matchAll(/[^\s,]+(?:\s*,\s*[^\s,]+){0,2}/g)) {
    const end = index + tuple.length;
    if (element.unclosed && !/\s/.test(written.charAt(end))) return;
    const span = { start: offset + index, end: offset + end };
    const pair = /^([^\s,]+)\s*,\s*([^\s,]+)/.exec(tuple);
    if (!pair || /^,[^\s,]/.test(written.slice(end, end + 2))) {
      warn('This position is left out: it is not two or three numbers with commas between them.', span);
      visit(NaN, NaN, span.start, span.end);
      continue;
    }
    const last = index + pair[0].length;
    const x = coordinateIn(written, index, index + pair[1].length, warn, offset);
    visit(x, coordinateIn(written, last - pair[2].length, last, warn, offset), span.start, span.end);
  }
}

/** GML 2 lets a file choose its decimal mark, and what stands between coordinates and between tuples. */
function respelled(written: string, { attributes }: Element): string {
  const [decimal = '.', cs = ',', ts = ' '] = ['decimal', 'cs', 'ts'].map((name) => attributes.get(name)?.value);
  if (decimal === '.' && cs === ',' && ts === ' ') return written;
  const hasBlankCs = cs === ' ' && ts !== ' ';
  return written.replace(/\s+|[^\d]/g, (mark, at: number) => {
    const isBetween = () => /\d/.test(written.charAt(at - 1)) && /[-+\d]/.test(written.charAt(at + mark.length));
    if (/\s/.test(mark)) return (hasBlankCs ? isBetween() : mark === cs) ? ','.padEnd(mark.length) : mark;
    return mark === decimal ? '.' : mark === cs ? ',' : mark === ts ? ' ' : mark;
  });
}

/** Visits the positions of a list with blanks between all numbers. With no `dimension`, it is one position. */
export function forEachPosition(
  text: string,
  element: Element,
  dimension: number | undefined,
  warn: Warn,
  visit: Visit,
) {
  const offset = element.content.start;
  const written = contentOf(text, element);
  const words: Span[] = [];
  const flush = () => {
    const [x, y] = [words[0], words[1]].map(({ start, end }) => coordinateIn(written, start, end, warn, offset));
    visit(x, y, offset + words[0].start, offset + words.at(-1)!.end);
    words.length = 0;
  };
  for (const { 0: word, index } of written.matchAll(/\S+/g)) {
    if (element.unclosed && index + word.length === written.length) return;
    if (words.push({ start: index, end: index + word.length }) === dimension) flush();
  }
  if (words.length === 0 || element.unclosed) return;
  if (dimension === undefined && words.length >= 2) return flush();
  const span = { start: offset + words[0].start, end: offset + words.at(-1)!.end };
  warn('These numbers are left out: they make no whole position.', span);
  visit(NaN, NaN, span.start, span.end);
}
