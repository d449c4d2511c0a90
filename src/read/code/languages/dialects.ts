import type { Dialect } from './dialect';

export const set = (words = '') => new Set(words.split(' ').filter(Boolean));
const flagged = <T>(yes: string, no: string, make: (flag: boolean) => T) =>
  new Map([...set(yes), ...set(no)].map((word) => [word, make(set(yes).has(word))]));
export const declarers = (variables = '', constants = '') => flagged(variables, constants, (mutable) => ({ mutable }));
export const controls = (loops = '', others = '') => flagged(loops, others, (loop) => ({ loop }));
/** Every language has OpenCV's `Point2f` and its like. */
export const floatTypes = (words: string) =>
  new RegExp(String.raw`\b(?:${words.replaceAll(' ', '|')}|\w{0,20}(?:Point|Vec|Vector|Rect)(?:2f|2D32f))\b`);

export const BASE: Dialect = {
  slashComments: true,
  floatTypes: floatTypes('float'),
  braces: 'either',
  declarers: declarers(),
  controls: controls(),
  prefixes: set('return'),
  infixes: set(),
  casts: set(),
  bodies: set(),
};

export const JAVASCRIPT: Dialect = {
  ...BASE,
  singleQuotes: true,
  backtick: 'template',
  regularExpressions: true,
  floatTypes: /\bFloat32Array\b/,
  bareFunctions: true,
  braces: 'record',
  generics: true,
  arrow: '=>',
  declarers: declarers('let var', 'const'),
  controls: controls('for while do', 'if switch catch'),
  prefixes: set('new return await yield throw typeof case default'),
  infixes: set('in instanceof'),
  casts: set('as satisfies'),
  bodies: set('class interface enum'),
};

export const JSON_TEXT: Dialect = { ...JAVASCRIPT, backtick: undefined, regularExpressions: false, data: true };

export const PYTHON: Dialect = {
  ...BASE,
  slashComments: false,
  hashComments: true,
  singleQuotes: true,
  tripleQuotes: true,
  integers: 'floored',
  floatTypes: floatTypes('float32 single f4 FloatTensor'),
  indented: true,
  braces: 'data',
  keywordArguments: true,
  joinsLists: true,
  controls: controls('for while', 'if elif else except class'),
  bareConditions: true,
  functionKeyword: 'def',
  prefixes: set('return await yield raise assert not'),
  infixes: set('if else and or in is not'),
};

export const CURLY: Dialect = {
  ...BASE,
  integers: 'truncated',
  typesFirst: true,
  bareFunctions: true,
  generics: true,
  controls: controls('for foreach while do', 'if switch catch try using lock synchronized fixed'),
  prefixes: set('new return throw case await yield co_return'),
  bodies: set('class struct union enum interface namespace'),
};

export const CPP: Dialect = {
  ...CURLY,
  directives: true,
  rawString: { opening: /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, closing: (mark) => `)${mark}"` },
  octal: true,
  floatTypes: floatTypes('float GLfloat float2 vec2 b2Vec2 ImVec2 SDL_FPoint SkPoint'),
  cpp: true,
  typedBraces: true,
};

export const JAVA: Dialect = {
  ...CURLY,
  tripleQuotes: true,
  octal: true,
  floatTypes: floatTypes('float Float PointF'),
  arrow: '->',
  infixes: set('instanceof'),
};

export const CSHARP: Dialect = {
  ...CURLY,
  directives: true,
  tripleQuotes: true,
  floatTypes: floatTypes('float Single Vector2 float2 PointF SKPoint'),
  arrow: '=>',
  infixes: set('is as'),
};

export const KOTLIN: Dialect = {
  ...BASE,
  tripleQuotes: true,
  backtick: 'name',
  integers: 'truncated',
  floatTypes: floatTypes('Float FloatArray floatArrayOf PointF'),
  trailingBlocks: true,
  braces: 'block',
  generics: true,
  keywordArguments: true,
  joinsLists: true,
  declarers: declarers('var', 'val'),
  controls: controls('for while do', 'if when catch'),
  functionKeyword: 'fun',
  prefixes: set('return throw'),
  infixes: set('to in is until'),
  casts: set('as'),
};

export const RUST: Dialect = {
  ...BASE,
  rawString: { opening: /b?r(#{0,16})"/y, closing: (mark) => `"${mark}` },
  integers: 'truncated',
  untypedLiterals: true,
  floatTypes: floatTypes('f32 Vec2 vec2'),
  rust: true,
  braces: 'block',
  typedBraces: true,
  declarers: declarers('let static', 'const'),
  controls: controls('for while loop', 'if match'),
  bareConditions: true,
  functionKeyword: 'fn',
  prefixes: set('return mut move'),
  casts: set('as'),
  bodies: set('struct enum impl trait mod'),
};

export const GO: Dialect = {
  ...BASE,
  backtick: 'raw',
  integers: 'truncated',
  octal: true,
  untypedLiterals: true,
  exactConstants: true,
  floatTypes: floatTypes('float32'),
  go: true,
  typedBraces: true,
  declarers: declarers('var', 'const'),
  controls: controls('for', 'if switch select'),
  bareConditions: true,
  functionKeyword: 'func',
  prefixes: set('return range go defer case'),
  bodies: set('struct interface'),
};

/** Logs, notes, and code too short to tell its language: it takes every spelling that has only one meaning. */
export const FREE_TEXT: Dialect = {
  ...BASE,
  hashComments: true,
  singleQuotes: true,
  floatTypes: floatTypes('f32 float32 Float32Array'),
  typesFirst: true,
  cpp: true,
  go: true,
  rust: true,
  bareFunctions: true,
  typedBraces: true,
  generics: true,
  keywordArguments: true,
  joinsLists: true,
  arrow: '=>',
  declarers: declarers('let var', 'const val'),
  prefixes: set('new return'),
  prose: true,
  data: true,
};
