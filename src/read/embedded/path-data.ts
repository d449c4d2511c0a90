import { cutShort } from '../../recognise/messages';
import { endOfLine, isDigit, isLetter, isLineBreak, isSpace, isWordPart } from '../chars';
import { Flattening } from '../formats/curves/flattening';
import { Pen } from '../formats/curves/pen';
import { filledBy } from '../formats/rings';
import { tracePath, type Piece } from '../formats/svg/path';
import { WarningList, type Source } from '../source';
import { jointAt } from './joints';
import type { Match } from './match';

const NUMBER = '[-+\\u2212]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:e[-+]?\\d{1,3})?';
/** A move that starts a word, with its x and the start of its y. */
const MOVES = new RegExp(
  `m(?<![\\w$.\\-/\\\\[]m)\\s{0,9}${NUMBER}(?:[\\s,]{1,9}[-+\\u2212]?|[-+.\\u2212])\\.?\\d`,
  'gi',
);
const PATH_LINE = /^[-+.,\d\smlhvcsqtaze]*$/i;
const COMMANDS = /^z?[mlhvcsqtaz]$/i;
const isQuote = (character: string | undefined) => character === '"' || character === "'" || character === '`';

/** Finds SVG path data wherever it stands in the text, from `start` on. */
export function findPathData(source: Source, text: string, start: number): Match[] {
  const matches: Match[] = [];
  MOVES.lastIndex = start;
  for (let move = MOVES.exec(text); move; move = MOVES.exec(text)) {
    const { index } = move;
    source.reached(index);
    const quoted = isQuote(
      text
        .slice(Math.max(0, index - 80), index)
        .trimEnd()
        .at(-1),
    );
    const pieces = piecesAt(text, index, quoted);
    const limit = pieces.at(-1)!.end;
    MOVES.lastIndex = Math.max(index + 1, limit);
    const warnings = new WarningList();
    const flattening = new Flattening();
    const pen = new Pen(warnings.warn, flattening);
    const { strokes, end, complete } = tracePath(text, pieces, pen);
    const after = text.slice(limit, limit + 80).trimStart();
    const written = pieces.map((piece) => text.slice(piece.start, Math.min(end, piece.end))).join('');
    const wholeString = quoted && complete && isQuote(after.replace('\\', '')[0]);
    if (!convinces(written, strokes, wholeString)) continue;
    const span = { start: index, end };
    if (/\d/.test(text.slice(end, limit)) || /^(?:\.\.|…)/.test(after) || (quoted && !complete))
      warnings.warn(cutShort('path data'), span);
    const drawn = pen.finish();
    const vertices = drawn && filledBy('nonzero', drawn, warnings.warn, span);
    flattening.report(warnings.warn);
    source.warnings.addAll(warnings);
    matches.push({ span, type: 'path', vertices });
  }
  return matches;
}

/** `M8 1.25` is a screw and `m 1 2 3 4` a row of a table: a path needs a drawing command, or a string of its own. */
function convinces(written: string, strokes: number, wholeString: boolean): boolean {
  const commanded = /[lhvcsqtaz]/i.test(written);
  if (wholeString)
    return strokes >= (commanded ? 1 : 2) || (strokes === 1 && /\d,[-.\d].* /.test(written.slice(0, 200)));
  // So is a run of single letters and small numbers, as in packed tables.
  if (/^m [\d a-y]*$/.test(written)) return false;
  return commanded && strokes >= (/^M[^a-z]*[LCQA]/.test(written) ? 1 : 2);
}

/** How far numbers and command letters reach, in the pieces between the joints of a split string. */
function piecesAt(text: string, start: number, quoted: boolean): Piece[] {
  const pieces: Piece[] = [{ start, end: start }];
  for (let at = start; at < text.length;) {
    const c = text.charCodeAt(at);
    const joint = jointAt(text, at);
    // Strings in a list are paths of their own.
    if (joint && (joint.tight || !isQuote(text[at]))) {
      at = joint.end;
      pieces.push({ start: at, end: at, spaced: !joint.tight });
      continue;
    }
    if (isLetter(c)) {
      let end = at;
      while (isLetter(text.charCodeAt(end))) end++;
      const exponent = end === at + 1 && (c | 32) === 101 && /^[\d.]e[-+]?\d/i.test(text.slice(at - 1, at + 3));
      const inWord = isWordPart(text.charCodeAt(end)) && !isDigit(text.charCodeAt(end)) && text[end] !== '$';
      if (inWord || !(exponent || COMMANDS.test(text.slice(at, end)))) break;
      at = end;
    } else if (isLineBreak(c) && !quoted && !PATH_LINE.test(text.slice(at + 1, endOfLine(text, at + 1, text.length))))
      break;
    else if (isDigit(c) || isSpace(c) || c === 44 || c === 45 || c === 43 || c === 0x2212) at++;
    else if (c === 46 && (isDigit(text.charCodeAt(at + 1)) || /^\d\.[^.]/.test(text.slice(at - 1, at + 2)))) at++;
    else break;
    pieces.at(-1)!.end = at;
  }
  return pieces;
}
