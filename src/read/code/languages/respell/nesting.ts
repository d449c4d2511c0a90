import { isBlank } from '../../../chars';

/** What a keyword does to the blocks of a language that closes them with `end`. */
export type Role =
  /** Its block starts at once. */
  | 'opens'
  /** It does so only at the start of a statement, since it may also follow one. */
  | 'leads'
  /** Its block starts after its header, which is a line. */
  | 'heads'
  /** It heads a function. */
  | 'defines'
  /** It ends a header, or else opens a block. */
  | 'starts'
  /** It ends one branch and starts the next. */
  | 'divides'
  | 'closes';

export interface Nesting {
  keywords?: Partial<Record<Role, string>>;
  /** A function's header ends with its parameters. */
  shortHeaders?: boolean;
  /** A function needs no `end`: the next one closes it. */
  openFunctions?: boolean;
  /** Whether the brace after this text opens data, which then gets square brackets. */
  opensData?: (before: string) => boolean;
  /** Within square brackets, blanks separate items and line breaks separate rows. */
  matrices?: boolean;
}

interface Level {
  closer: string;
  /** Its `{` is still to be written. */
  header?: boolean;
  function?: boolean;
  /** It is a comprehension, in which blanks part nothing. */
  plain?: boolean;
}

const TOKEN = /[()[\]{};,]|\r\n?|\n|(?<![\w.])[a-z_]+\b(?!:)/g;
const TOKEN_OR_GAP = new RegExp(`${TOKEN.source}|[ \\t]+`, 'g');
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const ENDS_ITEM = /[\w.)\]}"′]$/;
const STARTS_ITEM = /\s{0,200}(?:[\w([{"]|\.\d|[-+]\S)/y;
const STARTS_STATEMENT = /(?:^|[\r\n;=({])[ \t]*$/;
const REACH = 100;

/** Writes each block with braces, and closes each bracket with its own kind, whatever a rule made of its opening. */
export function respellNesting(text: string, nesting: Nesting): string {
  return new NestingWriter(text, nesting).write();
}

class NestingWriter {
  private readonly open: Level[] = [];
  private readonly roles = new Map<string, Role>();
  private readonly pieces: string[] = [];
  private done = 0;

  constructor(
    private readonly text: string,
    private readonly nesting: Nesting,
  ) {
    for (const [role, words] of Object.entries(nesting.keywords ?? {}))
      for (const word of words.split(' ')) this.roles.set(word, role as Role);
  }

  write(): string {
    const { text } = this;
    for (const { 0: token, index } of text.matchAll(this.nesting.matrices ? TOKEN_OR_GAP : TOKEN)) {
      const role = this.roles.get(token);
      if (role) this.keyword(role, token, index);
      else if (CLOSERS[token[0]]) this.opening(token, index);
      else if (token === ')' || token === ']' || token === '}') this.closing(index);
      else if (!/^\w/.test(token)) this.separator(token, index);
    }
    return this.pieces.join('') + text.slice(this.done);
  }

  private put(offset: number, written: string, length = written.length): void {
    if (offset < this.done || offset + length > this.text.length) return;
    this.pieces.push(this.text.slice(this.done, offset), written.padEnd(length));
    this.done = offset + length;
  }

  private before(offset: number): string {
    return this.text.slice(Math.max(0, offset - REACH), offset);
  }

  private opening(bracket: string, offset: number): void {
    const data = bracket === '{' && this.nesting.opensData?.(this.before(offset));
    if (data) this.put(offset, '[');
    this.open.push({ closer: data ? ']' : CLOSERS[bracket]! });
  }

  private closing(offset: number): void {
    // A header that never ended, such as the `for` of a comprehension, has no block.
    while (this.open.at(-1)?.header) this.open.pop();
    const level = this.open.pop();
    if (level && level.closer !== this.text[offset]) this.put(offset, level.closer);
    const outer = this.open.at(-1);
    if (outer?.header && outer.function && this.nesting.shortHeaders && isBlank(this.text.charCodeAt(offset + 1))) {
      this.put(offset + 1, '{');
      outer.header = false;
    }
  }

  private separator(token: string, offset: number): void {
    const level = this.open.at(-1);
    const breaks = token[0] === '\r' || token === '\n';
    if (level?.header && (breaks || token === ';')) {
      // The line break moves into the indentation, where there is some.
      const room = breaks && (token.length > 1 || isBlank(this.text.charCodeAt(offset + 1)));
      this.put(offset, room ? '{\n' : '{');
      level.header = false;
    }
    if (!this.nesting.matrices || level?.closer !== ']' || level.plain || token === ';' || token === ',') return;
    STARTS_ITEM.lastIndex = offset;
    if (!STARTS_ITEM.test(this.text)) return;
    if (ENDS_ITEM.test(breaks ? this.before(offset).trimEnd() : this.text.charAt(offset - 1))) {
      const endsLine = breaks || /[\r\n]/.test(this.text.slice(offset, STARTS_ITEM.lastIndex));
      this.put(offset, endsLine ? ';' : ',');
    }
  }

  private keyword(role: Role, word: string, offset: number): void {
    const { open } = this;
    const level = open.at(-1);
    const write = (written: string) => this.put(offset, written, word.length);
    const inBrackets = !!level && level.closer !== '}';
    if (role === 'closes') {
      // In an index, `end` is the last item.
      if (inBrackets && this.nesting.matrices) return;
      write(level && !level.header ? level.closer : '');
      open.pop();
    } else if (role === 'divides') write(inBrackets || !level ? '' : '}{');
    else if (role === 'starts' && level?.header) {
      write('{');
      level.header = false;
    } else if (role === 'heads' || role === 'defines') {
      if (role === 'defines' && this.nesting.openFunctions && level?.function && offset > 0) {
        this.put(offset - 1, '}');
        open.pop();
      }
      const heads = role === 'defines' || STARTS_STATEMENT.test(this.before(offset)) || this.nesting.shortHeaders;
      if (heads) open.push({ closer: '}', header: true, function: role === 'defines' });
      else this.trailing(offset);
    } else if (role !== 'leads' || STARTS_STATEMENT.test(this.before(offset))) {
      write('{');
      open.push({ closer: '}' });
    } else this.trailing(offset);
  }

  /** A keyword after an expression opens nothing. In a list, it makes a comprehension. */
  private trailing(offset: number): void {
    const level = this.open.at(-1);
    if (level?.closer === ']') level.plain = true;
    else if (level?.closer !== ')') this.put(offset - 1, ';');
  }
}
