/** R, MATLAB, Julia and OpenSCAD, the languages of vectors and matrices. */

import { unknown } from '../../../model/value';
import { JULIA_BUILTINS, MATLAB_BUILTINS, R_BUILTINS } from './builtins';
import type { Builtin, Dialect } from './dialect';
import { BASE, controls, declarers, floatTypes, set } from './dialects';
import { HASH_COMMENT, QUOTED, QUOTED_IN_LINE, respeller, SLASH_COMMENTS, TRIPLE_QUOTED, type Rule } from './respell';
import { UNKNOWN_OPERATOR } from './respell';

const NUMERICAL: Dialect = {
  ...BASE,
  slashComments: false,
  caretPowers: true,
  floatTypes: floatTypes('Float32 single'),
  braces: 'block',
  keywordArguments: true,
  oneBased: true,
  functionKeyword: 'function',
};

/** After an operand, an apostrophe transposes. */
const NO_OPERAND_BEFORE = /(?<![\w)\]}.'])/.source;
const TRANSPOSE: Rule = [/\.?'/g, '′'];
const ELEMENTWISE: Rule = [/\.(?=[*/^])|(?<= )\.(?=[-+])/g, ''];
/** `m[1, :]` is a row, as `m[1]` is elsewhere. */
const WHOLE_ROW: Rule = [/, ?: ?(?=[\])])/g, ''];
const RANGE: Rule = [/:/g, UNKNOWN_OPERATOR];
const PI: Rule = [/(?<![\w.])(?:pi|PI)\b(?! ?=[^=])/g, 'π'];

export const R: Dialect = {
  ...NUMERICAL,
  respell: respeller({
    comments: [HASH_COMMENT],
    strings: [/\b[rR]"\([^]*?(?:\)"|$)/, ...QUOTED],
    rules: [
      [/\b[\w.]{1,40}:::?/g, ''],
      [/(?<![\w.])[A-Za-z][\w.]{0,80}/g, (name) => name.replaceAll('.', '_')],
      [/<<?-/g, (all) => '='.padStart(all.length)],
      [/->>?/g, ';'],
      // An argument that is left out keeps its place.
      [/, ?,/g, (all) => (all.length > 2 ? ',_,' : `,${UNKNOWN_OPERATOR}`)],
      [/[$@]/g, '.'],
      [/%[^%\s]{0,20}%|\|>/g, (all) => (all === '%%' ? '%' : all === '%/%' ? '//' : UNKNOWN_OPERATOR)],
      [/\b((?:test_that|it|describe)\(\s{0,80}"_{0,300}"),(?=\s{0,80}\{)/g, '$1)'],
      [/\[\[([^[\]]{1,80})\]\]/g, '[ $1 ]'],
      [/(?<![\w.:)\]]|- ?)(\d{1,4}):(\d{1,4})(?![\w.:])/g, '$1‥$2'],
      RANGE,
      PI,
    ],
  }),
  integers: 'floored',
  trailingBlocks: true,
  controls: controls('for while', 'if'),
  builtins: R_BUILTINS,
};

const ASSIGNED = /(?<![\w.])([A-Za-z]\w{0,62}) {0,40}=(?!=)/g;

