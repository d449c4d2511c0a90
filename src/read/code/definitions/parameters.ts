/** Reads the parameters of a function and the fields of a type from their text, in any of the languages. */

import type { Dialect } from '../languages/dialect';

export interface Parameter {
  name: string;
  type?: string;
  /** The text of its default value. */
  fallback?: string;
  /** It takes all further arguments. */
  rest?: boolean;
  /** It has no name, and unpacks its argument into these: by key if `keyed`, otherwise in order. */
  parts?: Parameter[];
  keyed?: boolean;
}

const BRACKET = /"(?:[^"\\\n]|\\.){0,400}"|'(?:[^'\\\n]|\\.){0,2}'|\/\/[^\n]{0,400}|[([{}\])]/g;
const COMMENT = /\/\*[^]*?\*\/|(?:\/\/|#\s)[^\n]*|@\w+(?:\([^()]*\))?/g;
const MODIFIER = /\b(?:pub|public|private|protected|final|readonly|required|val|var|let|mut|const|params|this)\b[ .]/g;
const MAX_NESTING = 3;

/** The offset after the bracket that closes the one at `start`, if that lies within `reach`. */
export function endOfBrackets(text: string, start: number, reach: number): number | undefined {
  const near = text.slice(start, start + reach);
  BRACKET.lastIndex = 0;
  let depth = 0;
  for (let found = BRACKET.exec(near); found; found = BRACKET.exec(near)) {
    if (found[0].length > 1) continue;
    depth += '([{'.includes(found[0]) ? 1 : -1;
    if (depth === 0) return start + found.index + 1;
  }
  return undefined;
}

/** Cuts at the separators that lie in no brackets. */
export function splitOutside(text: string, separators: string): string[] {
  const pieces: string[] = [];
  let [depth, from] = [0, 0];
  for (let i = 0; i < text.length; i++) {
    if ('([{<'.includes(text[i])) depth++;
    else if (')]}'.includes(text[i]) || (text[i] === '>' && !'-='.includes(text[i - 1]))) depth--;
    else if (depth <= 0 && separators.includes(text[i])) {
      pieces.push(text.slice(from, i));
      from = i + 1;
    }
  }
  return [...pieces, text.slice(from)].map((piece) => piece.trim()).filter(Boolean);
}

/** In `double x, y` and in Go's `x, y float64`, a name without a type shares its neighbour's. */
export function parametersOf(text: string, dialect: Dialect, nesting = 0): Parameter[] {
  const pieces = splitOutside(text.replace(COMMENT, ' '), ',');
  const all = pieces.flatMap((piece) => parameterOf(piece, dialect, nesting) ?? []);
  if (dialect.go) for (let i = all.length - 2; i >= 0; i--) all[i].type ??= all[i + 1].type;
  else if (dialect.typesFirst) for (let i = 1; i < all.length; i++) all[i].type ??= all[i - 1].type;
  return all;
}

function parameterOf(piece: string, dialect: Dialect, nesting: number): Parameter | undefined {
  if (/^[[{(]/.test(piece) && !dialect.typesFirst) {
    const inner = piece.slice(1, (endOfBrackets(piece, 0, piece.length) ?? 1) - 1);
    const parts = nesting < MAX_NESTING ? parametersOf(inner, dialect, nesting + 1) : [];
    return { name: '', parts, keyed: piece[0] === '{' };
  }
  const [head = '', fallback] = splitOutside(piece.replace(MODIFIER, ''), '=');
  const rest = /\.\.\.|^\*\w|^vararg /.test(head) || piece.startsWith('params ');
  const plain = head.replace(/\.\.\.|^\*+|^vararg /, ' ').trim();
  const annotated =
    /^(?:\w+ )?([\w$]+)\?? ?:(?!:)([^]*)/.exec(plain) ?? (dialect.go ? /^(\w+)([^]*)/.exec(plain) : null);
  if (annotated) return { name: annotated[1], type: annotated[2].trim() || undefined, fallback, rest };
  const name = /([A-Za-z_$][\w$]{0,80}) ?((?:\[\w{0,20}\]){0,3})(?: ?\{[^{}]{0,40}\})?$/.exec(plain.slice(-140));
  if (!name || name[1] === 'void') return undefined;
  const type = plain.slice(0, plain.length - name[0].length).trim();
  return { name: name[1], type: type ? type + name[2] + (rest ? '[]' : '') : undefined, fallback, rest };
}

/** The fields among the members of a type, in order. */
export function fieldsOf(body: string, dialect: Dialect): Parameter[] {
  const members = splitOutside(body.replace(COMMENT, ' ').replace(/`[^`]*`|\b(?:public|private):/g, ' '), ';\n');
  return members
    .filter(
      (member) => !/^[^=]*\(|\b(?:static|using|typedef|def|pass)\b|^["'[]/.test(member) || /^\w+ +func\(/.test(member),
    )
    .flatMap((member) => parametersOf(member, dialect));
}
