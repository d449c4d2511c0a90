import type { Draft } from '../../model/draft';
import type { Span } from '../../model/scene';
import type { Recogniser } from '../../recognise';
import { parseJsonAt } from '../formats/json';
import type { Source } from '../source';
import { jointAt } from './joints';
import { holderOf } from './names';

/** A brace at the start of a string. The group is the string's quote, where one character ends it. */
const OPENING =
  /(?:"""|'''|R"\w{0,16}\(|r#{1,9}"|\$\w{0,20}\$|(?<=[=(] ?)\[=+\[|<<[-~<]?['"]?[A-Z]\w{0,40}['"]?|(?<!`)(["'`]))(?:\s|\\[nrt]){0,200}\{/g;
/** Where something other than numbers and lists stands. */
const MARK = /["'`\\{}]/g;
const HAS_COORDINATES = /"coordinates"\s*:[\s[]*-?\d/;

/** Finds GeoJSON within the strings of a program: raw, escaped or joined from several. `taken` lists the text of each. */
export function readQuotedGeoJson(
  source: Source,
  range: Span,
  recognise: () => Recogniser,
): { shapes: Draft[]; taken: Span[] } {
  const text = source.text.slice(0, range.end);
  const taken: Span[] = [];
  if (!text.includes('coordinates', range.start)) return { shapes: [], taken };
  const recogniser = recognise();
  OPENING.lastIndex = range.start;
  for (let found = OPENING.exec(text); found; found = OPENING.exec(text)) {
    const start = OPENING.lastIndex - 1;
    const json = unquoted(text, start, found[1]);
    const span = { start, end: start + json.length };
    OPENING.lastIndex = span.end;
    if (!HAS_COORDINATES.test(json)) continue;
    const value = parseJsonAt(source, json, start, recogniser);
    if (value) {
      recogniser.add({ value, label: holderOf(text, span) });
      taken.push(span);
    } else source.warn('This GeoJSON is left out: the string does not hold all of it as valid JSON.', span);
  }
  return { shapes: recogniser.finish(), taken };
}

/** The JSON from `start` to its last brace, or to the end of the string. Blanks stand for escapes, so offsets stay. */
function unquoted(text: string, start: number, host: string | undefined): string {
  const pieces: string[] = [];
  let [at, depth] = [start, 0];
  let openQuote: string | undefined;
  do {
    MARK.lastIndex = at;
    const mark = MARK.exec(text)?.index ?? text.length;
    pieces.push(text.slice(at, mark));
    const doubled = text[mark] === host && text[mark + 1] === host && host === '"';
    let last = doubled ? mark + 1 : mark;
    while (text[last] === '\\') last++;
    const character = text.charAt(last);
    let written = '';
    if (last >= text.length) break;
    if (character === host && last === mark) {
      const joint = jointAt(text, mark);
      if (!joint) break;
      last = joint.end - 1;
    } else if (/["']/.test(character) && (openQuote ?? character) === character) {
      written = openQuote ? '"' : '"'.padStart(last + 1 - mark);
      openQuote = openQuote ? undefined : character;
    } else if (!openQuote && /[{}]/.test(character)) {
      written = character;
      depth += character === '{' ? 1 : -1;
    } else if (character === "'") written = character;
    pieces.push(written.padEnd(last + 1 - mark));
    at = last + 1;
  } while (depth > 0);
  return pieces.join('');
}
