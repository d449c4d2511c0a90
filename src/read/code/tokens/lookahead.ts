/** Decisions that need a look past the current token. Each looks a bounded way, which keeps reading linear. */

import { isDigit, isSpace, isWordPart } from '../../chars';

const REACH = 300;
const NOT_TYPES = new Set(
  (
    'return new delete else throw goto case using typedef class struct union enum namespace interface import package ' +
    'template operator do await yield assert in is as of and or not let extends implements throws record'
  ).split(' '),
);
const QUALIFIER =
  /(?:const|constexpr|static|final|public|private|protected|internal|readonly|inline|extern|volatile|virtual|override|abstract|async|typename|struct|unsigned(?=\s+(?:int|long|short|char)\b)|signed|long(?=\s+(?:long|int|double)\b))\s{1,80}/y;
const TYPE_TAIL = /(?: ?\[[, ]{0,4}\]){0,4}\??(?:\s{0,9}(?:const\b|[*&])){0,4}\s{0,80}/y;
const DECLARATOR = /[A-Za-z_]\w{0,200}(?:::~?\w{1,200}){0,4}\s{0,80}(?:[({[;,)]|=(?!=)|:(?!:)|in\b)/y;
const TWO_WORDS = /(?!new\b)[A-Za-z_]\w{0,80}[ \t]{1,9}(?!as\b)[A-Za-z_]/y;

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** The end of the type arguments that `<` opens; `start` if it is a comparison. */
export function endOfGenerics(text: string, start: number): number {
  for (let i = start, depth = 0; i < start + REACH; i++) {
    const c = text[i];
    if (c === '<') depth++;
    else if (c === '>') {
      if (--depth === 0) return i + 1;
    } else if (!c || (c === '&' && text[i + 1] === '&')) break;
    else if (!isWordPart(text.charCodeAt(i)) && !" \t\r\n,.:*&?[]()'".includes(c)) break;
  }
  return start;
}

/** The end of a name such as `a::b<c>::d`. */
export function endOfTypeName(text: string, start: number): number {
  let i = start;
  while (i < start + REACH) {
    const wordStart = i;
    while (i < start + REACH && isWordPart(text.charCodeAt(i))) i++;
    if (i === wordStart) return i;
    const angle = text[i] === ' ' ? i + 1 : i;
    const closed = text[angle] === '<' ? endOfGenerics(text, angle) : angle;
    if (closed > angle) i = closed;
    const joint = text[i] === '.' ? 1 : text.startsWith('::', i) ? 2 : 0;
    if (joint === 0 || !isWordPart(text.charCodeAt(i + joint))) break;
    i += joint;
  }
  return i;
}

export interface Declaration {
  type: string;
  constant: boolean;
  /** Where the first declared name starts. */
  nameStart: number;
}

/** `static const std::vector<Point>& name =`, if that is what stands at `start`. */
export function declarationAt(text: string, start: number): Declaration | undefined {
  let typeStart = start;
  for (let n = 0; n < 8; n++) {
    const end = skip(QUALIFIER, text, typeStart);
    if (end === typeStart) break;
    typeStart = end;
  }
  const nameEnd = endOfTypeName(text, typeStart);
  const nameStart = skip(TYPE_TAIL, text, nameEnd);
  if (nameEnd === typeStart || skip(DECLARATOR, text, nameStart) === nameStart) return undefined;
  if (nameStart === nameEnd && text[nameEnd - 1] !== '>') return undefined;
  if (NOT_TYPES.has(text.slice(typeStart, nameEnd)) || isDigit(text.charCodeAt(typeStart))) return undefined;
  return {
    type: text.slice(typeStart, nameStart).trim(),
    constant: /const|final|readonly/.test(text.slice(start, typeStart)),
    nameStart,
  };
}

/** Whether the brace at `start` holds statements rather than values. */
export function opensBlock(text: string, start: number): boolean {
  let i = start + 1;
  while (i < start + REACH && isSpace(text.charCodeAt(i))) i++;
  if (/[-\d.]/.test(text.charAt(i)) && text[i + 1] !== '-') return false;
  if (skip(TWO_WORDS, text, i) > i) return true;
  for (let depth = 0, commas = false; i < start + REACH; i++) {
    const c = text[i];
    if (c === ';') return depth > 0 || !commas;
    if (c === ',') commas ||= depth === 0;
    else if (c === '{' || c === '(' || c === '[') depth++;
    else if (!c || ((c === '}' || c === ')' || c === ']') && --depth < 0)) return false;
  }
  return false;
}

/** The end of a type that follows a name and a colon, or a Go variable's name. */
export function endOfAnnotation(text: string, start: number): number {
  let i = start;
  for (let depth = 0; i < text.length && i < start + REACH; i++) {
    const c = text[i];
    if ('([{<'.includes(c)) depth++;
    else if (c === '=' && text[i + 1] === '>') i++;
    else if (')]}>'.includes(c) && text[i - 1] !== '-' ? --depth < 0 : depth === 0 && '=;,\r\n'.includes(c)) break;
  }
  return i;
}
