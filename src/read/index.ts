import { InputError } from '../model/errors';
import type { Geometry, Span } from '../model/scene';
import { assemble, type Choices } from './assemble';
import { MAX_CHARACTERS } from './limits';
import { readPlain } from './plain';
import { Source } from './source';

export { decodeText } from './decode';
export { pairAt, parsePoint } from './point';
export { READABLE } from './readable';

export interface ReadOptions extends Choices {
  fileName?: string;
  languageId?: string;
  /** Only this is read, and selecting it counts as evidence that it is geometry. */
  selection?: Span;
  /** Called now and then with the share that is done, from 0 to 1. It may throw to cancel. */
  progress?: (done: number) => void;
}

/** Finds the geometry in a text. Offsets and lines refer to the whole text. Throws InputError only past a limit. */
export function readGeometry(text: string, options: ReadOptions = {}): Geometry {
  const range = options.selection ?? { start: 0, end: text.length };
  if (range.end - range.start > MAX_CHARACTERS)
    throw new InputError(`The text is too large: the limit is ${MAX_CHARACTERS} characters.`);
  const source = new Source(text, options.progress);
  const region = { name: options.fileName?.split(/[\\/]/).at(-1) || 'text', span: range };
  const plain = readPlain(source, range);
  if (plain.convincing) source.warnings.addAll(plain.warnings);
  return assemble(source, plain.convincing ? plain.shapes.map((draft) => ({ draft, region })) : [], options);
}
