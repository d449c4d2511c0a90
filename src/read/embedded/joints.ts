const QUOTE = `\\\\?["'\`]`;
const GAP = '\\s{0,200}';
/** What joins strings in each language, or appends the next one. */
const OPERATOR = `\\+|\\|\\||\\\\|\\.\\.?|<<|& ?_?|\\);?${GAP}[\\w$]{0,40}\\.(?:[aA]ppend|push|push_str|WriteString)\\(|;?${GAP}[\\w$]{1,40} ?[+.]=`;
const OPENING = `(?:u8|[LrbfuE@$])?${QUOTE}`;
const TIGHT = new RegExp(`${QUOTE}${GAP}(?:(?:${OPERATOR})${GAP})?${OPENING}`, 'y');
/** Escaped or continued line breaks, and strings in a list, which an unknown separator joins. */
const LOOSE = new RegExp(`\\\\[nrt\\r\\n]|&#(?:10|13|x[ad]);|${QUOTE},[ \\t]{0,9}[\\r\\n]${GAP}${OPENING}`, 'y');
const COMMENT_MARK = /[ \t]{0,200}(?:\/\/[/!]?|#|\*|--|>)(?=[ \t])/y;

/** What lies between two pieces of a split string at `at`. A tight joint adds nothing; a loose one is white space. */
export function jointAt(text: string, at: number): { end: number; tight: boolean } | undefined {
  const c = text.charCodeAt(at);
  if (c !== 34 && c !== 39 && c !== 96 && c !== 92 && c !== 38) return undefined;
  TIGHT.lastIndex = at;
  LOOSE.lastIndex = at;
  if (TIGHT.test(text)) return { end: TIGHT.lastIndex, tight: true };
  return LOOSE.test(text) ? { end: LOOSE.lastIndex, tight: false } : undefined;
}

/** Passes the mark with which a comment or a quoted mail goes on at the start of a line. */
export function skipCommentMark(text: string, lineStart: number): number {
  COMMENT_MARK.lastIndex = lineStart;
  return COMMENT_MARK.test(text) ? COMMENT_MARK.lastIndex : lineStart;
}
