/** Ruby, Lua and PHP. Their tables and hashes are respelled with square brackets, so a brace opens a block. */

import type { Dialect } from './dialect';
import { BASE, controls, declarers, floatTypes, set } from './dialects';
import { HASH_COMMENT, QUOTED, QUOTED_IN_LINE, respeller, SLASH_COMMENTS, UNKNOWN_OPERATOR } from './respell';

const SCRIPT: Dialect = {
  ...BASE,
  slashComments: false,
  floatTypes: floatTypes('float32'),
  braces: 'block',
  keyedLists: true,
};

export const RUBY: Dialect = {
  ...SCRIPT,
  respell: respeller({
    comments: [HASH_COMMENT, /(?<![^\r\n])=begin\b[^]*?(?:[\r\n]=end\b|$)/, /(?<![^\r\n])__END__[^]*/],
    strings: [
      // The text of a here-document starts on the next line.
      /[\r\n](?<=<<[-~]?["']?(?<mark>[A-Z_]{2,40})\b.{0,80}[\r\n])[^]*?(?:[\r\n][ \t]{0,80}\k<mark>\b|$)/,
      /%[qQwWir](?:\([^)]*\)?|\[[^\]]*\]?|\{[^}]*\}?)/,
      /(?<=[(,~=] ?)\/(?:[^/\\\r\n]|\\.){1,200}\//,
      ...QUOTED,
    ],
    rules: [
      [/@@?(?=\w)|\$(?=\w)/g, ''],
      [/(?<=[a-z_])[?!](?=[\s(),.])/g, '_'],
      [/&\./g, ' .'],
      [/<<[-~]?(?:[A-Z_]{2,40}\b|"_{2,40}")/g, ''],
      // RSpec's `let(:name) { value }`.
      [/\b(?:let_?|subject)\(:(\w{1,80})\) ?(?:\{|do\b)/g, (all, name) => `${name} =`.padEnd(all.length - 1) + '('],
      [/\bsubject (?:\{|do\b)/g, (all) => 'subject='.padEnd(all.length - 1) + '('],
      [/(?<![:\w]):(\w{1,80})( {0,40})=>/g, ' $1$2:'],
      [/=>/g, ':'],
      [/(?<![:\w"]):(?=[a-z_])/g, '_'],
      [/\b(it|test|specify|describe|context|should|scenario) ("_{0,300}") do\b/g, '$1($2)do'],
      [/\b((?:[A-Z][a-z]\w{0,40}))\[/g, '$1('],
      // A call without parentheses runs to the end of its line, or goes on after a comma.
      [
        /(\.[a-z_]{1,40}) ((?:-?\d|\[|[\w.]{1,40}[:,(])(?:[^\r\n;]|(?<=[,[]\s{0,9})[\r\n]){0,400}[\w\])])[ \t]{0,80}(?:\r\n|[\r\n][ \t]?)/g,
        commandCall,
      ],
      [/(\.new) (?!do\b)(\w{1,80})[ \t]{0,80}(?:\r\n|[\r\n][ \t]?)/g, commandCall],
      [/\.\.\.?/g, UNKNOWN_OPERATOR],
    ],
    nesting: {
      keywords: {
        opens: 'begin case class module',
        leads: 'if unless',
        heads: 'while until for',
        defines: 'def',
        starts: 'do',
        divides: 'else elsif when rescue ensure',
        closes: 'end',
      },
      opensData: (before) => /(?:[=,([{:<]|\breturn)\s*$/.test(before),
    },
    lastRules: [[/\{ {0,3}\|([\w, ()]{1,80})\|/g, '{$1->']],
  }),
  integers: 'floored',
  floorsQuotients: true,
  trailingBlocks: true,
  bareTuples: true,
  joinsLists: true,
  shifts: true,
  controls: controls('for while until'),
  bareConditions: true,
  functionKeyword: 'def',
  infixes: set('and or'),
};

function commandCall(all: string, method: string, args: string): string {
  const balanced = args.split(/[([{]/).length === args.split(/[)\]}]/).length;
  if (!balanced || /\b(?:do|if|unless|end)\b/.test(args)) return all;
  return `${method}(${args})\n`.slice(0, all.length);
}

export const LUA: Dialect = {
  ...SCRIPT,
  respell: respeller({
    comments: [/--\[(?<level>={0,9})\[[^]*?(?:\]\k<level>\]|$)/, /--.*/],
    strings: [/\[(?<depth>={0,9})\[[^]*?(?:\]\k<depth>\]|$)/, ...QUOTED_IN_LINE],
    rules: [
      [/:(?=[A-Za-z_])/g, '.'],
      [/\bthen\b/g, ''],
      [/~=/g, '!='],
      [/\.\.\.?/g, UNKNOWN_OPERATOR],
      [/\b(?:table\.)?unpack(?=\()/g, '...'],
      [/\btable\.(remove|sort)\(([\w.]{1,80}),?/g, '$2.$1('],
      [/\[("_{0,80}")\](?= ?=[^=])/g, ' $1'],
      [/\btable\.insert\(([\w.]{1,80}),(?! ?\d{1,9},)/g, (all, list) => `${list}.add(`.padStart(all.length)],
      [
        /\[#[\w.]{1,80} ?\+ ?1\] ?=([^\r\n]{1,400}[})])/g,
        (all, item) => `.add(`.padEnd(all.length - item.length - 1) + item + ')',
      ],
    ],
    nesting: {
      keywords: {
        opens: 'if repeat',
        heads: 'while for',
        defines: 'function',
        starts: 'do',
        divides: 'else elseif',
        closes: 'end until',
      },
      shortHeaders: true,
      // A table right after a name is the argument of a call.
      opensData: (before) => !/\w ?$/.test(before) || /\b(?:return|or|and|in) ?$/.test(before),
    },
  }),
  caretPowers: true,
  integers: 'floored',
  typedBraces: true,
  keywordArguments: true,
  bareTuples: true,
  oneBased: true,
  declarers: declarers('local'),
  controls: controls('for while'),
  bareConditions: true,
  functionKeyword: 'function',
  prefixes: set('return not'),
  infixes: set('and or'),
};

export const PHP: Dialect = {
  ...SCRIPT,
  respell: respeller({
    comments: [...SLASH_COMMENTS, HASH_COMMENT, /<\?php/, /\?>[^]*?(?:<\?(?:php)?|$)/],
    strings: [/<<<["']?(?<mark>\w{1,40})\b[^]*?(?:[\r\n][ \t]{0,80}\k<mark>\b|$)/, ...QUOTED],
    rules: [
      [/(?<![\w$>:])array ?\(/g, (all) => '['.padStart(all.length)],
      [/\[\] = ([^;]{1,1000});/g, '.add($1)'],
      [/\bM_PI\b|\bpi\(\)/g, 'M_PI'],
      [/\??->\$?/g, (all) => '.'.padStart(all.length)],
      [/\b(?:self|static)::\$?(?=\w{1,80}\b(?!\())|\$/g, ''],
      [/=>/g, ':'],
      [/(?<=\w)\\/g, '.'],
      [/\\/g, ''],
    ],
    nesting: {},
  }),
  octal: true,
  declarers: declarers('', 'const'),
  controls: controls('for foreach while do', 'if elseif switch catch'),
  functionKeyword: 'function',
  prefixes: set('new return yield throw echo'),
  infixes: set('as instanceof and or'),
  bodies: set('class interface trait enum'),
};
