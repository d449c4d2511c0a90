/** What differs between the languages that the one scanner reads. */
export interface Dialect {
  /** Opens a comment that ends with its line. */
  lineComment: string;
  blockComment: readonly [string, string];
  /** Quotes whose strings end with their line at the latest. */
  quotes: string;
  /** A quote whose strings span lines and hold `${code}`. */
  templateQuote?: string;
  regularExpressions?: boolean;
  /** It is not a program: apostrophes, URLs and `[1 -2]` are as people write them. */
  prose?: boolean;
  /** It is one value, so its file's name describes that value. */
  data?: boolean;
  /** What may follow a number, and the type that it gives. */
  numberSuffixes: ReadonlyMap<string, 'integer'>;
  /** Keywords that declare a variable, and whether it can change. */
  declarers: ReadonlyMap<string, { mutable: boolean }>;
  /** Keywords that a parenthesis and a block follow, and whether the block repeats. */
  controls: ReadonlyMap<string, { loop: boolean }>;
  /** Keywords that an operand follows. */
  prefixes: ReadonlySet<string>;
  /** Keywords that a type follows, after an expression. */
  casts: ReadonlySet<string>;
  /** Keywords whose next brace opens a block, whatever it starts with. */
  bodies: ReadonlySet<string>;
  constants: ReadonlyMap<string, number>;
  functions: ReadonlyMap<string, (...numbers: number[]) => number>;
}

const set = (words: string) => new Set(words.split(' '));
const map = <T>(entries: Record<string, T>) => new Map(Object.entries(entries));

const MATH_CONSTANTS = ['PI', 'E', 'SQRT2', 'SQRT1_2', 'LN2', 'LN10'] as const;
const MATH_FUNCTIONS = [
  'abs',
  'sqrt',
  'cbrt',
  'pow',
  'hypot',
  'min',
  'max',
  'floor',
  'ceil',
  'round',
  'trunc',
  'fround',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'atan2',
  'exp',
  'log',
] as const;
const NUMBER_CONSTANTS = [
  'EPSILON',
  'MAX_VALUE',
  'MIN_VALUE',
  'MAX_SAFE_INTEGER',
  'MIN_SAFE_INTEGER',
  'NaN',
  'POSITIVE_INFINITY',
  'NEGATIVE_INFINITY',
] as const;

const JAVASCRIPT: Dialect = {
  lineComment: '//',
  blockComment: ['/*', '*/'],
  quotes: `"'`,
  templateQuote: '`',
  regularExpressions: true,
  numberSuffixes: map({ n: 'integer' }),
  declarers: map({ const: { mutable: false }, let: { mutable: true }, var: { mutable: true } }),
  controls: map({
    if: { loop: false },
    switch: { loop: false },
    catch: { loop: false },
    for: { loop: true },
    while: { loop: true },
  }),
  prefixes: set('new return await yield throw typeof case'),
  casts: set('as satisfies'),
  bodies: set('class interface enum'),
  constants: new Map([
    ['NaN', NaN],
    ['Infinity', Infinity],
    ...MATH_CONSTANTS.map((name) => [`Math.${name}`, Math[name]] as const),
    ...NUMBER_CONSTANTS.map((name) => [`Number.${name}`, Number[name]] as const),
  ]),
  functions: new Map(MATH_FUNCTIONS.map((name) => [`Math.${name}`, Math[name]])),
};

const JSON_TEXT: Dialect = { ...JAVASCRIPT, templateQuote: undefined, regularExpressions: false, data: true };

/** Text of no known language: pasted code, JSON on standard input, notes. */
export const FREE_TEXT: Dialect = { ...JSON_TEXT, prose: true };

/** File extensions and language identifiers. In a language without a dialect, only WKT and selections are read. */
const LANGUAGES: [names: string, dialect: Dialect | undefined][] = [
  ['js mjs cjs jsx ts mts cts tsx javascript javascriptreact typescript typescriptreact', JAVASCRIPT],
  ['json jsonc json5 jsonl ndjson geojson geojsonl', JSON_TEXT],
  ['py python c h cc cpp cxx hh hpp hxx rs rust go java kt kts kotlin cs csharp swift rb ruby php lua', undefined],
  ['sql sh shellscript css scss html xml svg dxf poly yaml yml toml ini', undefined],
];

/** The editor's language goes before the file's extension. */
export function dialectOf(fileName = '', languageId = ''): Dialect | undefined {
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  for (const name of [languageId, extension]) {
    const language = LANGUAGES.find(([names]) => names.split(' ').includes(name));
    if (language) return language[1];
  }
  return FREE_TEXT;
}
