import type { Span } from '../../model/scene';
import { wordsOf } from '../../recognise/names';

const REACH = 120;
const QUOTE = String.raw`(?:[a-zE@]?["'\x60]{1,3}|R"\w*\(|r#+"|\$\w*\$|\[=*\[|<<[-~<]?['"]?\w+['"]?)?`;
const PREFIX = String.raw`(?:SRID=\d+; ?|\\{1,2}x|0x)?`;
const CALL = String.raw`(?:new |try!? )?[\w.:$@!>-]+(?:<[\w:<>, ]+>)?\((?:\)\.| )?`;
/** `name = read("` or `"name": "`, right before the geometry. */
const HOLDER = new RegExp(
  String.raw`(?<![\w$])\$?([A-Za-z_][\w$]*)["']? ?(?:: ?&?[\w.<>]+ ?)?(?::=|<-|=>|=|:(?!:)) ?((?:${CALL}){0,3})${QUOTE} ?${PREFIX}$`,
);
const CALLS_BEFORE = new RegExp(String.raw`(?<![\w.])((?:\w+ ?\( ?){0,3})${QUOTE} ?${PREFIX}$`);
/** `'::geometry, 4326) AS name`, right after it. */
const ALIAS =
  /^ ?(?:'|\$\w*\$)((?: ?:: ?\w+|(?:, ?\d+)? ?\)| AS geo\w+ ?\)){0,6}) AS "?(?!(?:geo(?:metry|graphy)|text|box2d) ?\))(\w+)/i;
const MEMBER_AFTER = /^ ?["'`]{1,3}(?:, ?\w+)?\)+\??\.(\w+)/;
const SAME_GEOMETRY = /^(?:unwrap|expect|get|value|clone|copy|release|into|to_|strip|trim|read|cast|as|geom)/i;
/** A call with one of these words gives an answer, and not the geometry that it takes. */
const QUESTION =
  /^(?:is|has|contain|within|dwithin|intersect|touch|cross|overlap|cover|disjoint|equal|relate|distance|area|length|valid|union|difference|buffer|centroid|hull|simplify|clip|print|assert|check)(?:s|es|ed|ion|ate)?$/;

/** The variable, label or column alias that holds the geometry at `span`, if one does. */
export function holderOf(text: string, { start, end }: Span): string | undefined {
  const after = text.slice(end, end + REACH);
  const before = text.slice(Math.max(0, start - REACH), start);
  // Most geometry has no holder, and this much is quick to rule out.
  const aliased = /^\s*['$]/.test(after);
  if (!aliased && !/[:=]|<-/.test(before)) return undefined;
  const [head, tail] = [before, after].map((part) => part.replace(/\s+/g, ' '));
  const alias = aliased ? ALIAS.exec(tail) : null;
  if (alias) {
    const closed = alias[1].split(')').length - 1;
    const calls = CALLS_BEFORE.exec(head)?.[1].split('(').slice(0, -1) ?? [];
    return closed <= calls.length && !asks(calls.slice(calls.length - closed).join(' ')) ? alias[2] : undefined;
  }
  const [, name, calls] = HOLDER.exec(head) ?? [];
  if (!name || name.toUpperCase() === 'SRID' || name === 'd' || (calls && asks(calls))) return undefined;
  const member = calls && MEMBER_AFTER.exec(tail)?.[1];
  return member && !SAME_GEOMETRY.test(member) ? undefined : name;
}

const asks = (calls: string) => wordsOf(calls).some((word) => QUESTION.test(word));
