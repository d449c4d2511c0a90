/** Swift, Dart and GDScript, which are close to languages that the scanner knows. */

import { resolve } from '../../../model/value';
import type { Builtin, Dialect } from './dialect';
import { BASE, controls, CURLY, declarers, floatTypes, PYTHON, set } from './dialects';
import { HASH_COMMENT, QUOTED_IN_LINE, respeller, SLASH_COMMENTS, TRIPLE_QUOTED, type Rule } from './respell';
import { UNKNOWN_OPERATOR } from './respell';

const PI: Rule = [/(?<![\w.])(?:(?:(?:Double|CGFloat)?\.)?pi|PI)\b(?! ?[:=])/g, 'π'];

/** A literal takes the type that is wanted, which for a coordinate is seldom an integer. */
export const SWIFT: Dialect = {
  ...BASE,
  respell: respeller({
    comments: SLASH_COMMENTS,
    strings: [/#"[^]*?(?:"#|$)/, TRIPLE_QUOTED[0], QUOTED_IN_LINE[0]],
    rules: [
      PI,
      [/\bCGPointZero\b/g, 'Point(0,0)'],
      [/(?<=(?:[[,]|\b(?:at|to|from|start|end|origin|center|p\d|point):)\s{0,40})\.zero\b(?=\s{0,40}[,\])])/g, '(0,0)'],
      [/\btry\b[?!]?|\.init(?=\()/g, ''],
      [/\[[\w.<>]{1,80}\]\(\)/g, '[]'],
      [/\.\.[.<]/g, UNKNOWN_OPERATOR],
      // With no type to take, these are integers.
      [/\b(?:let|var) \w{1,80} = [-+*/()\d ]{3,80}$/gm, (line) => line.replaceAll('/', line.includes('-') ? '?' : '⌊')],
      [/\bappend\(contentsOf:/g, 'extend('],
      [/\bclass(?= (?:func|var)\b)/g, ''],
    ],
  }),
  untypedLiterals: true,
  floatTypes: floatTypes('Float Float32 float2 simd_float2 vector_float2'),
  trailingBlocks: true,
  braces: 'block',
  generics: true,
  keyedLists: true,
  joinsLists: true,
  declarers: declarers('var', 'let'),
  controls: controls('for while repeat', 'if guard switch'),
  bareConditions: true,
  functionKeyword: 'func',
  prefixes: set('return await throw'),
  casts: set('as'),
  bodies: set('class struct enum extension protocol'),
};

export const DART: Dialect = {
  ...CURLY,
  respell: respeller({
    comments: SLASH_COMMENTS,
    strings: [...TRIPLE_QUOTED, /\br'[^'\r\n]*'?|\br"[^"\r\n]*"?/, ...QUOTED_IN_LINE],
    rules: [
      PI,
      [/\bconst (?=[[<({]|[\w.]{1,80}(?:<[\w<>, ]{1,80}>)?\()|\b(?:async|late|required)\b/g, ''],
      [/(?<![\w>])<[\w<>, ?]{1,80}>(?=[[{])/g, ''],
      [/(?<!\.)\.\.(?=[a-z])/g, ' .'],
      [/~\//g, UNKNOWN_OPERATOR],
    ],
  }),
  integers: 'floored',
  floatTypes: floatTypes('Float32List Vector2'),
  bareLambdas: true,
  joinsLists: true,
  arrow: '=>',
  declarers: declarers('var', 'final const'),
  infixes: set('is'),
  casts: set('as'),
};

const packed =
  (type: string): Builtin =>
  ({ items, span }) => {
    const list = items.length > 0 ? resolve(items[0]) : undefined;
    if (!list) return { kind: 'list', items: [], type, ...span };
    return list.kind === 'list' && list === items[0] ? { ...list, type } : items[0];
  };

export const GDSCRIPT: Dialect = {
  ...PYTHON,
  respell: respeller({
    comments: [HASH_COMMENT],
    strings: [...TRIPLE_QUOTED, ...QUOTED_IN_LINE],
    rules: [PI, [/\bVector2\.ONE\b/g, 'Vec2f(1,1)'], [/:=/g, ' ='], [/\bappend_array\(/g, 'extend(']],
  }),
  integers: 'truncated',
  // Its `float` has 64 bits, but its vectors have 32.
  floatTypes: floatTypes('Vector2 Rect2 PackedVector2Array PoolVector2Array PackedFloat32Array'),
  declarers: declarers('var', 'const'),
  controls: controls('for while', 'if elif else match class'),
  functionKeyword: 'func',
  casts: set('as'),
  builtins: new Map(['PackedVector2Array', 'PoolVector2Array'].map((name) => [name, packed('Vector2[]')])),
};
