import type { Draft } from '../../model/draft';
import { InputError } from '../../model/errors';
import type { NamedValue, Recogniser } from '../../recognise';
import type { Span } from '../../model/scene';
import type { Placed, Region } from '../assemble';
import { MAX_CODE_CHARACTERS } from '../limits';
import type { Source } from '../source';
import { noFindings } from './findings';
import type { Piece } from './languages/markdown';
import { warnOfMissing } from './missing';
import { Parser } from './syntax/parser';
import { ParserState, type CallObserver, type Listener } from './parser-state';
import { SceneMaker } from './scenes';

/** How an item of a list starts, unlike a statement. */
const LIST_ITEM = /^(?:[-+.,\d[\]{(]|new |[\w.:]{1,40}(?:\(|!? ?\{ ?(?:x: )?)[-+.\d][^;]*$)/i;

export interface CodeOptions {
  /** Spans that other readers took, in order. */
  taken: readonly Span[];
  /** The shapes in those spans. They are given back, with the names and scenes that the code gives them. */
  embedded: readonly Draft[];
  /** The file's name without its extension. */
  stem: string;
  /** The text is a selection, which may be cut from the middle of a list. */
  selected: boolean;
  /** The user said that it is geometry, by selecting it or by saying how to read it. */
  chosen: boolean;
  recogniser: Recogniser;
  calls?: CallObserver;
}

/** Finds the shapes in source code and printed output, and the functions and tests that they may lie in. */
export function readCode(
  source: Source,
  pieces: Piece[],
  options: CodeOptions,
): { shapes: Placed[]; regions: Region[] } {
  const { taken, stem, selected, chosen, recogniser } = options;
  if (pieces.reduce((size, { range }) => size + range.end - range.start, 0) > MAX_CODE_CHARACTERS) {
    throw new InputError(
      `The text is too large: the limit for code and JSON is ${MAX_CODE_CHARACTERS} characters. Select a part.`,
    );
  }
  const regions: Region[] = [];
  const findings = noFindings();
  for (const { range, dialect } of pieces) {
    const text = source.text.slice(range.start, range.end);
    const first = range.end - text.trimStart().length;
    const last = range.start + text.trimEnd().length;
    const described = (named: NamedValue): NamedValue => {
      const { value } = named;
      const alone = !!dialect.data && pieces.length === 1 && value.start === first && value.end === last;
      const name = named.name ?? (alone && value.kind === 'list' ? stem : undefined);
      return alone || chosen ? { ...named, name, alone, chosen: chosen && (selected || alone) } : named;
    };
    const listener: Listener = {
      lexicon: recogniser.lexicon,
      topics: [stem],
      calls: options.calls,
      region: (region) => regions.push(region),
      value: (named) => recogniser.add(described(named)),
      read: (state) => new Parser(state).statements(),
    };
    const { values } = findings;
    const earlier = values.length;
    const parser = new Parser(new ParserState(source, range, dialect, taken, listener, findings));
    if (selected && LIST_ITEM.test(source.text.slice(first, Math.min(last, first + 200)))) parser.fragment();
    else parser.statements();
    for (let i = earlier; i < values.length; i++) values[i] = described(values[i]);
  }
  const shapes = new SceneMaker(findings, options.embedded, recogniser, source.warn).shapes();
  if (!selected) warnOfMissing(source, findings.leaves, shapes);
  return { shapes, regions };
}