/** Only a variable's name tells an index from a call. */
function withIndices(code: string): string {
  const variables = new Set(Array.from(code.matchAll(ASSIGNED), ([, name]) => name));
  return code.replace(/(?<![\w.])(\w{1,63})\(/g, (all, name: string) => (variables.has(name) ? `${name}[` : all));
}

export const MATLAB: Dialect = {
  ...NUMERICAL,
  respell: respeller({
    comments: [
      /%\{[ \t]{0,80}[\r\n][^]*?(?:%\}|$)/,
      // Octave's tests stand in such comments.
      /%!(?:test|shared|demo)?/,
      /[%#].*/,
    ],
    strings: [new RegExp(`${NO_OPERAND_BEFORE}(?:'[^'\\r\\n]*'?)+`), /"[^"\r\n]*"?/],
    rules: [
      [/\.\.\..*(?:\r\n?|\n)?/g, ''],
      [/\bfunction[ \t]{1,9}(?:\[[^\]\r\n]{0,200}\]|\w{1,63}) ?=/g, 'function'],
      [/(?<=^[ \t]{0,80})(?:properties|methods|arguments|events|enumeration)\b(?! {0,40}=)/gm, 'try'],
      [/[^]+/g, withIndices],
      [/~=/g, '!='],
      TRANSPOSE,
      ELEMENTWISE,
      WHOLE_ROW,
      RANGE,
      PI,
      // A cell array keeps each item whole, as a tuple does.
      [/(?<![\w)])\{/g, '('],
      [/\{/g, '['],
    ],
    nesting: {
      keywords: {
        opens: 'if switch try classdef',
        heads: 'for parfor while',
        defines: 'function',
        divides: 'else elseif case otherwise catch',
        closes: 'end endif endfor endwhile endswitch endfunction',
      },
      openFunctions: true,
      matrices: true,
    },
  }),
  matrices: 'always',
  controls: controls('for parfor while'),
  bareConditions: true,
  builtins: MATLAB_BUILTINS,
};

export const JULIA: Dialect = {
  ...NUMERICAL,
  respell: respeller({
    comments: [/#=[^]*?(?:=#|$)/, HASH_COMMENT],
    strings: [TRIPLE_QUOTED[0], QUOTED[0], new RegExp(`${NO_OPERAND_BEFORE}'(?:\\\\.{1,9}?|.)'`), /`[^`]*`?/],
    rules: [
      [
        /@(testset|testitem) (?:\w{1,20} ?= ?\w{1,9} )?("_{0,300}") (?:(begin)\b|(?=for\b))/g,
        (_, macro, title, begin) => ` ${macro}(${title})${begin ?? ''}`,
      ],
      [/@[\w.]{1,80}/g, ''],
      [/(?<=\w)\{[\w, .{}<:]{1,80}\}/g, (all) => all.replaceAll('{', '<').replaceAll('}', '>')],
      [/(?<![\w.])([\d.]{1,40})f0\b/g, '$1f'],
      // A function whose name ends in `!` changes its first argument, as a method does.
      [
        /\b(\w{1,40})!\(([\w.]{1,80})(?:,|(?=\)))/g,
        (_, verb, list) => `${list}.${verb === 'append' ? 'extend' : verb}(`,
      ],
      [/\b([A-Za-z_]\w{0,80})\.\.\./g, '...$1'],
      [/(?<=\w)!(?=\()/g, '_'],
      [/(?<=[\w>])\.\(/g, '⋅('],
      [/(?<![\w>])([a-z]\w{0,80})⋅/g, '$1_'],
      [/(\([^()[\]\r\n;]{0,200});/g, '$1,'],
      [/::(?=[^=\r\n]{1,80}=[^=])/g, '⦂'],
      [/::[\w.]{1,80}/g, ''],
      // A fraction is exact, which no double is.
      [/\/\/|÷|≈|∈|∉|∩|∪|\|>/g, UNKNOWN_OPERATOR],
      [/=>/g, UNKNOWN_OPERATOR],
      TRANSPOSE,
      ELEMENTWISE,
      WHOLE_ROW,
      RANGE,
      [/⦂/g, ':'],
      PI,
    ],
    nesting: {
      keywords: {
        opens: 'begin let try quote struct module macro do',
        leads: 'if',
        heads: 'for while',
        defines: 'function',
        divides: 'else elseif catch finally',
        closes: 'end',
      },
      matrices: true,
    },
  }),
  floatTypes: floatTypes('Float32 Point2f0 Vec2f0'),
  matrices: 'rows',
  typedLists: true,
  trailingBlocks: true,
  generics: true,
  bareTuples: true,
  declarers: declarers('local global', 'const'),
  controls: controls('for while'),
  bareConditions: true,
  infixes: set('in isa'),
  builtins: JULIA_BUILTINS,
};

/** These work in degrees, with rounding of their own. */
const inDegrees: Builtin = ({ span }) => unknown(span.start, span.end);

export const OPENSCAD: Dialect = {
  ...NUMERICAL,
  respell: respeller({
    comments: [...SLASH_COMMENTS, /\b(?:use|include) ?<[^>\r\n]{0,200}>/],
    strings: [QUOTED_IN_LINE[0]],
    rules: [[/\bfunction\b/g, 'module'], RANGE, PI],
  }),
  oneBased: false,
  controls: controls('for', 'if'),
  functionKeyword: 'module',
  builtins: new Map([...set('sin cos tan asin acos atan atan2')].map((name) => [name, inDegrees])),
  movers: set('translate rotate scale mirror multmatrix resize offset'),
};
