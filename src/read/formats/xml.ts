import { Parser } from 'htmlparser2';
import { cutShort } from '../../recognise/messages';
import type { Span } from '../../model/scene';
import { MAX_NESTING, tooDeep } from '../limits';
import type { Source } from '../source';

/** The span is that of the value as it is written, without its quotes. */
export interface Attribute extends Span {
  value: string;
}

export interface Element extends Span {
  /** In lower case, as are the names of attributes. */
  name: string;
  /** The address that its prefix, or the lack of one, is bound to. */
  namespace?: string;
  attributes: Map<string, Attribute>;
  children: Element[];
  /** What lies between its tags. */
  content: Span;
  /** Its own text, decoded. */
  text: string;
  /** The text ends before its closing tag. */
  unclosed?: boolean;
}

const CHUNK = 1 << 20;

/** Gives a nameless element that holds the document. Entities that a document declares are never expanded. */
export function parseXml(source: Source, range: Span): Element {
  const { text } = source;
  const element = (name: string, start: number, end: number): Element => ({
    name,
    start,
    end,
    attributes: new Map(),
    children: [],
    text: '',
    content: { start: end, end },
  });
  const open = [element('', range.start, range.end)];
  /** For each open element, the namespace of each prefix. */
  const scopes = [new Map<string, string>()];
  let ended = false;
  let unclosed: Element | undefined;
  const here = () => ({ start: range.start + parser.startIndex, end: range.start + parser.endIndex + 1 });
  let opening = open[0];
  const parser: Parser = new Parser(
    {
      onopentagname(name) {
        opening = element(name, here().start, range.end);
      },
      onattribute(name, value, quote) {
        const { start, end } = here();
        const from = start + text.slice(start, end).indexOf(quote ?? '=') + 1;
        const to = quote ? text.indexOf(quote, from) : Math.min(range.end, from + value.length);
        opening.attributes.set(name, { value, start: from, end: to });
      },
      onopentag() {
        if (open.length > MAX_NESTING) throw tooDeep();
        opening.content.start = here().end;
        open.at(-1)!.children.push(opening);
        open.push(opening);
        scopes.push(scopeOf(opening, scopes.at(-1)!));
        opening.namespace = scopes.at(-1)!.get(opening.name.slice(0, Math.max(0, opening.name.indexOf(':'))));
      },
      ontext(piece) {
        open.at(-1)!.text += piece;
      },
      onclosetag(name) {
        if (open.length === 1 || open.at(-1)!.name !== name) return;
        const closed = open.pop()!;
        scopes.pop();
        if (ended) {
          closed.unclosed = true;
          unclosed ??= closed;
          return;
        }
        closed.end = here().end;
        closed.content.end = Math.max(closed.content.start, here().start);
      },
      onprocessinginstruction: (_name, data) => noteEntity(data),
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  function noteEntity(declaration: string): void {
    // Illustrator declares entities for namespaces and styles, which change no geometry.
    if (/!ENTITY\s[^"']{0,200}(?:SYSTEM|["'][<&])/.test(declaration))
      source.warn('Entities are not expanded. What this one stands for is left out.', here());
  }
  for (let at = range.start; at < range.end; at += CHUNK) {
    parser.write(text.slice(at, Math.min(range.end, at + CHUNK)));
    source.reached(at);
  }
  ended = true;
  parser.end();
  if (unclosed) source.warn(cutShort('XML'), unclosed);
  return open[0];
}

function scopeOf({ attributes }: Element, outer: Map<string, string>): Map<string, string> {
  let scope = outer;
  for (const [name, { value }] of attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
    if (scope === outer) scope = new Map(outer);
    scope.set(name.slice('xmlns:'.length), value);
  }
  return scope;
}

/** The name without its namespace prefix. */
export const localName = ({ name }: Element) => name.slice(name.indexOf(':') + 1);

/** The same in the letter case of the text. */
export function writtenName(text: string, { name, start }: Element): string {
  const from = text.indexOf('<', start) + 1;
  return text.slice(from + name.indexOf(':') + 1, from + name.length);
}

export const childNamed = ({ children }: Element, name: string) => children.find((child) => localName(child) === name);

/** The name and text of each child that holds only text. */
export const textFields = (text: string, { children }: Element): [string, string][] =>
  children
    .filter((child) => child.children.length === 0 && !child.unclosed && child.text.trim() !== '')
    .map((child) => [writtenName(text, child), child.text.trim()]);
