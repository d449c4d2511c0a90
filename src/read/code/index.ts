import type { Draft } from '../../model/draft';
import { InputError } from '../../model/errors';
import type { Recogniser } from '../../recognise';
import type { Span } from '../../model/scene';
import type { Region } from '../assemble';
import { MAX_CODE_CHARACTERS } from '../limits';
import type { Source } from '../source';
import type { Piece } from './languages/markdown';
import { Parser } from './syntax/parser';
import { ParserState } from './parser-state';

/** How an item of a list starts, unlike a statement. */
const LIST_ITEM = /^(?:[-+.,\d[\]{(]|new |[\w.:]{1,40}(?:\(|!? ?\{ ?(?:x: )?)[-+.\d][^;]*$)/i;

export interface CodeOptions {
  /** Spans that other readers took, in order. */
  taken: readonly Span[];
  /** The file's name without its extension. */
  stem: string;
  /** The text is a selection, which may be cut from the middle of a list. */
  selected: boolean;
  /** The user said that it is geometry, by selecting it or by saying how to read it. */
  chosen: boolean;
  recogniser: Recogniser;
}

/** Finds the shapes in source code and printed output, and the functions and tests that they may lie in. */
export function readCode(
  source: Source,
  pieces: Piece[],
  options: CodeOptions,
): { shapes: Draft[]; regions: Region[] } {
  const { taken, stem, selected, chosen, recogniser } = options;
  if (pieces.reduce((size, { range }) => size + range.end - range.start, 0) > MAX_CODE_CHARACTERS) {
    throw new InputError(
      `The text is too large: the limit for code and JSON is ${MAX_CODE_CHARACTERS} characters. Select a part.`,
    );
  }
  const regions: Region[] = [];
  for (const { range, dialect } of pieces) {
    const text = source.text.slice(range.start, range.end);
    const first = range.end - text.trimStart().length;
    const last = range.start + text.trimEnd().length;
    const state = new ParserState(source, range, dialect, taken, {
      lexicon: recogniser.lexicon,
      region: (region) => regions.push(region),
      value(named) {
        const { value } = named;
        const alone = !!dialect.data && pieces.length === 1 && value.start === first && value.end === last;
        const name = named.name ?? (alone && value.kind === 'list' ? stem : undefined);
        recogniser.add({ ...named, name, alone, chosen: chosen && (selected || alone) });
      },
    });
    const parser = new Parser(state);
    if (selected && LIST_ITEM.test(source.text.slice(first, Math.min(last, first + 200)))) parser.fragment();
    else parser.statements();
    state.finish();
  }
  return { shapes: recogniser.finish(), regions };
}
