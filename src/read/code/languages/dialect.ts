import type { Span } from '../../../model/scene';
import type { Container, RecordValue, Value } from '../../../model/value';

/** The arguments of a call of one of the language's own functions. */
export interface Arguments {
  items: Value[];
  labelled: RecordValue | undefined;
  span: Span;
  text: string;
  /** Gives the items of a list for use in another, within the limit on such copies. */
  copy: (list: Container) => Value[];
}

/** Gives the value of a call, or undefined to leave it an ordinary call. */
export type Builtin = (args: Arguments) => Value | undefined;

/** What differs between the languages that the one scanner reads. */
export interface Dialect {
  // Tokens.
  /** Gives a text of the same length in spellings that the scanner knows. */
  respell?: (text: string) => string;
  /** `^` raises to a power. */
  caretPowers?: boolean;
  /** `//` and its block form. */
  slashComments?: boolean;
  hashComments?: boolean;
  /** Lines that start with `#` are for a preprocessor. */
  directives?: boolean;
  /** `'` opens a string. Otherwise it opens one character, or nothing: a lifetime. */
  singleQuotes?: boolean;
  tripleQuotes?: boolean;
  backtick?: 'template' | 'raw' | 'name';
  /** Matches the opening of a string without escapes. The first group stands in its closing too. */
  rawString?: { opening: RegExp; closing: (mark: string) => string };
  regularExpressions?: boolean;

  // Numbers.
  /** Whether literals without a point are integers, and if so, how `/` and `%` treat them. */
  integers?: 'truncated' | 'floored';
  /** `/` of two integers rounds down. */
  floorsQuotients?: boolean;
  /** `010` is eight. */
  octal?: boolean;
  /** A literal takes the type of what it meets, so `0.1 * x` is a float if x is. */
  untypedLiterals?: boolean;
  /** Constant expressions are worked out exactly and rounded once. */
  exactConstants?: boolean;
  /** The words that make a type hold single-precision numbers. */
  floatTypes: RegExp;

  // Statements.
  /** Blocks are marked by indentation. */
  indented?: boolean;
  /** `Type name = value`. */
  typesFirst?: boolean;
  /** `Type name(arguments)`, and `list << item`. */
  cpp?: boolean;
  /** `[]Type{…}` and `var name Type`. */
  go?: boolean;
  /** `name![…]`, `|x| …` and `[value; count]`. */
  rust?: boolean;
  /** A block may follow a call as its last argument. */
  trailingBlocks?: boolean;
  /** `name(…) {` defines a function. */
  bareFunctions?: boolean;
  /** What `{` opens where a value is expected. */
  braces: 'record' | 'data' | 'block' | 'either';
  /** `Type{…}` is a value. */
  typedBraces?: boolean;
  generics?: boolean;
  /** `f(name = value)` names an argument. */
  keywordArguments?: boolean;
  /** `list << item` appends. */
  shifts?: boolean;
  /** `a, b = 1, 2` assigns to both. */
  bareTuples?: boolean;
  /** Square brackets may hold keys, as in `[x: 1, y: 2]`. */
  keyedLists?: boolean;
  /** The first item of a list has the index 1. */
  oneBased?: boolean;
  /** `;` ends a row within square brackets. With `always`, they join what they hold even without one. */
  matrices?: 'always' | 'rows';
  /** `Type[a, b]` is a list of that type, and so is `Type.(list)`. */
  typedLists?: boolean;
  /** `(a, b) { … }` is a function. */
  bareLambdas?: boolean;
  /** `value AS name` and `value::type`. Parentheses hold a row of a table, whose cells are unrelated. */
  sql?: boolean;
  /** The language's own functions that make or wrap lists. */
  builtins?: ReadonlyMap<string, Builtin>;
  /** Calls that move or reshape the statement after them. */
  movers?: ReadonlySet<string>;
  /** `a + b` joins two lists. */
  joinsLists?: boolean;
  /** What follows the parameters of a function without a name. */
  arrow?: string;
  /** Keywords that declare a variable, and whether it can change. */
  declarers: ReadonlyMap<string, { mutable: boolean }>;
  /** Keywords that a condition and a block follow, and whether the block repeats. */
  controls: ReadonlyMap<string, { loop: boolean }>;
  /** Conditions need no parentheses. */
  bareConditions?: boolean;
  /** The keyword that starts a function. */
  functionKeyword?: string;
  /** Keywords that an operand follows. */
  prefixes: ReadonlySet<string>;
  /** Keywords that stand between two operands. */
  infixes: ReadonlySet<string>;
  /** Keywords that a type follows, after an expression. */
  casts: ReadonlySet<string>;
  /** Keywords whose next brace opens a block, whatever it starts with. */
  bodies: ReadonlySet<string>;

  /** It may not be a program: apostrophes, URLs and `[1 -2]` are as people and printers write them. */
  prose?: boolean;
  /** It is one value, so its file's name describes that value. */
  data?: boolean;
}
