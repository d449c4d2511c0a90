import { doubleOf } from './decimal';

const [SPACE, COMMA, MINUS, POINT, ZERO] = [32, 44, 45, 46, 48];
const [FIRST_WINDOW, LAST_WINDOW] = [256, 2 ** 14];
/** A window ends with zeros, which stop every loop below. */
const bytes = new Uint8Array(LAST_WINDOW + 2);
const encoder = new TextEncoder();
const pair = new Float64Array(2);

export type PairSink = (x: number, y: number, start: number, end: number) => void;

/**
 * Reads a run of `x y,` at `start`, as in a long list of WKT, and returns where the first other item starts. Only plain
 * decimals below 2^53 are taken, and only if a number follows the comma. The text is copied to bytes a window at a time,
 * since reading a byte costs a third of reading a string's character.
 */
export function scanPairs(text: string, start: number, take: PairSink): number {
  for (let at = start, size = FIRST_WINDOW; ; size = Math.min(4 * size, LAST_WINDOW)) {
    const { written } = encoder.encodeInto(text.slice(at, at + size), bytes.subarray(0, size));
    bytes.fill(0, written, written + 2);
    const taken = scanWindow(at, take);
    at += taken;
    if (taken < size / 2) return at;
  }
}

/** Returns how many bytes it took. They are all ASCII, so that is also a count of characters. */
function scanWindow(offset: number, take: PairSink): number {
  for (let start = 0; ;) {
    const gap = scanPlain(start, 0);
    const end = gap > start && bytes[gap] === SPACE ? scanPlain(gap + 1, 1) : gap + 1;
    if (end === gap + 1 || bytes[end] !== COMMA) return start;
    const next = bytes[end + 1] === SPACE ? end + 2 : end + 1;
    if ((bytes[next] - ZERO) >>> 0 >= 10 && bytes[next] !== MINUS) return start;
    take(pair[0], pair[1], offset + start, offset + end);
    start = next;
  }
}

/** Returns `start` unless there is a decimal of at most 18 significant digits. */
function scanPlain(start: number, slot: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let high = 0;
  let low = 0;
  let extra = 0;
  let point = -1;
  let i = first;
  for (; ; i++) {
    const digit = bytes[i] - ZERO;
    if (digit >>> 0 >= 10) {
      if (digit !== POINT - ZERO || point >= 0) break;
      point = i;
    } else if (high < 1e8) {
      high = (high * 10 + digit) | 0;
    } else {
      low = (low * 10 + digit) | 0;
      extra++;
    }
  }
  if (extra > 9 || i - first === (point < 0 ? 0 : 1)) return start;
  const value = doubleOf(high, low, 0, extra, point < 0 ? 0 : point + 1 - i);
  pair[slot] = first > start ? -value : value;
  return value < 2 ** 53 ? i : start;
}
