/** Finds the functions, macros and types that a text defines, so that a use may stand before its definition. */

import type { Span } from '../../../model/scene';
import type { Dialect } from '../languages/dialect';
import { endOfDirective } from '../tokens/directives';
import { endOfBrackets, fieldsOf, parametersOf, type Parameter } from './parameters';

export interface Definition {
  start: number;
  parameters: Parameter[];
  returns?: string;
  /** Its statements, or the one expression that it gives. Missing for a type, and where it is too long to follow. */
  body?: Span;
  isType?: boolean;
  /** It is called on an object. */
  isMethod?: boolean;
  /** It is the value of a variable. */
  isVariable?: boolean;
}

const NAME = String.raw`([A-Za-z_$][\w$]{0,80})`;
const LAMBDA = String.raw`(?:function ?(?=\()|lambda\b|\[[&=]?\] ?(?=\()|func(?=\()|(?:move )?(?=\|)|(?=\([^()\n]{0,200}\)(?::[^=\n]{1,80})? ?[=-]>))`;
/** Each names a type, a function or a variable that holds a function. Only the first words of a line are tried. */
const KEYWORDED = new RegExp(
  String.raw`^[ \t]{0,40}(?:(?:export|default|pub|pub\(crate\)|public|private|protected|internal|static|final|data|local|async|inline|readonly|sealed|typedef|const|let|var|val|auto) ){0,4}` +
    String.raw`(?:(?:struct|class|record struct|record|type) ${NAME}|(?:def|fn|func|fun|function|# ?define) (?:self\.)?${NAME}|` +
    String.raw`${NAME} ?:?= ?(?:(?:\w{1,20}\.)?(namedtuple)\(|${LAMBDA}))`,
  'gm',
);
const TYPED =
  /^[ \t]{0,40}((?:[A-Za-z_][\w:.]{0,80}(?:<[^\n;(){}]{1,120}>)?(?:\[,?\]){0,3}(?:[ *&]{0,3}[\r\n]{1,2}[ \t]{0,40}|[ *&]{1,3})){1,6})([A-Za-z_]\w{0,80}) ?(?=\([^;{}]{0,400}(?:\{|=>))/gm;
const NO_TYPE = /\b(?:return|new|else|throw|await|case|class|struct|record)\b/;
const QUALIFIERS = /\b(?:public|private|protected|internal|static|inline|constexpr|final|const|auto|void)\b|[&*]/g;
/** What stands between the parameters and the body: the type of the result, and the mark that opens the body. */
const OPENING =
  / ?(?:const\b ?|noexcept ?|throws [\w, .]{1,80})?(?:(?:->|:) ?(?=[\w([&])|(?=[\w[*]))?([^{=:;\r\n]{0,120}?(?:::[^{=:;\r\n]{1,60}){0,4}?)\s{0,40}(\{|=>|->|=|:(?!:))/y;
const [MAX_PARAMETERS, MAX_BODY] = [600, 4000];
/** A name that is defined more often is not looked up. */
const MAX_NAMESAKES = 40;

interface Entry {
  start: number;
  /** Where its parameters, or its members, are about to start. */
  at: number;
  kind: 'type' | 'tuple' | 'function' | 'variable';
  returns?: string;
  read?: Definition | null;
}

export class Definitions {
  private entries: Map<string, Entry[]> | undefined;

  constructor(
    private readonly text: string,
    private readonly range: Span,
    private readonly dialect: Dialect,
  ) {}

  /** In the order of the text. */
  named(name: string, onlyTypes = false): Definition[] {
    this.entries ??= this.index();
    const entries = this.entries.get(name);
    if (onlyTypes && !entries?.some(({ kind }) => kind === 'type' || kind === 'tuple')) return [];
    if (!entries || entries.length > MAX_NAMESAKES) return [];
    for (const entry of entries) if (entry.read === undefined) entry.read = this.read(entry, name) ?? null;
    return entries.flatMap(({ read }) => read ?? []);
  }

  /** What a type's constructor takes, or else its fields. */
  type(spelled: string): Parameter[] | undefined {
    const name = /(\w+)(?:<.*>|\.new)?[ &*]*$/.exec(spelled.slice(-120))?.[1];
    const types = name ? this.named(name, true).filter(({ isType }) => isType) : [];
    return types.length === 1 ? types[0].parameters : undefined;
  }

  private index(): Map<string, Entry[]> {
    const { range, dialect } = this;
    const entries = new Map<string, Entry[]>();
    if (dialect.data) return entries;
    const text = this.text.slice(range.start, range.end);
    const add = (name: string, found: RegExpExecArray, kind: Entry['kind'], returns?: string) => {
      const start = range.start + found.index;
      if (!entries.has(name)) entries.set(name, []);
      entries.get(name)!.push({ start, at: start + found[0].length, kind, returns });
    };
    for (const found of text.matchAll(KEYWORDED)) {
      const [, type, routine, variable, tuple] = found;
      add(type ?? routine ?? variable, found, type ? 'type' : routine ? 'function' : tuple ? 'tuple' : 'variable');
    }
    for (const found of dialect.typesFirst ? text.matchAll(TYPED) : []) {
      const returns = found[1].replace(QUALIFIERS, '').trim() || undefined;
      if (!NO_TYPE.test(found[1])) add(found[2], found, 'function', returns);
    }
    return entries;
  }

  private read(entry: Entry, name: string): Definition | undefined {
    const { text, dialect } = this;
    const { start, at, kind } = entry;
    if (kind === 'function' || kind === 'variable') return this.routine(entry);
    const near = text.slice(at, Math.min(at + MAX_PARAMETERS, this.range.end));
    if (kind === 'tuple') {
      const [, ...names] = near.split(')')[0].match(/\w+/g) ?? [];
      return { start, isType: true, parameters: names.map((field) => ({ name: field })) };
    }
    const opening = /^[^({;\r\n]{0,120}(?:\r?\n[ \t]*(?=\{))?([({])/.exec(near);
    const inner = opening && !dialect.indented ? this.inside(at + opening[0].length - 1, MAX_BODY) : undefined;
    const body = dialect.indented ? this.indented(start, at, true) : inner;
    if (!body) return undefined;
    const members = text.slice(body.start, body.end);
    const maker = new RegExp(
      String.raw`(?:__init__|constructor|(?<!new |return |[\w~=(])${name.replaceAll('$', '')}) ?\(([^()]+)\)`,
      'g',
    );
    const makers = Array.from(members.matchAll(maker), ([, list]) => parametersOf(list, dialect));
    const longest = makers.sort((a, b) => b.length - a.length).at(0);
    const parameters = longest?.filter((parameter) => parameter.name !== 'self') ?? fieldsOf(members, dialect);
    return { start, isType: true, parameters };
  }

  private routine({ start, at, kind, returns }: Entry): Definition | undefined {
    const { text, dialect } = this;
    const head = text.slice(start, at);
    const near = text.slice(at, Math.min(at + MAX_PARAMETERS, this.range.end));
    const bare = head.endsWith('lambda') ? /^([^:]*):/.exec(near) : /^\|([^|]*)\|(?: ?->[^{]{1,80})?/.exec(near);
    const lead = /^(?:<[^()]{0,120}>|\[[^()]{0,120}\])? ?\(/.exec(near)?.[0];
    const list = lead && !bare ? this.inside(at + lead.length - 1, MAX_PARAMETERS) : undefined;
    if (!bare && !list) return undefined;
    const parameters = parametersOf(bare ? bare[1] : text.slice(list!.start, list!.end), dialect);
    const isMethod = /^&?(?:self|cls)$/.test(parameters[0]?.name ?? '');
    const definition = { start, parameters: parameters.slice(+isMethod), isMethod, isVariable: kind === 'variable' };
    const after = bare ? at + bare[0].length : list!.end + 1;
    if (head.includes('#')) {
      const end = Math.min(endOfDirective(text, after), this.range.end);
      return lead === '(' && end - after < MAX_BODY ? { ...definition, body: { start: after, end } } : undefined;
    }
    if (bare) return { ...definition, body: this.expression(start, after) };
    OPENING.lastIndex = after;
    const [spelled = '', result, mark] = OPENING.exec(text) ?? [];
    const from = after + spelled.length;
    const body = !mark || mark === ':' ? this.indented(start, from) : this.expression(start, from - +(mark === '{'));
    const isDeclaration = !mark && dialect.typesFirst;
    return { ...definition, returns: result?.trim() || returns, body: isDeclaration ? undefined : body };
  }

  /** A block, or an expression that goes on over the lines that are indented further. */
  private expression(lineStart: number, from: number): Span | undefined {
    const brace = /^\s*\{/.exec(this.text.slice(from, from + 40));
    return brace ? this.inside(from + brace[0].length - 1, MAX_BODY) : this.indented(lineStart, from);
  }

  private inside(bracket: number, reach: number): Span | undefined {
    const end = endOfBrackets(this.text, bracket, Math.min(reach, this.range.end - bracket));
    return end === undefined ? undefined : { start: bracket + 1, end: end - 1 };
  }

  /** From `from` up to the next line that is indented no further than the one at `lineStart`. */
  private indented(lineStart: number, from: number, skipsLine = false): Span | undefined {
    const column = this.text.slice(lineStart, lineStart + 41).search(/\S/);
    const near = this.text.slice(from, Math.min(from + MAX_BODY, this.range.end));
    const length = near.search(new RegExp(String.raw`\n[ \t]{0,${Math.max(column, 0)}}[^\s)\]}#]`));
    if (from >= this.range.end || (length < 0 && near.length === MAX_BODY)) return undefined;
    const end = from + (length < 0 ? near.length : length);
    return { start: skipsLine ? Math.min(end, from + near.indexOf('\n') + 1) : from, end };
  }
}
