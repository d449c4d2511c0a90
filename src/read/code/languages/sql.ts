import type { Builtin, Dialect } from './dialect';
import { BASE, set } from './dialects';
import { respeller } from './respell';

const KEYWORDS =
  'select from where with values insert into update set join on and or not case when then else end union all ' +
  'order group by having limit returning return perform begin declare in distinct lateral exists is using';

/** These give their first argument with another reference system or type, and the same coordinates. */
const WRAPPERS = set('st_setsrid st_multi st_force2d st_force3d geometry geography cast');
const first: Builtin = ({ items }) => items.at(0);

/** Only expressions are read. A keyword becomes a mark that parts them. */
export const SQL: Dialect = {
  ...BASE,
  respell: respeller({
    comments: [/--.*/, /\/\*[^]*?(?:\*\/|$)/],
    // Dollar quotes mostly hold the body of a function, which is code.
    strings: [/\b[eE]'[^'\\]*(?:\\[^][^'\\]*)*'?/, /(?:'[^']*'?)+/, /"[^"\r\n]*"?/],
    rules: [
      [/\$\w{0,40}\$/g, ';'],
      [/\b(?:public|postgis|extensions)\.(?=st_)/gi, ''],
      [/\barray ?(?=\[)/gi, ''],
      [/\bas (?=(?:geometry|geography|float|double|real|numeric|int|integer)\b[\w ]{0,12}\))/gi, ' #'],
      [/::/g, ' #'],
      [/:=/g, ' ='],
      [/=>/g, ':'],
      [new RegExp(`(?<![\\w.])(?:${KEYWORDS.replaceAll(' ', '|')})\\b|\\bas(?=\\s{0,80}\\()`, 'gi'), '@'],
      [/\bpi\(\)/gi, 'π'],
    ],
    // A statement goes on over its lines.
    lastRules: [[/[\r\n]+/g, '']],
  }),
  slashComments: false,
  caretPowers: true,
  integers: 'truncated',
  exactConstants: true,
  floatTypes: /\b(?:real|float4)\b/i,
  braces: 'block',
  oneBased: true,
  sql: true,
  builtins: new Map([...WRAPPERS].map((name) => [name, first])),
};
