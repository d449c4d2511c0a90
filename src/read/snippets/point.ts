import { endOfLine, isLineBreak } from '../chars';

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const PAIR = new RegExp(String.raw`^(${NUMBER})(?: ?[,;] ?| )(${NUMBER})$`, 'i');
const field = (name: string) =>
  new RegExp(String.raw`(?<!\w)${name}["']? ?[:=] ?(${NUMBER})(?= ?(?:[,;)\]}]|$)| [a-z"'])`, 'i');
const [X_FIELD, Y_FIELD] = [field('x'), field('y')];
const TOKEN = new RegExp(String.raw`(?<![\w.])${NUMBER}(?![\w.])`, 'gi');
/** How far around the cursor a pair is looked for. */
const REACH = 400;

type Point = [number, number];

/** Reads a typed point: `1, 2`, `(1 2)`, `[1, 2]`, `POINT (1 2)` or `{x: 1, y: 2}`. */
export function parsePoint(text: string): Point | undefined {
  const tidy = text.replaceAll('\u2212', '-').replace(/\s+/g, ' ').trim();
  if (tidy.length > 2 * REACH) return undefined;
  const inner = (/^\w* ?[([{](.*)[)\]}][,;]?$/.exec(tidy)?.[1] ?? tidy).trim().replace(/,$/, '');
  const pair = PAIR.exec(inner);
  const [x, y] = pair ? [pair[1], pair[2]] : [X_FIELD.exec(inner)?.[1], Y_FIELD.exec(inner)?.[1]];
  const point: Point = [Number(x), Number(y)];
  return point.every(Number.isFinite) ? point : undefined;
}

/** The pair of coordinates that the cursor is in or beside. */
export function pairAt(text: string, offset: number): Point | undefined {
  const start = Math.max(0, offset - REACH);
  const near = text.slice(start, offset + REACH).replaceAll('\u2212', '-');
  const at = offset - start;
  for (const { 0: group, index } of near.matchAll(/[([{][^()[\]{}]*[)\]}]/g)) {
    const point = index <= at && at <= index + group.length ? parsePoint(group) : undefined;
    if (point) return point;
  }
  let lineStart = at;
  while (lineStart > 0 && !isLineBreak(near.charCodeAt(lineStart - 1))) lineStart--;
  return pairInRow(near.slice(lineStart, endOfLine(near, at, near.length)), at - lineStart);
}

/** Numbers that only blanks join go together first (WKT, plain rows), then those that commas join as well. */
function pairInRow(row: string, at: number): Point | undefined {
  const tokens = [...row.matchAll(TOKEN)].map(({ 0: digits, index }) => ({
    value: Number(digits),
    start: index,
    end: index + digits.length,
  }));
  const under = tokens.findLastIndex(({ start }) => start <= at);
  if (under < 0) return undefined;
  for (const separator of [/^\s+$/, /^[\s,;]+$/]) {
    const joinsNext = (i: number) =>
      i >= 0 && i + 1 < tokens.length && separator.test(row.slice(tokens[i].end, tokens[i + 1].start));
    let [first, last] = [under, under];
    while (joinsNext(first - 1)) first--;
    while (joinsNext(last)) last++;
    if (first === last) continue;
    const x = last - first === 2 ? first : under - ((under - first) % 2);
    if (x === last || /[^\s,;)\]]/.test(row.slice(tokens[under].end, Math.max(at, tokens[under].end))))
      return undefined;
    const point: Point = [tokens[x].value, tokens[x + 1].value];
    return point.every(Number.isFinite) ? point : undefined;
  }
  return undefined;
}
