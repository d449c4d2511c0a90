import { endOfLine } from '../../chars';

const DISABLED = /#[ \t]{0,20}if[ \t]{1,20}(?:0|false)\b/y;
const CONDITIONAL = /^[ \t]{0,80}#[ \t]{0,20}(if|el|endif)/gm;

/** The end of a preprocessor line with its continuations. */
export function endOfDirective(text: string, start: number): number {
  let end = endOfLine(text, start, text.length);
  while (end < text.length && text[end - 1] === '\\')
    end = endOfLine(text, end + (text.startsWith('\r\n', end) ? 2 : 1), text.length);
  return end;
}

/** Where to go on after a directive. What `#if 0` turns off is like a comment. */
export function skipDirective(text: string, start: number): number {
  DISABLED.lastIndex = start;
  if (!DISABLED.test(text)) return endOfDirective(text, start);
  CONDITIONAL.lastIndex = DISABLED.lastIndex;
  let depth = 0;
  for (let found = CONDITIONAL.exec(text); found; found = CONDITIONAL.exec(text)) {
    if (found[1] === 'if') depth++;
    else if (depth === 0) return endOfDirective(text, found.index);
    else if (found[1] === 'endif') depth--;
  }
  return text.length;
}
