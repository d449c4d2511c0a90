import type { Span } from '../../../model/scene';
import { endOfLine } from '../../chars';
import { Source } from '../../source';
import type { Dialect } from './dialect';
import { FREE_TEXT } from './dialects';
import { dialectOf, guessDialect } from './detect';

export interface Piece {
  range: Span;
  dialect: Dialect;
}

const FENCE = /^[ \t>]{0,12}(`{3,20}|~{3,20})[ \t]{0,4}\{?([\w+#-]{0,20})[^`\r\n]{0,200}$/gm;

/** Splits free text at its code fences, each of which is in its own language. */
export function piecesOf(text: string, range: Span): Piece[] {
  const pieces: Piece[] = [];
  const add = (start: number, end: number, dialect: Dialect | undefined) => {
    const piece = { start, end };
    if (dialect) pieces.push({ range: piece, dialect: dialect === FREE_TEXT ? guessDialect(text, piece) : dialect });
  };
  const body = text.slice(range.start, range.end);
  let start = range.start;
  let open: { mark: string; dialect: Dialect | undefined } | undefined;
  for (const fence of body.includes('```') || body.includes('~~~') ? body.matchAll(FENCE) : []) {
    const [, mark, language] = fence;
    if (open && (language || !mark.startsWith(open.mark))) continue;
    const at = range.start + fence.index;
    if (open) add(start, at, open.dialect);
    else pieces.push({ range: { start, end: at }, dialect: FREE_TEXT });
    // People paste logs into shell fences.
    open = open
      ? undefined
      : { mark, dialect: /^sh/.test(language) ? FREE_TEXT : dialectOf('', language.toLowerCase()) };
    start = endOfLine(text, at, range.end);
  }
  add(start, range.end, open ? open.dialect : FREE_TEXT);
  return pieces;
}

/** The source with each piece as its language respells it. Its warnings are the source's own. */
export function respelled(source: Source, pieces: Piece[]): Source {
  // Code that is copied from a web page has no-break spaces.
  const text = source.text.replaceAll('\u00a0', ' ');
  const parts: string[] = [];
  let done = 0;
  for (const { range, dialect } of pieces) {
    if (!dialect.respell) continue;
    parts.push(text.slice(done, range.start), dialect.respell(text.slice(range.start, range.end)));
    done = range.end;
  }
  if (parts.length === 0 && text === source.text) return source;
  const copy = new Source(parts.join('') + text.slice(done), (share) => source.reached(share * text.length));
  return Object.assign(copy, { warnings: source.warnings, warn: source.warn });
}
