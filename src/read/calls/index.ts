import { Recogniser } from '../../recognise';
import type { ReadOptions } from '..';
import { readCode } from '../code';
import { dialectOf } from '../code/languages/detect';
import { FREE_TEXT } from '../code/languages/dialects';
import { piecesOf, respelled } from '../code/languages/markdown';
import { readEmbedded } from '../embedded';
import { Source } from '../source';
import { ImportedLibrary } from './libraries';
import { CallRecorder, type LibraryCall } from './recorder';

export type { Expectation } from './assertions';
export type { LibraryCall };

/** The calls of known geometry libraries in a program's text, in the order in which they are read. */
export function findCalls(text: string, { fileName, languageId, names, progress }: ReadOptions = {}): LibraryCall[] {
  const dialect = dialectOf(fileName?.split(/[\\/]/).at(-1), languageId, text);
  const libraries = dialect
    ? ImportedLibrary.allIn(text).filter(({ library }) => (library.name === 'PostGIS') === !!dialect.sql)
    : [];
  if (libraries.length === 0) return [];
  const range = { start: 0, end: text.length };
  const source = new Source(text, progress);
  const { shapes: embedded, taken } = readEmbedded(source, range);
  // The last one may stand for more that are not listed.
  const warned = source.warnings.all().map(({ span }, i) => (i < source.warnings.listed.length ? span : range));
  const guessed = dialect === FREE_TEXT ? piecesOf(text, range) : [{ range, dialect: dialect! }];
  // A text whose language was told from its lines is read as a program of that language.
  const pieces = guessed.flatMap((piece) =>
    piece.dialect.data ? [] : { ...piece, dialect: { ...piece.dialect, prose: false } },
  );
  const budget = 5_000_000 + 16 * text.length;
  const recogniser = new Recogniser({ warn() {}, text, budget, names, onProgress: () => source.reportProgress() });
  const calls = new CallRecorder({ source, embedded, warned, recogniser, touched: new WeakMap() }, libraries, text);
  readCode(respelled(source, pieces), pieces, {
    taken,
    embedded,
    stem: '',
    selected: false,
    chosen: false,
    recogniser,
    calls,
  });
  return calls.finish();
}
