import type { Draft } from '../../model/draft';
import { InputError } from '../../model/errors';
import { Recogniser } from '../../model/recognise';
import type { Span } from '../../model/scene';
import type { Region } from '../assemble';
import { MAX_CODE_CHARACTERS } from '../limits';
import type { Source } from '../source';
import type { Dialect } from './dialects';
import { Parser } from './parser';

/** How an item of a list starts, unlike a statement. */
const LIST_ITEM = /^(?:[-+.,\d[\]{(]|new |[\w.]{1,40}\([-+.\d])/;

export interface CodeOptions {
  dialect: Dialect;
  /** Spans that other readers took, in order. */
  taken: readonly Span[];
  /** The file's name without its extension. */
  stem: string;
  /** The range is a selection, which may be cut from the middle of a list. */
  selected: boolean;
  /** The user said that it is geometry, by selecting it or by saying how to read it. */
  chosen: boolean;
}

/** Finds the shapes in source code or JSON, and the functions and tests that they may lie in. */
export function readCode(source: Source, range: Span, options: CodeOptions): { shapes: Draft[]; regions: Region[] } {
  const { dialect, taken, stem, selected, chosen } = options;
  if (range.end - range.start > MAX_CODE_CHARACTERS) {
    throw new InputError(
      `The text is too large: the limit for code and JSON is ${MAX_CODE_CHARACTERS} characters. Select a part.`,
    );
  }
  const text = source.text.slice(range.start, range.end);
  const first = range.end - text.trimStart().length;
  const last = range.start + text.trimEnd().length;
  const recogniser = new Recogniser({
    warn: source.warn,
    budget: 5_000_000 + 16 * text.length,
    pulse: () => source.pulse(),
  });
  const regions: Region[] = [];
  const parser = new Parser(source, range, dialect, taken, {
    region: (region) => regions.push(region),
    value(subject) {
      const alone = !!dialect.data && subject.value.start === first && subject.value.end === last;
      const name = subject.name ?? (alone && subject.value.kind === 'list' ? stem : undefined);
      recogniser.add({ ...subject, name, alone, chosen: chosen && (selected || alone) });
    },
  });
  if (selected && LIST_ITEM.test(source.text.slice(first, first + 50))) parser.fragment();
  else parser.statements();
  return { shapes: recogniser.finish(), regions };
}
