import { InputError } from '../../model/errors';
import type { Lexicon } from '../../recognise/lexicon';
import type { NamedValue } from '../../recognise';
import type { Span } from '../../model/scene';
import { isContainer, toArray, usedAt, type Container, type Value } from '../../model/value';
import type { Region } from '../assemble';
import type { Source } from '../source';
import type { Dialect } from './languages/dialect';
import { Lexer } from './tokens/lexer';
import { Scopes } from './values/scopes';
import { Types } from './values/types';

export interface Listener {
  /** Gets each list, record and call that is no part of another, in the order in which they end. */
  value(named: NamedValue): void;
  /** Gets each named function and test. */
  region(region: Region): void;
  lexicon: Lexicon;
}

/** Items that may be copied from list to list, for each character of the text and in addition. */
const [COPIES_A_CHARACTER, SPARE_COPIES] = [2, 500_000];

/** The state that the parts of the scanner share while they read one stretch of text. */
export class ParserState {
  readonly lexer: Lexer;
  readonly scopes: Scopes;
  readonly types: Types;
  /** The names read in the current statement, some of which may turn out to be parameters. */
  readonly names: string[] = [];
  /** The variable or field that the current expression is given to. */
  label: string | undefined;
  /** Later statements may add to a value, so none is handed on before the end. */
  private readonly pending: NamedValue[] = [];
  private copies: number;

  constructor(
    source: Source,
    readonly range: Span,
    readonly dialect: Dialect,
    taken: readonly Span[],
    readonly listener: Listener,
  ) {
    this.lexer = new Lexer(source, range, dialect, taken);
    this.scopes = new Scopes(source.text.slice(range.start, range.end));
    this.types = new Types(dialect, listener.lexicon);
    this.copies = SPARE_COPIES + COPIES_A_CHARACTER * (range.end - range.start);
  }

  report(named: NamedValue): void {
    if (named.value.kind === 'reference' || isContainer(named.value)) this.pending.push(named);
  }

  /** Hands on a value that becomes no part of another. */
  discard(value: Value | undefined): void {
    if (value && isContainer(value) && mayHoldNumbers(value)) this.pending.push({ value, label: this.label });
  }

  /** As references, the copies add no depth to the tree. */
  copyItems({ items }: Container): Value[] {
    this.copies -= items.length;
    if (this.copies < 0) throw new InputError('Lists that repeat other lists make this too large to read.');
    return toArray(items).map((item) => usedAt(item, item.start, item.end));
  }

  finish(): void {
    for (const named of this.pending) this.listener.value(named);
  }
}

function mayHoldNumbers({ items }: Container): boolean {
  for (let i = 0; i < items.length; i++) {
    const { kind } = items.at(i)!;
    if (kind !== 'unknown' && (kind !== 'text' || items.length === 1)) return true;
  }
  return false;
}
